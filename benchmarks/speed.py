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
from pathlib import Path
from typing import NamedTuple

from gec_rules.formats.reading import read_sentences
from scorer.tables import as_markdown

OURS = [sys.executable, "-m", "gec_rules"]
HARPER = [sys.executable, str(Path(__file__).with_name("harper_baseline.py"))]
BARE_PARSE = """
import sys
from gec_rules.parallel import batched
from gec_rules.syntax.parser import Parser
parser = Parser()
for batch in batched(map(str.split, open(sys.argv[1], encoding="utf-8")), 256):
    parser.parse(batch)
"""


class Timing(NamedTuple):
    seconds: float
    megabytes: float
    output: str


def timed(command: list[object], repeats: int, cores: int = 1) -> Timing:
    """The fastest of a few runs."""
    allowed, timings = sorted(os.sched_getaffinity(0))[:cores], []
    for _ in range(repeats):
        with tempfile.TemporaryFile() as output:
            started = time.perf_counter()
            process = subprocess.Popen(
                list(map(str, command)),
                stdout=output,
                stderr=subprocess.DEVNULL,
                env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
                preexec_fn=lambda: os.sched_setaffinity(0, allowed),
            )
            _, status, usage = os.wait4(process.pid, 0)
            seconds = time.perf_counter() - started
            if status:
                raise SystemExit(f"failed: {command}")
            output.seek(0)
            timings.append(
                Timing(seconds, usage.ru_maxrss / 1024, hashlib.file_digest(output, "sha256").hexdigest())
            )
    return min(timings)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("conll", type=Path, metavar="CONLL")
    parser.add_argument(
        "--large", type=Path, metavar="FILE", help="a million words or so, to compare one job with two"
    )
    parser.add_argument("--repeats", type=int, default=3)
    arguments = parser.parse_args()
    rows = [["Case", "Seconds", "Peak MB", "Ratio", "To"]]

    def measure(
        name: str,
        command: list[object],
        others: dict[str, Timing],
        repeats: int = arguments.repeats,
        cores: int = 1,
    ) -> Timing:
        own = timed(command, repeats, cores)
        ratios = ", ".join(f"{own.seconds / other.seconds:.2f}" for other in others.values())
        rows.append([name, f"{own.seconds:.2f}", f"{own.megabytes:.0f}", ratios, ", ".join(others)])
        return own

    with tempfile.TemporaryDirectory() as scratch:
        once, tenfold, tiny, gold = (Path(scratch, name) for name in ("once", "tenfold", "tiny", "gold"))
        text = "".join(" ".join(source.words) + "\n" for source in read_sentences(arguments.conll))
        for path, content in (
            (once, text),
            (tenfold, text * 10),
            (tiny, "It works .\n"),
            (gold, "S It works .\n"),
        ):
            path.write_text(content, encoding="utf-8")
        print(f"{len(text.split()):,} tokens\n")
        measure("gec-rules --help", [*OURS, "--help"], {})
        measure("gec-rules score, one sentence", [*OURS, "score", tiny, gold], {})
        measure("correct, one sentence", [*OURS, "correct", tiny], {})
        measure("Harper, one sentence", [*HARPER, tiny], {})
        harper = measure("Harper", [*HARPER, once], {})
        for profile in ("full", "rules"):
            run = [*OURS, "run", arguments.conll, "--out", Path(scratch, "run"), "--profile", profile]
            measure(f"run on given trees, {profile}", run, {"Harper": harper})
        parse = measure("bare parse", [sys.executable, "-c", BARE_PARSE, once], {"Harper": harper})
        ours = measure("correct tokens", [*OURS, "correct", once], {"Harper": harper, "bare parse": parse})
        parse = measure(
            "bare parse, ten times", [sys.executable, "-c", BARE_PARSE, tenfold], {"once": parse}, 1
        )
        measure(
            "correct tokens, ten times", [*OURS, "correct", tenfold], {"once": ours, "bare parse": parse}, 1
        )
        if arguments.large:
            one = measure("large file, one job", [*OURS, "correct", arguments.large], {}, 1)
            two = measure(
                "large file, two jobs",
                [*OURS, "correct", arguments.large, "--jobs", 2],
                {"one job": one},
                1,
                2,
            )
            print(f"One job and two give {'the same' if one.output == two.output else 'DIFFERENT'} bytes.\n")
    print(as_markdown(rows))


if __name__ == "__main__":
    main()
