"""`a` or `an`, by the sound that the next word begins with."""

import re
from functools import cache

from gec_rules.morphology.dictionary import is_known
from gec_rules.morphology.wordlists import rows

VOWEL_NAMED_LETTERS = "aefhilmnorsx"
EITHER = frozenset({"a", "an"})
A, AN = frozenset({"a"}), frozenset({"an"})
SPELT_VOWEL_SAID_CONSONANT = re.compile(r"eu|ew|on[c]?e(?![ir])|uni(?![dmn])|u[bcfgkrstv][aeiou]")
SILENT_H = re.compile(r"hour|hono|honest|heir")
# No English word opens with these, so they are read letter by letter: mp3, html, sms.
UNPRONOUNCEABLE = re.compile(r"[^aeiouy]+s?$|[fhlmnrx][^aeiouyrlhwjnc]")


@cache
def _exceptions() -> dict[str, frozenset[str]]:
    """CMUdict's answers where spelling misleads, with our own list over them."""
    table = rows("sounds-cmudict.tsv") + rows("sounds.tsv")
    return {word: frozenset(articles.split("/")) for word, articles in table}


def by_spelling(word: str) -> frozenset[str]:
    if len(word) == 1 or UNPRONOUNCEABLE.match(word):
        return AN if word[0] in VOWEL_NAMED_LETTERS else A
    is_vowel = word[0] in "aeiou" and not SPELT_VOWEL_SAID_CONSONANT.match(word)
    return AN if is_vowel or SILENT_H.match(word) else A


def indefinite_articles(word: str) -> frozenset[str]:
    """The forms that may stand before a word: both, if speakers differ or we cannot tell."""
    if number := re.match(r"[$£€]?(\d[\d,]*)", word):
        return _before_number(number[1])
    letters = re.match(r"[A-Za-z]+(?![^\W\d_])", word)
    if not letters:
        return EITHER
    part, lower = letters[0], letters[0].lower()
    if len(part) > 1 and part[:2].isupper():
        return _before_capitals(part.removesuffix("s"))
    if re.match(r"[fhlmnrsx][A-Z]", part):  # mRNA, fMRI
        return AN
    return _exceptions().get(lower) or by_spelling(lower)


def indefinite_article(word: str) -> str:
    forms = indefinite_articles(word)
    return "a" if "a" in forms else "an"


def _before_number(digits: str) -> frozenset[str]:
    plain = digits.replace(",", "")
    if plain[:2] in ("11", "18") and len(digits) == 4 == len(plain):
        return AN  # a year, or "eleven hundred"
    return AN if plain[0] == "8" or (plain[:2] in ("11", "18") and len(plain) % 3 == 2) else A


def _before_capitals(capitals: str) -> frozenset[str]:
    """An initialism is read by its letters, an acronym or a shouted word as a word."""
    lower = capitals.lower()
    as_letters, as_word = by_spelling(lower[0]), _exceptions().get(lower) or by_spelling(lower)
    if capitals in _exceptions():
        return _exceptions()[capitals]
    if len(capitals) > 3 and is_known(lower):
        return as_word
    could_be_word = len(capitals) > 2 and re.match(r"(s[chklmnptw]|f[lr]|.)[aeiou].", lower)
    return as_letters | as_word if could_be_word else as_letters
