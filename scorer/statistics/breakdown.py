"""Scores by error type and by rule."""

from collections import Counter
from collections.abc import Callable, Sequence
from typing import NamedTuple

from scorer.files.counts import f_score
from scorer.files.error_types import TypeSelection, five_type
from scorer.files.m2 import GoldEdit
from scorer.files.records import SentenceScore

UNNAMED = "(none)"


class Row(NamedTuple):
    """`correct` of the system's `proposed` edits were right; `found` of the `gold` edits were made.

    A measure with nothing to divide by is None.
    """

    correct: int
    proposed: int
    found: int = 0
    gold: int = 0

    @property
    def precision(self) -> float | None:
        return self.correct / self.proposed if self.proposed else None

    @property
    def recall(self) -> float | None:
        return self.found / self.gold if self.gold else None

    def f(self, beta: float) -> float | None:
        return (
            None
            if self.precision is None or self.recall is None
            else f_score(self.precision, self.recall, beta)
        )


def by_type(sentences: Sequence[SentenceScore], selection: TypeSelection | None) -> dict[str, Row]:
    own_types = {edit.type for sentence in sentences for edit, _ in sentence.system}

    def label(edit: GoldEdit) -> str:
        if selection and (name := selection.name_for(edit)):
            return name
        # A system that says ArtOrDet shares a row with a gold file that says M:DET.
        five = five_type(edit.type)
        return five if five and five in own_types else edit.type or UNNAMED

    correct, proposed = _tally_system(sentences, label)
    verdicts = [(label(edit), found) for sentence in sentences for edit, found in sentence.gold]
    gold = Counter(name for name, _ in verdicts)
    found = Counter(name for name, was_found in verdicts if was_found)
    names = sorted(gold | proposed, key=lambda name: (-gold[name], -proposed[name], name))
    return {name: Row(correct[name], proposed[name], found[name], gold[name]) for name in names}


def by_rule(sentences: Sequence[SentenceScore]) -> dict[str, Row]:
    correct, proposed = _tally_system(sentences, lambda edit: edit.rule or UNNAMED)
    names = sorted(proposed, key=lambda name: (-proposed[name], name))
    return {name: Row(correct[name], proposed[name]) for name in names}


def _tally_system(
    sentences: Sequence[SentenceScore], label: Callable[[GoldEdit], str]
) -> tuple[Counter[str], Counter[str]]:
    verdicts = [
        (label(edit), correct)
        for sentence in sentences
        for edit, correct in sentence.system
        if correct is not None
    ]
    return Counter(name for name, correct in verdicts if correct), Counter(name for name, _ in verdicts)
