"""Errors in one class of words: found in real pairs, counted into a phrase table, and made up from it."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from random import Random
from typing import NamedTuple

from gec_rules.methods.common.alignment import operations, runs
from gec_rules.methods.common.function_words import plain
from gec_rules.methods.lattice.table import ARTICLES, NOTHING, Confusions, Slot, Tagged, fits
from gec_rules.rules.preposition.spoiling import CONFUSIONS, NEEDLESS_PREPOSITIONS

# Model-written, like the confusions of prepositions: for training with no learner corpus.
ARTICLE_RATES = {
    ("", "the"): 0.06, ("a", "the"): 0.008, ("", "a"): 0.1, ("the", "a"): 0.03, ("an", "a"): 0.004,
    ("", "an"): 0.1, ("the", "an"): 0.03, ("a", "an"): 0.04, ("the", ""): 0.012, ("a", ""): 0.004,
}  # fmt: skip
LOST_PREPOSITION, NEEDLESS_PREPOSITION = 0.015, 0.005


class Error(NamedTuple):
    """`wrong` stands for the right sentence's word at `position`, or before it if `right` is `NOTHING`."""

    position: int
    wrong: str
    right: str


class Spoilt(NamedTuple):
    """A right sentence, and the errors that a writer made in it."""

    right: Tagged
    errors: list[Error]

    def written(self) -> tuple[Tagged, list[Slot]]:
        """The sentence with its errors, and the slot at which to correct each."""
        words, tags, slots, shift = list(self.right.words), list(self.right.tags), [], 0
        for position, wrong, right in self.errors:
            span = slice(position + shift, position + shift + bool(right))
            words[span] = [wrong] * bool(wrong)
            tags[span] = ["DT" if wrong in ARTICLES else "IN"] * bool(wrong)
            slots.append(Slot(span.start, wrong))
            shift += bool(wrong) - bool(right)
        return Tagged(words, tags), slots


def class_errors(wrong: Sequence[str], right: Sequence[str], word_class: Collection[str]) -> list[Error]:
    """The differences that involve only words of the class. As in the paper, the rest count as corrected."""
    wrong, right = list(map(plain, wrong)), list(map(plain, right))
    errors = []
    for steps in runs(operations(wrong, right)):
        found = [Error(at, "".join(wrong[start:end]), "".join(right[at:to])) for start, end, at, to in steps]
        if all(word == NOTHING or word in word_class for error in found for word in error[1:]):
            errors += found
    return errors


def count_confusions(
    corpus: Sequence[Spoilt], word_class: Collection[str], insert: str, alternatives: int
) -> Confusions:
    """Each wrong phrase keeps its commonest corrections. Rates are relative frequencies."""
    places = Confusions(word_class, {}, insert)
    chances = Counter(word for own in corpus for word in own.right.words)
    gaps = [
        (own.right, slot.position) for own in corpus for slot in places.slots(own.right) if not slot.wrong
    ]
    found: dict[str, Counter[str]] = defaultdict(Counter)
    for own in corpus:
        for error in own.errors:
            found[error.wrong][error.right] += 1
    rates = {
        (wrong, right): count
        / max(chances[right] if right else sum(fits(wrong, *gap) for gap in gaps), count)
        for wrong, rights in found.items()
        for right, count in rights.most_common(alternatives)
    }
    return Confusions(word_class, rates, insert)


def written_confusions(word_class: Collection[str], insert: str, alternatives: int) -> Confusions:
    rates: dict[tuple[str, str], float] = defaultdict(float, ARTICLE_RATES)
    for right, (rate, wrongs) in CONFUSIONS.items():
        rates[NOTHING, right] = LOST_PREPOSITION
        for wrong in wrongs.split():
            rates[wrong, right] += rate / len(wrongs.split())
    for wrong in NEEDLESS_PREPOSITIONS:
        rates[wrong, NOTHING] += NEEDLESS_PREPOSITION / len(NEEDLESS_PREPOSITIONS)
    kept, taken = {}, Counter[str]()
    # Deletions first; the other lists have the commonest right word first already.
    for pair in sorted(rates, key=lambda own: own[1] != NOTHING):
        if all(word == NOTHING or word in word_class for word in pair) and taken[pair[0]] < alternatives:
            taken[pair[0]] += 1
            kept[pair] = rates[pair]
    return Confusions(word_class, kept, insert)


def pseudo_errors(
    sentences: Iterable[Tagged], confusions: Confusions, magnification: float, seed: int
) -> Iterator[Spoilt]:
    """The phrase table applied backwards, at its rates times the magnification."""
    random, slips = Random(seed), defaultdict(list)
    for (wrong, right), rate in sorted(confusions.rates.items()):
        slips[right].append((wrong, rate * magnification))
    for sentence in sentences:
        errors = []
        for position, right in confusions.slots(sentence):
            draw = random.random()
            for wrong, rate in slips.get(right, ()):
                if (right or fits(wrong, sentence, position)) and (draw := draw - rate) < 0:
                    errors.append(Error(position, wrong, right))
                    break
        yield Spoilt(sentence, errors)


def training_example(spoilt: Spoilt, confusions: Confusions) -> tuple[Tagged, dict[Slot, str]]:
    """The wrong sentence and its corrections. An error that no path could undo is not made."""
    while spoilt.errors:
        sentence, slots = spoilt.written()
        present, gold, kept = set(confusions.slots(sentence)), {}, []
        for slot, error in zip(slots, spoilt.errors, strict=True):
            if slot in present and slot not in gold and error.right in confusions.options(sentence, slot):
                gold[slot] = error.right
                kept.append(error)
        if kept == spoilt.errors:
            return sentence, gold
        spoilt = Spoilt(spoilt.right, kept)
    return spoilt.right, {}
