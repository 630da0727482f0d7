"""The phrase table: what each word of the class may become, and where a word may be inserted."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from gec_rules.methods.common.function_words import PREPOSITIONS
from gec_rules.morphology.wordlists import words

NOTHING = ""
ARTICLES = words("a an the")
DEFAULT_CLASS = ARTICLES | PREPOSITIONS
OPENS_NOUN_PHRASE = words("NN NNS NNP NNPS JJ JJR JJS CD DT PDT PRP PRP$ VBG")
TAKES_NO_ARTICLE = words("DT PDT PRP PRP$")
INSIDE_NOUN_PHRASE = words("DT PDT PRP$ JJ JJR JJS POS CD HYPH $")


class Tagged(NamedTuple):
    """A sentence in lower case."""

    words: Sequence[str]
    tags: Sequence[str]


def _before_nouns(left: str, right: str) -> bool:
    if right not in OPENS_NOUN_PHRASE:
        return False
    # "afraid _ the dark": after an adjective, a determiner opens a new phrase.
    is_new = left.startswith("JJ") and right in ("DT", "PRP$", "PRP")
    return is_new or not (left in INSIDE_NOUN_PHRASE or left[:2] == right[:2] == "NN")


# Each takes the tags on either side of a gap.
INSERTION_PLACES = {
    "before-nouns": _before_nouns,
    "after-nouns": lambda left, right: left.startswith("NN"),
    "anywhere": lambda left, right: True,
}


class Slot(NamedTuple):
    """A word of the input, or the gap before it if `wrong` is `NOTHING`."""

    position: int
    wrong: str


def fits(word: str, sentence: Tagged, gap: int) -> bool:
    """No article goes before a determiner, and no preposition after another. This halves the lattice."""
    if word in ARTICLES:
        return sentence.tags[gap] not in TAKES_NO_ARTICLE
    return not (word in PREPOSITIONS and gap and sentence.words[gap - 1] in PREPOSITIONS)


class Confusions:
    """`rates[wrong, right]` is how often writers put `wrong` where `right` belongs."""

    def __init__(
        self, word_class: Iterable[str], rates: Mapping[tuple[str, str], float], insert: str
    ) -> None:
        if insert not in INSERTION_PLACES:
            raise ValueError(f"unknown place for insertions: {insert!r}")
        self.word_class, self.rates, self.insert = frozenset(word_class), dict(rates), insert
        self._options: dict[str, tuple[str, ...]] = {}
        for wrong, right in sorted(rates):
            self._options[wrong] = (*self._options.get(wrong, (wrong,)), right)

    def options(self, sentence: Tagged, slot: Slot) -> tuple[str, ...]:
        """What may stand in the slot, beginning with what does. Empty if it cannot change."""
        found = self._options.get(slot.wrong, ())
        if slot.wrong == NOTHING:
            found = tuple(word for word in found if fits(word, sentence, slot.position))
        return found if len(found) > 1 else ()

    def slots(self, sentence: Tagged) -> Iterator[Slot]:
        """Every word, and every gap where one may be inserted, in order."""
        is_open, left = INSERTION_PLACES[self.insert], ""
        for position, (word, tag) in enumerate(zip(*sentence, strict=True)):
            if is_open(left, tag):
                yield Slot(position, NOTHING)
            yield Slot(position, word)
            left = tag
