"""Whole-process times and peak memory, as ratios from one run: us, Harper, and the bare parse.

CONLL is a nine-column file. Linux only: processes are pinned to cores.
"""

import argparse
import hashlib
import os
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

from gec_rules.formats.reading import read_sentences
from gec_rules.syntax.spacy_import import WITHOUT_TORCH
from scorer.tables.layout import as_markdown

OURS = [sys.executable, "-m", "gec_rules"]
HARPER = [sys.executable, str(Path(__file__).with_name("harper_baseline.py"))]
BARE_PARSE = """
import sys
from gec_rules.workers.ordered import batched
from gec_rules.syntax.parser import Parser
parser = Parser()
for batch in batched(map(str.split, open(sys.argv[1], encoding="utf-8")), 256):
    parser.parse(batch)
"""


class Timing(NamedTuple):
    seconds: float
    megabytes: float
    output: str


class Case(NamedTuple):
    name: str
    command: list[object]
    beside: tuple[str, ...] = ()
    is_long: bool = False
    cores: int = 1


def timed(case: Case) -> Timing:
    allowed = sorted(os.sched_getaffinity(0))[: case.cores]
    with tempfile.TemporaryFile() as output:
        started = time.perf_counter()
        process = subprocess.Popen(
            list(map(str, case.command)),
            stdout=output,
            stderr=subprocess.DEVNULL,
            env=os.environ | {"OPENBLAS_NUM_THREADS": "1", WITHOUT_TORCH: "1"},
            preexec_fn=lambda: os.sched_setaffinity(0, allowed),
        )
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
        if status:
            raise SystemExit(f"failed: {case.command}")
        output.seek(0)
        return Timing(seconds, usage.ru_maxrss / 1024, hashlib.file_digest(output, "sha256").hexdigest())


def cases_for(conll: Path, large: Path | None, scratch: Path) -> list[Case]:
    once, tenfold, tiny, gold = (scratch / name for name in ("once", "tenfold", "tiny", "gold"))
    text = "".join(" ".join(source.words) + "\n" for source in read_sentences(conll))
    for path, content in (
        (once, text),
        (tenfold, text * 10),
        (tiny, "It works .\n"),
        (gold, "S It works .\n"),
    ):
        path.write_text(content, encoding="utf-8")
    print(f"{len(text.split()):,} tokens\n")
    run, correct = [*OURS, "run", conll, "--out", scratch / "run"], [*OURS, "correct"]
    parse = [sys.executable, "-c", BARE_PARSE]
    cases = [
        Case("gec-rules --help", [*OURS, "--help"]),
        Case("gec-rules score, one sentence", [*OURS, "score", tiny, gold]),
        Case("correct, one sentence", [*correct, tiny]),
        Case("Harper, one sentence", [*HARPER, tiny]),
        Case("run on given trees, rules", [*run, "--profile", "rules"], ("Harper",)),
        Case("Harper", [*HARPER, once]),
        Case("run on given trees, full", run, ("Harper",)),
        Case("bare parse", [*parse, once], ("Harper",)),
        Case("correct", [*correct, once], ("Harper", "bare parse")),
        Case("bare parse × 10", [*parse, tenfold], ("bare parse",), True),
        Case("correct × 10", [*correct, tenfold], ("correct", "bare parse × 10"), True),
    ]
    if large:
        cases += [
            Case("one job", [*correct, large], (), True),
            Case("two jobs", [*correct, large, "--jobs", 2], ("one job",), True, 2),
        ]
    return cases


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("conll", type=Path, metavar="CONLL")
    parser.add_argument(
        "--large", type=Path, metavar="FILE", help="400,000 tokens or more, to compare one job with two"
    )
    parser.add_argument("--repeats", type=int, default=5, help="of the short cases; the fastest counts")
    arguments = parser.parse_args()
    runs: dict[str, list[Timing]] = defaultdict(list)
    with tempfile.TemporaryDirectory() as scratch:
        cases = cases_for(arguments.conll, arguments.large, Path(scratch))
        # The cases take turns, so that a slow spell of the machine does not fall on one of them.
        for turn in range(arguments.repeats):
            for case in cases:
                if not (turn and case.is_long):
                    runs[case.name].append(timed(case))
    best = {name: min(own) for name, own in runs.items()}
    rows = [["Case", "Seconds", "Peak MB", "Ratio"]]
    for case in cases:
        own = best[case.name]
        ratios = ", ".join(f"{own.seconds / best[other].seconds:.3f} of {other}" for other in case.beside)
        rows.append([case.name, f"{own.seconds:.2f}", f"{own.megabytes:.0f}", ratios])
    print(as_markdown(rows))
    if arguments.large:
        is_same = best["one job"].output == best["two jobs"].output
        print(f"One job and two give {'the same' if is_same else 'DIFFERENT'} bytes.")


if __name__ == "__main__":
    main()
