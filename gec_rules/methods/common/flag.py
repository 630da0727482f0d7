"""What a detector returns."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

from gec_rules.syntax.tree import Tree


class Flag(NamedTuple):
    """Tokens `start` to `end` look wrong. No correction is offered."""

    start: int
    end: int
    reason: str
    rule: str


class Detector(Protocol):
    def detect(self, trees: Sequence[Tree | None]) -> list[list[Flag]]:
        """Each sentence's flags, in order and without overlap. None stands for a skipped sentence."""
