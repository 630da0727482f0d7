"""What the tree and the other commas say of a gap."""

from typing import NamedTuple

from gec_rules.rules.choices import Scene, Site, label_code
from gec_rules.syntax.sentence import Token


def _phrase_ending_at(word: Token, gap: int) -> Token:
    while word.head and word.head.index < gap and word.head.head:
        word = word.head
    return word


class CommaSignals(NamedTuple):
    closed_phrase: float
    closed_phrase_length: float
    closes_opening_phrase: float
    opened_phrase: float
    opens_subject: float
    words_since_comma: float
    words_until_comma: float

    @classmethod
    def of(cls, site: Site, option: int, scene: Scene) -> "CommaSignals":
        word: Token = site.choice.view
        last = word.before.before if word.before.text == "," else word.before
        closed, opened = _phrase_ending_at(last, word.index), word
        opens_subject = word.label in ("nsubj", "expl")
        while opened.head and opened.head.leftmost is word:
            opened = opened.head
            opens_subject |= opened.label == "nsubj"
        return cls(
            label_code(closed),
            last.index - closed.leftmost.index,
            closed.leftmost.index == 0 and closed.head.index >= word.index,
            label_code(opened),
            opens_subject,
            _distance_to_comma(last, "before"),
            _distance_to_comma(word, "after"),
        )


def _distance_to_comma(word: Token, direction: str) -> int:
    for distance in range(12):
        if not word or word.text == ",":
            return distance if word else 20
        word = getattr(word, direction)
    return 12
