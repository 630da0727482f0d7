"""The edit that every writer shares."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple


class ErrorType(NamedTuple):
    """One of our types: in plain words, and by the names of CoNLL-2014 and of ERRANT."""

    words: str
    conll: str
    errant: str


# In the order in which rules without weights are applied: later ones rest on what earlier ones mend.
TYPE_NAMES = {
    "Nn": ErrorType("noun number", "Nn", "NOUN:NUM"),
    "SVA": ErrorType("subject-verb agreement", "SVA", "VERB:SVA"),
    "Vform": ErrorType("verb form", "Vform", "VERB:FORM"),
    "ArtOrDet": ErrorType("article", "ArtOrDet", "DET"),
    "Prep": ErrorType("preposition", "Prep", "PREP"),
    "Spell": ErrorType("spelling", "Mec", "SPELL"),
    "Orth": ErrorType("capitals, spaces and hyphens", "Mec", "ORTH"),
    "Punct": ErrorType("punctuation", "Mec", "PUNCT"),
    "Npos": ErrorType("possessive", "Npos", "NOUN:POSS"),
    "Vt": ErrorType("tense", "Vt", "VERB:TENSE"),
    "V0": ErrorType("missing verb", "V0", "VERB"),
    "Wform": ErrorType("word form", "Wform", "MORPH"),
    "Wci": ErrorType("confused word", "Wci", "OTHER"),
    "Pron": ErrorType("pronoun", "Pform", "PRON"),
    "WO": ErrorType("word order", "WOinc", "WO"),
}
ERROR_TYPES = {name: own.words for name, own in TYPE_NAMES.items()}


class Splice(NamedTuple):
    """An edit in characters: `text` takes the place of `start` to `end`, spacing included."""

    start: int
    end: int
    text: str


@dataclass(frozen=True)
class Edit:
    """Put `replacement` in place of the source's tokens `start` to `end`. Equal offsets insert.

    `evidence` holds the n-grams that weighed most for the edit, each with its weight.
    `characters` is the same edit by character, where the source is plain text.
    `alternatives` are the next best replacements for the same tokens.
    `grounds` is the evidence in plain words.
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
    alternatives: tuple[str, ...] = ()
    grounds: tuple[str, ...] = ()

    def type_in(self, names: str) -> str:
        """The error type as "conll" or "errant" names it; otherwise, and for a user's type, our own name."""
        known = TYPE_NAMES.get(self.error_type)
        if not known or names not in ("conll", "errant"):
            return self.error_type
        if names == "conll":
            return known.conll
        # An edit may take in the next word only to move the sentence's capital.
        old, new = self.original.lower().split(), self.replacement.lower().split()
        is_missing = self.start == self.end or (len(new) > len(old) == 1 and new[-1:] == old)
        is_needless = not new or (len(old) > len(new) == 1 and old[-1:] == new)
        return f"{'M' if is_missing else 'U' if is_needless else 'R'}:{known.errant}"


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
