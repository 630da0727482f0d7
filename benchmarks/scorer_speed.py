"""Time the scorer's whole processes: how they grow, and beside the release and ERRANT's own commands.

python benchmarks/scorer_speed.py GOLD SYSTEM [--release DIR] [--repeats N]
python benchmarks/scorer_speed.py --gleu SOURCE REFERENCE...
python benchmarks/scorer_speed.py --errant GOLD OUTPUT... [--sentences N]
python benchmarks/scorer_speed.py --table GOLD OUTPUT...
"""

import argparse
import os
import platform
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

from scorer import Block, Gold, GoldEdit, format_block
from scorer.errors import exit_status
from scorer.files.decoding import read_text
from scorer.tables.layout import as_text

ROOT = Path(__file__).resolve().parents[1]
M2SCORER = ["-c", "import sys; from scorer.m2scorer import main; sys.exit(main())"]
ERRANT_PARALLEL = [
    "-c",
    # As our own commands do, so that neither side pays for importing PyTorch.
    "import sys; sys.modules['torch'] = None; import spacy; del sys.modules['torch']; "
    "from errant.commands.parallel_to_m2 import main; main()",
]
SCORE, COMPARE = ["-m", "gec_rules", "score"], ["-m", "gec_rules", "compare"]

# Wall and CPU seconds.
Times = tuple[float, float]


def time_processes(*commands: list[str], root: Path = ROOT, **environment: str) -> Times:
    """Python, run on each list of arguments in turn, with the checkout `root` first on its path."""
    environment = os.environ | {"PYTHONPATH": str(root), "OPENBLAS_NUM_THREADS": "1"} | environment
    before, start = resource.getrusage(resource.RUSAGE_CHILDREN), time.perf_counter()
    for command in commands:
        subprocess.run(
            [sys.executable, "-P", *command], check=True, stdout=subprocess.DEVNULL, env=environment
        )
    wall, after = time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN)
    return wall, after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def compiled(folder: Path, command: list[str], root: Path = ROOT) -> Callable[[], Times]:
    """A short command, with its bytecode written beforehand as an installation would."""
    bytecode = {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": str(folder / "bytecode")}
    case = partial(time_processes, command, root=root, **bytecode)
    case()
    return case


def time_call(gold: Gold, lines: list[str]) -> Times:
    wall, cpu = time.perf_counter(), time.process_time()
    gold.score(lines)
    return time.perf_counter() - wall, time.process_time() - cpu


def print_times(cases: dict[str, Callable[[], Times]], repeats: int) -> None:
    """Ratios are to the first case. Cases take turns, so that a busy moment does not fall on one alone."""
    rounds = [[case() for case in cases.values()] for _ in range(repeats)]
    medians = [
        [statistics.median(own) for own in zip(*times, strict=True)] for times in zip(*rounds, strict=True)
    ]
    rows = [
        [name, f"{wall:.3f}", f"{cpu:.3f}", f"{cpu / medians[0][1]:.2f}"]
        for name, (wall, cpu) in zip(cases, medians, strict=True)
    ]
    print(f"Python {platform.python_version()}, median of {repeats}")
    print(as_text([["Case", "Wall s", "CPU s", "CPU ratio"], *rows]))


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


def maxmatch(folder: Path, gold_path: str, system_path: str, release: Path | None, repeats: int) -> None:
    gold, lines = Gold(Path(gold_path)), read_text(system_path).removesuffix("\n").split("\n")
    tenfold = write_case(folder, "ten", "\n".join(lines * 10) + "\n", (read_text(gold_path) + "\n\n") * 10)
    submission = [*M2SCORER, system_path, gold_path]
    cases = {"m2scorer, SYSTEM": compiled(folder, submission)}
    if release:
        cases["m2scorer of the release, SYSTEM"] = compiled(folder, submission, release.resolve())
    commands = {
        "Python, doing nothing": ["-c", "pass"],
        "m2scorer, SYSTEM ten times": M2SCORER + tenfold,
        "m2scorer, a source phrase to 1,000 tokens": M2SCORER
        + repeating_case(folder, "own", ["word10", "word11", "word12"]),
        "m2scorer, a new phrase to 1,000 tokens": M2SCORER + repeating_case(folder, "new", ["on", "and"]),
        "gec-rules score, one sentence": SCORE + write_case(folder, "one", "It works\n", "S It work\n"),
        "gec-rules score, SYSTEM": [*SCORE, system_path, gold_path],
    }
    cases |= {name: compiled(folder, command) for name, command in commands.items()}
    if release:
        cases["gec-rules score of the release, SYSTEM"] = compiled(
            folder, [*SCORE, system_path, gold_path], release.resolve()
        )
    print_times(cases | {"Gold.score, gold already loaded": partial(time_call, gold, lines)}, repeats)


def gleu(folder: Path, source: str, references: list[str], repeats: int) -> None:
    command = [*SCORE, references[0], source, "--measure", "gleu", "--references", *references]
    print_times({"gec-rules score --measure gleu": compiled(folder, command)}, repeats)


def errant(folder: Path, gold_path: str, paths: list[str], sentences: int | None) -> None:
    """Ours starts with an empty cache, and also scores and tests. errant_parallel only finds the edits."""
    blocks = Gold(Path(gold_path)).blocks[:sentences]
    sources = "".join(" ".join(block.tokens) + "\n" for block in blocks)
    source, gold = write_case(folder, "source", sources, "".join(map(format_block, blocks)))
    outputs = [str(folder / f"{number}.txt") for number in range(len(paths))]
    for path, output in zip(paths, outputs, strict=True):
        Path(output).write_text("\n".join(read_text(path).split("\n")[: len(blocks)]) + "\n", "utf-8")
    theirs = [
        [*ERRANT_PARALLEL, "-orig", source, "-cor", output, "-out", f"{output}.m2"] for output in outputs
    ]
    ours = partial(
        time_processes, [*COMPARE, gold, *outputs, "--measure", "errant"], XDG_CACHE_HOME=str(folder)
    )
    cases = {"errant_parallel, once for each output": partial(time_processes, *theirs)}
    print_times(
        cases | {"gec-rules compare --measure errant": ours, "the same again, from the cache": ours}, 1
    )

    from gec_rules import ParsingGold

    os.environ["XDG_CACHE_HOME"] = str(folder)
    parsing = ParsingGold(gold)
    same = sum(
        edits == block.annotators[0]
        for output in outputs
        for edits, block in zip(
            parsing.extract_edits(parsing.load(output)), Gold(f"{output}.m2").blocks, strict=True
        )
    )
    print(f"The same edits and types in {same} of {len(outputs) * len(blocks)} sentences\n")


def table(gold: str, outputs: list[str]) -> None:
    command = [*COMPARE, gold, *outputs, "--baselines", "--task", "conll2014", "--by-type", "--to", "latex"]
    print_times({"gec-rules compare --baselines --by-type": partial(time_processes, command)}, 1)


def benchmark(arguments: argparse.Namespace) -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        if arguments.system:
            maxmatch(folder, arguments.gold, arguments.system, arguments.release, arguments.repeats)
        if arguments.gleu:
            gleu(folder, arguments.gleu[0], arguments.gleu[1:], arguments.repeats)
        if arguments.errant:
            errant(folder, arguments.errant[0], arguments.errant[1:], arguments.sentences)
        if arguments.table:
            table(arguments.table[0], arguments.table[1:])


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description="Time the scorer's whole processes.")
    add = parser.add_argument
    add("gold", nargs="?", metavar="GOLD", help="an M2 file, such as CoNLL-2014's")
    add("system", nargs="?", metavar="SYSTEM", help="corrected text for it")
    add("--release", type=Path, metavar="DIR", help="an earlier checkout to time beside this one")
    add("--gleu", nargs="+", metavar="FILE", help="a source text and its references")
    add("--errant", nargs="+", metavar="FILE", help="an M2 file and outputs for it")
    add("--sentences", type=int, metavar="N", help="for --errant: only the first N")
    add("--table", nargs="+", metavar="FILE", help="CoNLL-2014's M2 file and outputs for it")
    add("--repeats", type=int, default=5, choices=range(1, 101), metavar="N")
    arguments = parser.parse_args()
    files = [own for own in (arguments.gleu, arguments.errant, arguments.table) if own]
    if not (arguments.system or files) or any(len(own) < 2 for own in files):
        parser.error("give GOLD SYSTEM, or at least two files to --gleu, --errant or --table")
    sys.exit(exit_status("scorer_speed", lambda: benchmark(arguments)))
