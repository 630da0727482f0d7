"""M2 files as sentences to correct, and our edits as M2."""

from collections.abc import Iterable, Iterator

from gec_rules.edit import Edit
from gec_rules.formats.source import SourceSentence
from scorer.files.m2 import Block, GoldEdit, read_numbered_blocks


def read(lines: Iterable[str], name: str) -> Iterator[SourceSentence]:
    for number, (line, block) in enumerate(read_numbered_blocks(lines, name)):
        yield SourceSentence(number, list(block.tokens), line, annotators=block.annotators)


def system_block(words: Iterable[str], edits: Iterable[Edit], names: str = "") -> Block:
    own = (
        GoldEdit(edit.start, edit.end, (edit.replacement,), edit.type_in(names), rule=edit.rule)
        for edit in edits
    )
    return Block(tuple(words), {0: tuple(own)})
