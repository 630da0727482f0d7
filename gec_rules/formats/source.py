"""A sentence as a reader hands it over."""

from dataclasses import dataclass, field
from typing import NamedTuple

from gec_rules.formats.prose import Prose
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
    """A sentence's own characters with the space around them, and where they start in the file.

    In a marked-up file, `text` is without the markup, and `prose` maps it back.
    """

    text: str
    offset: int
    words: list[Word]
    apostrophe: str = "'"
    prose: Prose | None = None

    @property
    def written(self) -> str:
        """Its part of the file."""
        return self.prose.source if self.prose else self.text

    def span(self, first: int, last: int) -> tuple[int, int]:
        """Where the words from `first` up to `last` stand in the file."""
        start, end = self.words[first].start, self.words[last - 1].end
        return self.prose.span(start, end) if self.prose else (self.offset + start, self.offset + end)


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
    given_id: str = ""

    @property
    def place(self) -> Place:
        return self.given_place or Place("0", 0, self.number)

    @property
    def id(self) -> str:
        return self.given_id or str(self.given_place or self.number)

    @property
    def is_filler(self) -> bool:
        return self.raw is not None and not self.words

    @property
    def block(self) -> Block:
        return Block(tuple(self.words), self.annotators or {0: ()})
