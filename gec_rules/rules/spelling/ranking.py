"""Ranking the words that a non-word may stand for, by likeness and by context."""

import re
from functools import lru_cache
from math import exp
from operator import mul
from typing import NamedTuple

from gec_rules.morphology.spellings import VARIETIES, listed, near_words
from gec_rules.morphology.wordlists import words
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.misfits import Misfit

MOST_IN_CONTEXT, CONTEXT_WORDS = 6, 2
SOUNDS = (
    ("ph", "f"), ("[cs]s?ion|tion", "Son"), ("sh|t?ch", "S"), ("c(?=[eiy])|z", "s"), ("ck|c|q", "k"),
    ("x", "ks"), ("gh|h|e$", ""), ("j", "g"), ("m", "n"), ("[aeiouy]+", "a"),
)  # fmt: skip
_SOUNDS = [(re.compile(letters), sound) for letters, sound in SOUNDS]
_DOUBLED = re.compile(r"(.)\1+")


class Likeness(NamedTuple):
    """How a candidate differs from what was written, and how usual it is."""

    edits: float
    edits_but_doubling: float
    edits_in_sound: float
    other_letters: float
    other_start: float
    other_end: float
    is_shorter: float
    is_name: float
    is_split: float
    log_count: float


class Keeping(NamedTuple):
    """What speaks for the word as it is."""

    bias: float
    length: float
    log_count: float
    is_rare_word: float
    has_capital: float
    is_made_of_words: float
    in_context: float


# Log odds for each unit, chosen by development scores.
LIKENESS = Likeness(-1.2, 0.35, -1.05, -0.65, -0.92, -0.05, -0.77, -3.85, -2.0, 0.09)
KEEPING = Keeping(2.72, -0.83, 0.49, 2.7, 2.75, 1.5, 0.39)
IN_CONTEXT, OTHER_VARIETY = 0.44, -3.0
PREFIXES = words("un non re pre anti co sub over under multi inter micro bio de")
SUFFIXES = words("er ers ness less able ish like ism ist ists ization izations")


@lru_cache(50_000)
def _keys(word: str) -> tuple[str, str, str]:
    """The word without doubled letters, its rough sound, and its letters in order."""
    sound = word
    for letters, own in _SOUNDS:
        sound = letters.sub(own, sound)
    return _DOUBLED.sub(r"\1", word), _DOUBLED.sub(r"\1", sound), "".join(sorted(word))


def _splits(text: str, lexicon: Lexicon) -> list[str]:
    common, pairs = lexicon.spellings.common, ((text[:at], text[at:]) for at in range(1, len(text) - 1))
    return [
        f"{'I' if left == 'i' else left} {right}"
        for left, right in pairs
        if right in common and (left in common or left == "i") and lexicon.ngrams.log_count(left, right)
    ]


@lru_cache(20_000)
def candidates(text: str, lexicon: Lexicon) -> list[tuple[str, Likeness]]:
    """The likeliest words for a lower-case string, out of context."""
    from rapidfuzz.distance import OSA, Indel

    pairs = [(word, word.lower()) for word in (*near_words(text), *_splits(text, lexicon))]
    near = [
        (word, lower, OSA.distance(text, lower.replace("ph", "f") if "f" in text else lower))
        for word, lower in pairs
        if word == lower or lower not in listed("common")
    ]
    reach = min((edits for _, _, edits in near if edits), default=0) + 1
    single, sound, letters = _keys(text)
    found = []
    for word, lower, edits in near:
        if (
            text != lower
            and edits <= reach
            and ((seen := lexicon.ngrams.log_count(*lower.split())) or edits < reach)
        ):
            own = _keys(lower.replace(" ", ""))
            likeness = Likeness(
                edits, OSA.distance(single, own[0]), OSA.distance(sound, own[1]),
                Indel.distance(letters, own[2]), text[0] != lower[0], text[-1] != lower[-1],
                len(lower) < len(text), word != lower, " " in word, seen,
            )  # fmt: skip
            found.append((word, likeness))
    found.sort(key=lambda pair: -_dot(LIKENESS, pair[1]) - IN_CONTEXT * pair[1].log_count)
    return found[:MOST_IN_CONTEXT]


def _dot(weights: tuple[float, ...], values: tuple[float, ...]) -> float:
    return float(sum(map(mul, weights, values)))


def in_context(misfit: Misfit, text: str, lexicon: Lexicon) -> float:
    tokens, at = misfit.sentence.tokens, misfit.head.index
    before = ["¶", *(own.lower for own in tokens[max(0, at - CONTEXT_WORDS) : at])][-CONTEXT_WORDS:]
    after = [own.lower for own in tokens[at + 1 : at + 1 + CONTEXT_WORDS]]
    return lexicon.ngrams.log_likelihood([*before, *text.lower().split(), *after], len(before))


def keeping(misfit: Misfit, lexicon: Lexicon) -> Keeping:
    text, common = misfit.head.lower, lexicon.spellings.common
    is_made = any(text.startswith(own) and text[len(own) :] in common for own in PREFIXES) or any(
        text.endswith(own) and text[: -len(own)] in common for own in SUFFIXES
    )
    is_made |= text[-1] == "s" and text[-2] not in "syxhofe" and text[:-1] in common
    return Keeping(
        1, min(len(text), 12), lexicon.ngrams.log_count(text), text in listed("rare"),
        misfit.head.text != text, is_made and len(text) > 5, in_context(misfit, text, lexicon),
    )  # fmt: skip


def ranked(misfit: Misfit, lexicon: Lexicon) -> list[tuple[str, float]]:
    """Each candidate with its chance, best first. The rest of the chance is that the word is right."""
    others = [listed(name) for name in VARIETIES if misfit.variety not in (None, name)]
    scores = {
        word: _dot(LIKENESS, likeness)
        + IN_CONTEXT * in_context(misfit, word, lexicon)
        + OTHER_VARIETY * any(word in own for own in others)
        for word, likeness in candidates(misfit.head.lower, lexicon)
    }
    total = sum(map(exp, [*scores.values(), _dot(KEEPING, keeping(misfit, lexicon))]))
    return sorted(((word, exp(score) / total) for word, score in scores.items()), key=lambda pair: -pair[1])
