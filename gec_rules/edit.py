"""The edit that every writer shares."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

ERROR_TYPES = {
    "Nn": "noun number",
    "SVA": "subject-verb agreement",
    "Vform": "verb form",
    "ArtOrDet": "article",
    "Prep": "preposition",
}


@dataclass(frozen=True, slots=True)
class Edit:
    """Put `replacement` in place of the source's tokens `start` to `end`. Equal offsets insert.

    `evidence` holds the n-grams that weighed most for the edit, each with its weight.
    """

    start: int
    end: int
    replacement: str
    error_type: str
    rule: str
    confidence: float
    reason: str
    original: str = ""
    evidence: tuple[tuple[str, float], ...] = ()


def apply_edits(words: Sequence[str], edits: Iterable[Edit]) -> list[str]:
    """The edits must be in order and must not overlap."""
    result: list[str] = []
    position = 0
    for edit in edits:
        result += [*words[position : edit.start], *edit.replacement.split()]
        position = edit.end
    return [*result, *words[position:]]
