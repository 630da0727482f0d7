"""A sentence as a reader hands it over."""

from dataclasses import dataclass, field
from typing import NamedTuple

from gec_rules.syntax.tokenizer import Word
from gec_rules.syntax.tree import Tree
from scorer.files.m2 import Block, GoldEdit

Annotators = dict[int, tuple[GoldEdit, ...]]


class Place(NamedTuple):
    """Document, paragraph and sentence, as `.conll.ann` files name a sentence."""

    document: str
    paragraph: int
    sentence: int

    def __str__(self) -> str:
        return f"{self.document}.{self.paragraph}.{self.sentence}"


class RawText(NamedTuple):
    """A sentence's own characters with the space around them, and where they start in the file."""

    text: str
    offset: int
    words: list[Word]
    apostrophe: str = "'"


@dataclass(slots=True)
class SourceSentence:
    """`number` counts sentences from 0. Text with no words, such as a code block, has `is_filler`.

    A heading, list item, table cell or the like has `is_fragment`: it needs no capital and no full stop.
    """

    number: int
    words: list[str]
    line: int = 0
    tree: Tree | None = None
    given_place: Place | None = None
    raw: RawText | None = None
    annotators: Annotators = field(default_factory=dict)
    is_fragment: bool = False

    @property
    def place(self) -> Place:
        return self.given_place or Place("0", 0, self.number)

    @property
    def id(self) -> str:
        return str(self.given_place or self.number)

    @property
    def is_filler(self) -> bool:
        return self.raw is not None and not self.words

    @property
    def block(self) -> Block:
        return Block(tuple(self.words), self.annotators or {0: ()})
