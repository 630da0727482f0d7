"""Learners' slips of spelling."""

from random import Random

from gec_rules.rules.fixes import rewrite
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.spoilers import Errors, spoiler
from gec_rules.syntax.sentence import Token

RATE, LEAST_LETTERS = 0.015, 5


@spoiler("words")
def misspellings(word: Token, lexicon: Lexicon, random: Random) -> Errors:
    """A letter is lost, doubled or swapped with the next, or a vowel is changed."""
    text = word.text
    if len(text) < LEAST_LETTERS or not (text.isalpha() and text.islower()):
        return []
    at = random.randrange(1, len(text) - 1)
    letter, following = text[at], text[at + 1]
    vowel = random.choice("aeiou") if letter in "aeiouy" else ""
    middle = random.choice([following, letter * 2 + following, following + letter, vowel + following])
    wrong = text[:at] + middle + text[at + 2 :]
    return [] if wrong in lexicon.spellings.common else [(RATE, "Spell", [rewrite(word, wrong)])]
