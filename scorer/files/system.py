"""What a system handed in: corrected text, its own edits, or flagged spans."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple

from scorer.errors import InputError
from scorer.files.m2 import Block, GoldEdit
from scorer.files.records import Tokens


class System(NamedTuple):
    """`kind` is "text", "edits" or "flags". A block's tokens are the source, or for text the output."""

    name: str
    kind: str
    blocks: Sequence[Block]
    lines: Sequence[int] | None = None

    def line_of(self, sentence: int) -> int | None:
        """The line of the system's file where a sentence starts."""
        if self.kind == "text":
            return sentence + 1
        return self.lines[sentence] if self.lines else None

    def keeping(self, wanted: Callable[[GoldEdit], bool]) -> "System":
        return self._replace(blocks=keep_edits(self.blocks, wanted))

    def reduced_to(self, kept: "System") -> "System":
        """With only the changes that `kept` makes. Text stays text, and edits keep their own types."""
        if self.kind == "text":
            return self._replace(blocks=[Block(tokens, {}) for tokens in kept.outputs()])
        blocks = []
        for block, other in zip(self.blocks, kept.blocks, strict=True):
            changes = {edit[:3] for edit in first_edits(other)}
            blocks.append(
                Block(block.tokens, {0: tuple(own for own in first_edits(block) if own[:3] in changes)})
            )
        return self._replace(blocks=blocks)

    def outputs(self) -> list[Tokens]:
        """The corrected sentences."""
        if self.kind == "text":
            return [block.tokens for block in self.blocks]
        outputs = []
        for index, block in enumerate(self.blocks):
            edits = in_order(first_edits(block))
            if fault := _obstacle(edits):
                cause = f"in sentence {index + 1}, {fault}; use a span or detection measure"
                raise InputError(cause, self.name, self.line_of(index))
            outputs.append(corrected(block.tokens, edits))
        return outputs

    def only_detects(self) -> bool:
        """Whether these are flags that do not make a corrected text."""
        return self.kind == "flags" and any(_obstacle(in_order(first_edits(block))) for block in self.blocks)


def keep_edits(blocks: Sequence[Block], wanted: Callable[[GoldEdit], object]) -> list[Block]:
    return [
        Block(tokens, {annotator: tuple(filter(wanted, edits)) for annotator, edits in annotators.items()})
        for tokens, annotators in blocks
    ]


def corrected(source: Tokens, edits: Sequence[GoldEdit]) -> Tokens:
    """The edits must be in order, and must not overlap."""
    tokens = list(source)
    for edit in reversed(edits):
        tokens[edit.start : edit.end] = edit.corrections[0].split()
    return tuple(tokens)


def first_edits(block: Block) -> tuple[GoldEdit, ...]:
    return block.annotators[min(block.annotators)]


def in_order(edits: Sequence[GoldEdit]) -> list[GoldEdit]:
    """Left to right; insertions at one place keep the order they were given in."""
    return sorted(edits, key=lambda edit: (edit.start, edit.end))


def _obstacle(edits: list[GoldEdit]) -> str | None:
    for edit in edits:
        if not edit.corrections:
            return f"the span {edit.start} {edit.end} has no replacement"
    for first, second in pairwise(edits):
        if second.start < first.end:
            return f"the edits {first.start} {first.end} and {second.start} {second.end} overlap"
    return None
