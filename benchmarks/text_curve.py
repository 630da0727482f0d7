"""Builds packs from ever more text, and gives each one's dev scores and its build's largest process.

DATA is laid out as docs/accuracy.md describes. The last pack has all the text, and is the default pack
before `train lm`. Linux only.
"""

import argparse
import os
import subprocess
import sys
from pathlib import Path

from accuracy import percent
from corpora import DEV, FILES, System, Trial, corpus

from gec_rules.rules.lexicon import DEFAULT_PACK
from gec_rules.rules.manifest import checked_manifest
from gec_rules.training.corpus import chunks, text_files
from gec_rules.workers.garbage import collect_garbage_seldom
from scorer.tables.layout import as_markdown

LEFT_OUT = ["college-success*", "plos.txt.gz", "held-out.txt.gz", "onestop/*"]


def sample(files: list[Path], step: int, folder: Path) -> list[Path]:
    """Every `step`th shard as a file of its own, so that all sizes have the same mix and share parses."""
    folder.mkdir(parents=True, exist_ok=True)
    shards = (chunk for path in files for chunk in chunks(path))
    for number, chunk in enumerate(shards):
        if number % step == step // 2:
            (folder / f"{number:04}.txt").write_text("\n".join(chunk), encoding="utf-8")
    return text_files([folder])


def build(texts: list[Path], data: Path, pack: Path, flags: list[str]) -> float:
    """The peak of the largest process, in megabytes."""
    dev = [data / file for name in DEV for file in FILES[name]]
    licences = [
        part for own in checked_manifest(DEFAULT_PACK)["about"]["licences"] for part in ("--licence", own)
    ]
    command = [sys.executable, "-m", "gec_rules", "train", "pack", *texts, "--dev", *dev, "--out", pack]
    _, status, usage = os.wait4(subprocess.Popen([*command, *licences, *flags]).pid, 0)
    if status:
        raise SystemExit(f"the build of {pack} failed")
    return usage.ru_maxrss / 1024


def scores(pack: Path, data: Path) -> list[str]:
    five, every = System(pack=pack, task="conll2013"), System(pack=pack, task="bea2019")
    return [
        *(percent(Trial(five, corpus(data, name)).score(1, "five").f) for name in DEV),
        percent(Trial(every, corpus(data, "BEA-2019")).score(measure="span").f),
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, epilog="Other flags go to `train pack`.")
    parser.add_argument("data", type=Path, metavar="DATA")
    parser.add_argument("out", type=Path, metavar="DIR", help="for the samples and the packs")
    parser.add_argument("--steps", type=int, nargs="+", default=[16, 4, 1], help="use every Nth shard")
    arguments, flags = parser.parse_known_args()
    collect_garbage_seldom()
    data, rows = arguments.data, [["Million words", "Largest process, MB", "W&I F1", "FCE F1", "BEA F0.5"]]
    files, built = text_files([data / "everyday", data / "native"], LEFT_OUT), []
    # All builds come first: a child's peak counts what its parent held when it started.
    for step in arguments.steps:
        texts = files if step == 1 else sample(files, step, arguments.out / f"text-{step}")
        pack = arguments.out / f"pack-{step}"
        words = sum(len(paragraph.split()) for path in texts for chunk in chunks(path) for paragraph in chunk)
        built.append((pack, [f"{words / 1e6:.1f}", f"{build(texts, data, pack, flags):.0f}"]))
        print(pack, *built[-1][1], file=sys.stderr)
    print(as_markdown(rows + [[*cells, *scores(pack, data)] for pack, cells in built]))


if __name__ == "__main__":
    main()
