"""Frames: the words round a word, for conditions that a tree gets wrong when the word itself is wrong.

A frame is a row of places, such as `@be (@degree) _ than`. `_` is the word at hand, `(...)` is optional,
and `~` is up to six words with no punctuation. A place has choices between `|`; `!` before them denies them
all, and `&` joins such tests. A choice is a word, `+lemma`, a tag, `NN*` for tags that start so, `^` for the
sentence's edge, `$` for that or punctuation, or one of the classes in `_marks`.
"""

from collections.abc import Sequence
from functools import cached_property, lru_cache
from itertools import islice
from typing import NamedTuple

from gec_rules.morphology.families import can_be, degree_of
from gec_rules.morphology.inflection import lemma, verb_tags
from gec_rules.morphology.wordlists import rows, word_list, words
from gec_rules.rules.fixes import Change, Outcome, append, delete, fix, replace
from gec_rules.rules.word_classes import (
    BREAKS,
    DEGREES,
    FINITE_BE,
    FREQUENCIES,
    MODALS,
    OBJECTS,
    OWNERS,
    SUBJECTS,
    SUBORDINATORS,
    TIMES,
    is_break,
    onwards,
)
from gec_rules.syntax.clauses import FINITE_TAGS
from gec_rules.syntax.phrases import ARTICLES
from gec_rules.syntax.sentence import Token

GAP = 6
CLASSES = {
    "@subject": SUBJECTS,
    "@object": OBJECTS,
    "@owner": OWNERS,
    "@article": ARTICLES,
    "@modal": MODALS,
    "@be": FINITE_BE | words("be been being"),
    "@degree": DEGREES,
    "@often": FREQUENCIES,
    "@link": SUBORDINATORS | words("and but so that"),
    "@not": words("not n't"),
    "$": BREAKS,
    "^": frozenset({"", '"', "“", "``"}),
}


@lru_cache(50_000)
def _marks(word: str, tag: str) -> frozenset[str]:
    """All the choices that a word answers to. `@noun` and its like are what the dictionary allows."""
    base, forms = lemma(word, tag), verb_tags(word)
    holds = {
        **{name: word in members for name, members in CLASSES.items()},
        **{f"@{name}": can_be(word, name) for name in ("noun", "verb", "adj", "adv")},
        "@base": "VB" in forms,
        "@participle": "VBN" in forms,
        "@ing": "VBG" in forms,
        "@finite": tag in FINITE_TAGS,
        "@comparative": degree_of(word)[1] == 1,
        "@person": base in word_list("people"),
        "@time": base in TIMES,
    }
    return frozenset([word, f"+{base}", tag, f"{tag[:2]}*", *(name for name in holds if holds[name])])


class _Place:
    def __init__(self, text: str) -> None:
        self.is_gap, self.is_optional = text == "~", text[0] == "("
        tests = [test for test in text.strip("()").split("&") if test not in ("_", "~")]
        self.tests = [(frozenset(test.removeprefix("!").split("|")), test[0] == "!") for test in tests]

    def takes(self, word: Token) -> bool:
        marks = _marks(word.lower, word.tag)
        return all(choices.isdisjoint(marks) == is_denied for choices, is_denied in self.tests)


def _fit(places: Sequence[_Place], word: Token, side: str) -> bool:
    for at, place in enumerate(places):
        if place.is_gap:
            for _ in range(GAP):
                if is_break(word) or _fit(places[at + 1 :], word, side):
                    break
                word = getattr(word, side)
        elif place.is_optional:
            if place.takes(word) and _fit(places[at + 1 :], getattr(word, side), side):
                return True
        elif place.takes(word):
            word = getattr(word, side)
        else:
            return False
    return True


class Frames:
    """`word in frames` says whether it stands in any of them."""

    def __init__(self, *frames: str) -> None:
        self.frames = frames

    @cached_property
    def _sides(self) -> list[tuple[list[_Place], _Place, list[_Place]]]:
        sides = []
        for frame in map(str.split, self.frames):
            at = next(at for at, text in enumerate(frame) if text[0] == "_")
            places = list(map(_Place, frame))
            sides.append((places[:at][::-1], places[at], places[at + 1 :]))
        return sides

    def __contains__(self, word: Token) -> bool:
        return self.hold(word, word)

    def hold(self, first: Token, last: Token) -> bool:
        return any(
            _fit(left, first.before, "before") and _fit(right, last.after, "after") and own.takes(first)
            for left, own, right in self._sides
        )


class _Entry(NamedTuple):
    rest: list[str]
    correction: str
    reason: str
    frames: Frames
    confidence: float


class FrameTable:
    """A table in `lexicons/` of words, each with its correction and the frames in which it is wrong."""

    def __init__(self, name: str) -> None:
        self.entries: dict[str, list[_Entry]] = {}
        for first, *fields in rows(name):
            if len(fields) == 2:
                pairs, reason = list(zip(first.split("|"), fields[0].split("|"), strict=True)), fields[1]
                continue
            frames = Frames(fields[0])
            for written, correction in pairs:
                word, *rest = written.split()
                self.entries.setdefault(word, []).append(
                    _Entry(rest, correction, reason, frames, float(first))
                )

    def mend(self, word: Token) -> Outcome:
        if word.text[0].isupper() and word.before.is_word and word.lower != "i":
            return "the word may be part of a name"
        for entry in self.entries.get(word.lower, ()):
            rest = list(islice(onwards(word), len(entry.rest)))
            if [own.lower for own in rest] == entry.rest and entry.frames.hold(word, (word, *rest)[-1]):
                return fix(
                    *_changes([word, *rest], entry.correction.split()),
                    context=[word.before, (word, *rest)[-1].after],
                    confidence=entry.confidence,
                    reason=entry.reason,
                )
        return None


def _changes(old: list[Token], new: list[str]) -> list[Change | None]:
    """The fewest changes that turn these words into those; `-` stands for none."""
    while old and new and old[-1].lower == new[-1] and len(old) > 1:
        old, new = old[:-1], new[:-1]
    while len(old) > 1 and new and old[0].lower == new[0]:
        old, new = old[1:], new[1:]
    if new in ([], ["-"]):
        return list(map(delete, old))
    if len(new) > 1 and [word.lower for word in old] == new[:1]:
        return [append(" ".join(new[1:]), old[0], "")]
    return [replace(old[0], " ".join(new)), *map(delete, old[1:])]
