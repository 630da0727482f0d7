"""The place of a relative pronoun, in words."""

from gec_rules.rules.confused_words.word_wording import word_clue
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.wording import Wording, neighbours
from gec_rules.syntax.sentence import Token


def _clue(word: Token, part: str, lexicon: Lexicon) -> str | None:
    if part == "noun":
        return neighbours(word.before.before if word.before.text == "," else word.before, word.after, "left")
    return word_clue(word, part, lexicon)


WORDING = Wording(_clue)
