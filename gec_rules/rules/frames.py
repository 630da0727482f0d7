"""Frames: the words round a word, for conditions that a tree gets wrong when the word itself is wrong.

A frame is a row of places, such as `@be (@degree) _ than`. `_` is the word at hand, `(...)` is optional,
and `~` is up to six words with no punctuation. A place has choices between `|`; `!` before them denies them
all, and `&` joins such tests. A choice is a word, `+lemma`, a tag, `NN*` for tags that start so, `^` for the
sentence's edge, `$` for that or punctuation, or one of the `@` classes below.
"""

from collections.abc import Callable, Sequence
from functools import cache, cached_property
from typing import NamedTuple

from gec_rules.morphology.families import can_be, degree_of
from gec_rules.morphology.inflection import verb_tags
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
    phrase_end,
)
from gec_rules.syntax.clauses import FINITE_TAGS
from gec_rules.syntax.phrases import ARTICLES
from gec_rules.syntax.sentence import NOTHING, Token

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
LEMMA_CLASSES = {"@person": word_list("people"), "@time": TIMES}
TAG_CLASSES = {
    "@finite": FINITE_TAGS,
    "NN*": ("NN", "NNS", "NNP", "NNPS"),
    "VB*": ("VB", "VBP", "VBZ", "VBD", "VBN", "VBG"),
    "JJ*": ("JJ", "JJR", "JJS"),
    "RB*": ("RB", "RBR", "RBS"),
}
# What the dictionary allows a spelling to be, whatever its tag.
READINGS: dict[str, Callable[[str], bool]] = {
    "@noun": lambda word: can_be(word, "noun"),
    "@verb": lambda word: can_be(word, "verb"),
    "@adj": lambda word: can_be(word, "adj"),
    "@adv": lambda word: can_be(word, "adv"),
    "@base": lambda word: "VB" in verb_tags(word),
    "@participle": lambda word: "VBN" in verb_tags(word),
    "@ing": lambda word: word.endswith("ing") and "VBG" in verb_tags(word),
    "@comparative": lambda word: word.endswith(("er", "re", "se", "ss")) and degree_of(word)[1] == 1,
}


class _Test(NamedTuple):
    words: set[str]
    tags: set[str]
    lemmas: set[str]
    readings: list[Callable[[str], bool]]
    is_denied: bool


@cache
def _test(text: str) -> _Test:
    test = _Test(set(), set(), set(), [], text[0] == "!")
    for choice in text.removeprefix("!").split("|"):
        if choice in READINGS:
            test.readings.append(READINGS[choice])
        elif choice in LEMMA_CLASSES or choice[0] == "+":
            test.lemmas.update(LEMMA_CLASSES.get(choice, [choice[1:]]))
        elif choice in TAG_CLASSES or choice.isupper():
            test.tags.update(TAG_CLASSES.get(choice, [choice]))
        else:
            test.words.update(CLASSES[choice] if choice[0] in "@$^" else [choice])
    return test


class _Place:
    def __init__(self, text: str) -> None:
        self.is_gap, self.is_optional = text == "~", text[0] == "("
        self.tests = [_test(test) for test in text.strip("()").split("&") if test not in ("_", "~")]

    def takes(self, word: Token) -> bool:
        for spellings, tags, lemmas, readings, is_denied in self.tests:
            holds = word.lower in spellings or word.tag in tags or word.lemma in lemmas
            if readings and not holds:
                holds = any(reading(word.lower) for reading in readings)
            if holds == is_denied:
                return False
        return True


def _fit(places: Sequence[_Place], word: Token, is_forward: bool, at: int = 0) -> bool:
    """Whether the places from `at` take this word and those beyond it."""
    for place in places[at:] if at else places:
        at += 1
        if place.is_gap:
            for _ in range(GAP):
                if is_break(word) or _fit(places, word, is_forward, at):
                    break
                word = word.after if is_forward else word.before
        elif place.is_optional:
            if place.takes(word) and _fit(places, word.after if is_forward else word.before, is_forward, at):
                return True
        elif place.takes(word):
            word = word.after if is_forward else word.before
        else:
            return False
    return True


class Frames:
    """`word in frames` says whether it stands in any of them."""

    def __init__(self, *frames: str) -> None:
        self.frames = frames

    @cached_property
    def sides(self) -> list[tuple[list[_Place], _Place, list[_Place]]]:
        """For each frame: the places before the word, nearest first; its own; and those after it."""
        sides = []
        for frame in map(str.split, self.frames):
            at = next(at for at, text in enumerate(frame) if text[0] == "_")
            places = list(map(_Place, frame))
            sides.append((places[:at][::-1], places[at], places[at + 1 :]))
        return sides

    def __contains__(self, word: Token) -> bool:
        return self.hold(word, word)

    def hold(self, first: Token, last: Token) -> bool:
        """The same for several words, which stand for `_` together."""
        for left, own, right in self.sides:
            if _fit(right, last.after, True) and _fit(left, first.before, False) and own.takes(first):
                return True
        return False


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
            for written, correction in pairs:
                word, *rest = written.split()
                entry = _Entry(rest, correction, reason, Frames(fields[0]), float(first))
                self.entries.setdefault(word, []).append(entry)

    def mend(self, word: Token) -> Outcome:
        for rest, correction, reason, frames, confidence in self.entries[word.lower]:
            last = word
            for text in rest:
                last = last.after if last.after.lower == text else NOTHING
            if not (last and frames.hold(word, last)):
                continue
            if word.text.istitle() and word.before.is_word and word.lower != "i":
                return "the word may be part of a name"
            changes = _changes([*word.until(last), last], correction.split())
            # The next phrase was misread along with the word, so other rules' changes to it are void.
            end = phrase_end(last.after) if correction in OWNERS or word.lower.endswith("ly") else NOTHING
            return fix(
                *changes,
                relies_on=[*last.after.until(end), end],
                context=[word.before, last.after],
                confidence=confidence,
                reason=reason,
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
