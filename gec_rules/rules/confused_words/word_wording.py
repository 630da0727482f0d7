"""The place of a word from a small set, in words."""

from gec_rules.rules.confused_words.word_features import next_noun
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.wording import named, neighbours
from gec_rules.syntax.sentence import Token


def word_clue(word: Token, part: str, lexicon: Lexicon) -> str | None:
    return (
        named("noun", next_noun(word)) + " after it"
        if part == "next"
        else neighbours(word.before, word.after, part)
    )
