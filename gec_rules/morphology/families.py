"""Words of one family: `success`, `successful`, `successfully`, `succeed`. None where we know of none."""

import re
from collections.abc import Iterable
from functools import cache, lru_cache
from typing import NamedTuple

from gec_rules.morphology import dictionary
from gec_rules.morphology.wordlists import rows, words

# An adjective's ending, and what its adverb has in its place.
ADVERB_ENDINGS = (("", "ly"), ("y", "ily"), ("le", "ly"), ("ic", "ically"), ("ue", "uly"), ("ll", "lly"))
# With -ly, these mean something else.
FALSE_ADVERBS = words("hardly lately nearly highly shortly barely scarcely lastly likely presently justly")
# Adjectives of two syllables that take -er and -est although they do not end in -y.
SHORT_ADJECTIVES = words("simple narrow quiet gentle clever")


class Family(NamedTuple):
    noun: str
    adjective: str
    verb: str


@cache
def families() -> dict[str, Family]:
    """Each word's family, from `lexicons/families.tsv`."""
    found: dict[str, Family] = {}
    for fields in rows("families.tsv"):
        family = Family(*(field.strip("-") for field in fields))
        for word in filter(None, family):
            found.setdefault(word, family)
    return found


@lru_cache(50_000)
def can_be(word: str, word_class: str) -> bool:
    """Whether the dictionary has a lower-case word as a `noun`, `verb`, `adj` or `adv`."""
    return bool(dictionary.lemmas(word, word_class))


def _derived(word: str, endings: Iterable[tuple[str, str]], word_class: str) -> str | None:
    made = (word.removesuffix(old) + new for old, new in endings if word.endswith(old))
    return next((own for own in made if can_be(own, word_class)), None)


@lru_cache(20_000)
def adverb_of(adjective: str) -> str | None:
    if adjective == "good":
        return "well"
    adverb = _derived(adjective, ADVERB_ENDINGS, "adv")
    return None if adverb in FALSE_ADVERBS else adverb


@lru_cache(20_000)
def adjective_of(adverb: str) -> str | None:
    """The adjective in an -ly adverb that is no adjective itself."""
    if adverb in FALSE_ADVERBS or can_be(adverb, "adj"):
        return None
    return _derived(adverb, [(new, old) for old, new in ADVERB_ENDINGS], "adj")


def _is_short(adjective: str) -> bool:
    syllables = len(re.findall("[aeiouy]+", adjective.removesuffix("e"))) + adjective.endswith("ble")
    return syllables <= 1 + adjective.endswith("y") or adjective in SHORT_ADJECTIVES


@lru_cache(20_000)
def degrees_of(adjective: str) -> tuple[str, str] | None:
    """The comparative and the superlative of a short word. Long ones take `more` and `most`."""
    columns = dictionary.forms(adjective, "adj") or dictionary.forms(adjective, "adv")
    if len(columns) < 2 or not all(columns) or not _is_short(adjective):
        return None
    return columns[0][0], columns[1][0]


@lru_cache(20_000)
def degree_of(word: str) -> tuple[str, int]:
    """The plain form, with 1 for a comparative, 2 for a superlative and otherwise 0."""
    for plain in dictionary.lemmas(word, "adj"):
        for degree, spellings in enumerate(dictionary.forms(plain, "adj"), 1):
            if word != plain and word in spellings:
                return plain, degree
    return word, 0
