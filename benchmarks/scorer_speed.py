"""Time the scorer's whole processes, and how they grow.

python benchmarks/scorer_speed.py GOLD SYSTEM [--repeats N]
"""

import argparse
import platform
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from scorer import Block, Gold, GoldEdit, format_block
from scorer.errors import exit_status
from scorer.files.decoding import read_text
from scorer.tables.layout import as_text

M2SCORER = [sys.executable, "-c", "import sys; from scorer.m2scorer import main; sys.exit(main())"]
SCORE = [sys.executable, "-m", "gec_rules", "score"]
BASE = "m2scorer, SYSTEM"


def time_process(command: list[str]) -> tuple[float, float]:
    """Wall and CPU seconds."""
    before, start = resource.getrusage(resource.RUSAGE_CHILDREN), time.perf_counter()
    subprocess.run(command, check=True, capture_output=True)
    wall, after = time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN)
    return wall, after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def time_call(gold: Gold, lines: list[str]) -> tuple[float, float]:
    wall, cpu = time.perf_counter(), time.process_time()
    gold.score(lines)
    return time.perf_counter() - wall, time.process_time() - cpu


def write_case(folder: Path, name: str, system: str, gold: str) -> list[str]:
    paths = [folder / f"{name}.txt", folder / f"{name}.m2"]
    for path, text in zip(paths, (system, gold), strict=True):
        path.write_text(text, "utf-8")
    return [str(path) for path in paths]


def repeating_case(folder: Path, name: str, phrase: list[str]) -> list[str]:
    """A 50-token source with two annotators, and an output that loops on a phrase up to 1,000 tokens."""
    source = [f"word{index % 20}" for index in range(50)]
    annotators = {
        annotator: tuple(GoldEdit(at, at + at % 2, (phrase[0],), "Other") for at in range(annotator, 50, 5))
        for annotator in range(2)
    }
    output = (source[:10] + phrase * 1000)[:1000]
    return write_case(folder, name, " ".join(output) + "\n", format_block(Block(tuple(source), annotators)))


def benchmark(gold_path: str, system_path: str, repeats: int) -> None:
    gold, lines = Gold(Path(gold_path)), read_text(system_path).removesuffix("\n").split("\n")
    print(f"Python {platform.python_version()}, median of {repeats}; {gold.score(lines)}\n")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        tenfold = write_case(
            folder, "ten", "\n".join(lines * 10) + "\n", (read_text(gold_path) + "\n\n") * 10
        )
        commands = {
            "Python, doing nothing": [sys.executable, "-c", "pass"],
            BASE: [*M2SCORER, system_path, gold_path],
            "m2scorer, SYSTEM ten times": M2SCORER + tenfold,
            "m2scorer, a source phrase to 1,000 tokens": M2SCORER
            + repeating_case(folder, "own", ["word10", "word11", "word12"]),
            "m2scorer, a new phrase to 1,000 tokens": M2SCORER + repeating_case(folder, "new", ["on", "and"]),
            "gec-rules score, one sentence": SCORE + write_case(folder, "one", "It works\n", "S It work\n"),
            "gec-rules score, SYSTEM": [*SCORE, system_path, gold_path],
        }
        # Cases take turns, so that a busy moment does not fall on one of them alone.
        rounds = [
            {case: time_process(command) for case, command in commands.items()}
            | {"Gold.score, gold already loaded": time_call(gold, lines)}
            for _ in range(repeats)
        ]
    medians = {
        case: [statistics.median(times[case][i] for times in rounds) for i in (0, 1)] for case in rounds[0]
    }
    rows = [
        [case, f"{wall:.3f}", f"{cpu:.3f}", f"{cpu / medians[BASE][1]:.2f}"]
        for case, (wall, cpu) in medians.items()
    ]
    print(as_text([["Case", "Wall s", "CPU s", "CPU ratio"], *rows]), end="")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description="Time the scorer's whole processes, and how they grow.")
    parser.add_argument("gold", metavar="GOLD", help="an M2 file, such as CoNLL-2014's")
    parser.add_argument("system", metavar="SYSTEM", help="corrected text for it")
    parser.add_argument("--repeats", type=int, default=5, choices=range(1, 101), metavar="N")
    arguments = parser.parse_args()
    sys.exit(
        exit_status("scorer_speed", lambda: benchmark(arguments.gold, arguments.system, arguments.repeats))
    )
