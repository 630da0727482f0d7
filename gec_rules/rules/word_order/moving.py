"""The change that word order rules share."""

from collections.abc import Sequence

from gec_rules.rules.fixes import Change
from gec_rules.syntax.sentence import NOTHING, Token


def moved_back(start: Token, first: Token, last: Token = NOTHING) -> list[Change]:
    """The words `first` to `last` go before `start`, in one edit."""
    last = last or first
    moving, passed = [*first.until(last), last], list(start.until(first))
    return in_order([*moving, *passed])


def in_order(order: Sequence[Token]) -> list[Change]:
    """Neighbouring words take this order. A sentence's capital stays at its start."""
    places = sorted(order, key=lambda word: word.index)
    opener = places[0]
    has_capital = opener.text.istitle() and not opener.before.is_word
    texts = [
        word.lower if word is opener and has_capital and not word.is_name and word.lower != "i" else word.text
        for word in order
    ]
    if has_capital:
        texts[0] = texts[0][0].upper() + texts[0][1:]
    return [
        Change("replace", place, text, word.tag)
        for place, text, word in zip(places, texts, order, strict=True)
    ]
