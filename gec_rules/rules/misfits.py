"""What a rule on "spellings" is given."""

from typing import NamedTuple

from gec_rules.syntax.sentence import Sentence, Token


class Misfit(NamedTuple):
    """A word that is not common as it is written, or a first word in lower case. There is no tree yet.

    `variety` is "british" or "american", if the text round it shows one.
    """

    head: Token
    sentence: Sentence
    variety: str | None

    @property
    def opens_sentence(self) -> bool:
        """It is the first word, and the first word needs a capital."""
        sentence = self.sentence
        is_whole = sentence.tokens[-1].text in (".", "?", "!") or len(sentence) > 5
        return self.head.index == 0 and not sentence.is_fragment and len(sentence) > 2 and is_whole
