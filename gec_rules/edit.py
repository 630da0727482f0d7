"""The edit that every writer shares."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

ERROR_TYPES = {
    "Nn": "noun number",
    "SVA": "subject-verb agreement",
    "Vform": "verb form",
    "ArtOrDet": "article",
    "Prep": "preposition",
}


class Splice(NamedTuple):
    """An edit in characters: `text` takes the place of `start` to `end`, spacing included."""

    start: int
    end: int
    text: str


@dataclass(frozen=True, slots=True)
class Edit:
    """Put `replacement` in place of the source's tokens `start` to `end`. Equal offsets insert.

    `evidence` holds the n-grams that weighed most for the edit, each with its weight.
    `characters` is the same edit by character, where the source is plain text.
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
    characters: Splice | None = None


def apply_edits(words: Sequence[str], edits: Iterable[Edit]) -> list[str]:
    """The edits must be in order and must not overlap."""
    result: list[str] = []
    position = 0
    for edit in edits:
        result += [*words[position : edit.start], *edit.replacement.split()]
        position = edit.end
    return [*result, *words[position:]]


def trimmed(words: list[str], start: int, end: int, text: str) -> tuple[int, int, tuple[str, ...]]:
    """An edit without its case, and without the words that it leaves as they are."""
    new = text.lower().split()
    while start < end and new and words[end - 1].lower() == new[-1]:
        end, new = end - 1, new[:-1]
    while start < end and new and words[start].lower() == new[0]:
        start, new = start + 1, new[1:]
    return start, end, tuple(new)
