"""Gold that is not M2, which the scorer cannot read alone because it has no tokeniser."""

from pathlib import Path

from gec_rules.formats.reading import Input
from scorer.files.m2 import Block
from scorer.files.system import System


def read_other_gold(path: str) -> tuple[str, list[Block]] | None:
    """Its format and its blocks; None if it holds no annotations that we read."""
    if not Path(path).is_file():
        return None
    with Input(path) as file:
        if file.format not in ("bea", "labels", "sgml"):
            return None
        return file.format, [source.block for source in file.sentences()]


def read_labelled_system(path: str) -> System | None:
    """A detector's answer as tokens and labels, if the file is that."""
    found = read_other_gold(path)
    if not found or found[0] != "labels":
        return None
    flags = [
        Block(tokens, {0: tuple(edit._replace(corrections=(), type="") for edit in annotators[0])})
        for tokens, annotators in found[1]
    ]
    return System(path, "flags", flags)
