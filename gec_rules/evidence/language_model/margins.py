"""How much likelier a model finds a sentence with an edit than without it, as a log ratio."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from gec_rules.evidence.language_model.loading import LoadedModel
from gec_rules.evidence.language_model.passes import Reading
from gec_rules.evidence.language_model.spacing import spaced

WORDS_BEFORE, WORDS_AFTER, MASKED_REACH = 20, 5, 7
# On either side of the place where two texts part. Only junk, such as a run of symbols, comes near it.
MOST_PIECES = 100
FULL_STOPS = (".", "?", "!")

Ids = tuple[int, ...]


class Question(NamedTuple):
    """Is the sentence better with `new` in place of its words `start` to `end`?"""

    words: list[str]
    start: int
    end: int
    new: list[str]

    @property
    def corrected(self) -> list[str]:
        return self.words[: self.start] + self.new + self.words[self.end :]


class Verdict(NamedTuple):
    """An edit may beat a bad original and still be wrong, so the new text is also rated by itself.

    `opening` is the log probability of its first two pieces, and `weakest` that of its least likely one.
    """

    margin: float
    opening: float
    weakest: float


def verdicts(model: LoadedModel, questions: Sequence[Question]) -> list[Verdict]:
    windows = dict((_masked_windows if model.is_masked else _causal_windows)(questions))
    encoded = model.encode([text for pair in windows.values() for text in pair])
    pieces: list[tuple[list[float], list[float]]] = [([], []) for _ in questions]
    readings, owners = [], []
    for number, old, new in zip(windows, encoded[::2], encoded[1::2], strict=True):
        for side, ids, other in ((0, old, new), (1, new, old)) if old != new else ():
            own = (
                _masked(ids, other, model.tokenizer.mask_token_id) if model.is_masked else _causal(ids, other)
            )
            readings += own
            owners += [pieces[number][side]] * len(own)
    for owner, values in zip(owners, model.log_probabilities(readings), strict=True):
        owner += values
    return [Verdict(sum(new) - sum(old), sum(new[:2]), min(new, default=0.0)) for old, new in pieces]


def _texts(question: Question, opening: int, words_after: int) -> tuple[str, str]:
    """Without and with the edit, from the same word to the same word."""
    old = spaced(question.words)[opening : question.end + words_after]
    new = spaced(question.corrected)[opening : question.start + len(question.new) + words_after]
    return "".join(old), "".join(new)


def _masked_windows(questions: Sequence[Question]) -> Iterator[tuple[int, tuple[str, str]]]:
    for number, question in enumerate(questions):
        yield number, _texts(question, max(0, question.start - MASKED_REACH), MASKED_REACH)


def _causal_windows(questions: Sequence[Question]) -> Iterator[tuple[int, tuple[str, str]]]:
    """In the order of the text. Edits near each other open at the same word, so that it is read once."""
    sentences: dict[int, list[int]] = defaultdict(list)
    for number, question in enumerate(questions):
        sentences[id(question.words)].append(number)
    for numbers in sentences.values():
        for number in sorted(numbers, key=lambda number: questions[number].start):
            words, start, end, _ = question = questions[number]
            opening = max(0, start // WORDS_BEFORE - 1) * WORDS_BEFORE
            old, new = _texts(question, opening, WORDS_AFTER)
            # Unless the model is told that the text ends, whatever is added at its end can only lose.
            is_closed = end < len(words) and words[-1] in FULL_STOPS
            ending = "\n" if end + WORDS_AFTER > len(words) and not is_closed else ""
            yield number, (old + ending, new + ending)


def _shared_length(one: Ids, other: Ids) -> int:
    pairs = enumerate(zip(one, other, strict=False))
    return next((at for at, (own, theirs) in pairs if own != theirs), min(len(one), len(other)))


def _causal(ids: Ids, other: Ids) -> list[Reading]:
    """The pieces from where the two texts part. The last is predicted, but need not be read."""
    fork = _shared_length(ids, other)
    before, after = (ids[0], *ids[1:fork][-MOST_PIECES:]), ids[fork : fork + MOST_PIECES]
    return [Reading(before + after[:-1], list(enumerate(after, len(before) - 1)))]


def _masked(ids: Ids, other: Ids, mask: int) -> list[Reading]:
    """The pieces that differ are masked one at a time; so are their two neighbours, if the lengths differ."""
    spare = int(len(ids) != len(other))
    first = _shared_length(ids, other)
    last = len(ids) - _shared_length(ids[first:][::-1], other[first:][::-1])
    readings = []
    for at in range(max(1, first - spare), min(last + spare, len(ids) - 1)):
        before, after = (ids[0], *ids[1:at][-MOST_PIECES:]), (*ids[at + 1 : -1][:MOST_PIECES], ids[-1])
        readings.append(Reading((*before, mask, *after), [(len(before), ids[at])]))
    return readings
