"""Scores by error type and by rule."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from scorer.files.counts import f_score
from scorer.files.error_types import five_type, operation_of, split_operation
from scorer.files.m2 import GoldEdit
from scorer.files.records import SentenceScore
from scorer.files.selection import Selection
from scorer.measures.edit_types import gold_type

# For each type, and each sentence that has it, the four counts of a Row.
Tallies = dict[str, dict[int, list[int]]]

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

    def to_dict(self, beta: float) -> dict[str, float | None]:
        return {**self._asdict(), "precision": self.precision, "recall": self.recall, "f": self.f(beta)}


def total(rows: Iterable[Sequence[int]]) -> Row:
    return Row(*map(sum, zip(Row(0, 0), *rows, strict=True)))


def category(edit: GoldEdit, selection: Selection, level: int | None) -> str:
    """The edit's row in a table: a chosen type, or else the gold's name for it at one of three levels."""
    if level is None and (chosen := selection.name_for(edit)):
        return chosen
    name = selection.naming.translated(edit) or edit.type or UNNAMED
    if level is None or name == "UNK":
        return name
    operation, kind = split_operation(name)
    operation = operation or operation_of(edit)
    return (operation, kind, f"{operation}:{kind}")[level - 1]


def type_tallies(sentences: Sequence[SentenceScore], selection: Selection, level: int | None) -> Tallies:
    """A right edit counts under the gold's type, and a wrong one under its own."""
    own_types = {edit.type for sentence in sentences for edit, _ in sentence.system}

    def label(edit: GoldEdit) -> str:
        # A system that says ArtOrDet shares a row with a gold file that says M:DET.
        five = None if level or selection.types else five_type(edit.type)
        return five if five and five in own_types else category(edit, selection, level)

    tallies: Tallies = defaultdict(lambda: defaultdict(lambda: [0, 0, 0, 0]))
    for index, sentence in enumerate(sentences):
        for edit, correct in sentence.system:
            if correct is not None:
                name = label(edit._replace(type=gold_type(edit, sentence)) if correct else edit)
                tallies[name][index][0] += correct
                tallies[name][index][1] += 1
        for edit, found in sentence.gold:
            counts = tallies[label(edit)][index]
            counts[2] += found
            counts[3] += 1
    return {name: dict(own) for name, own in tallies.items()}


def summed(tallies: Tallies) -> dict[str, Row]:
    rows = {name: total(own.values()) for name, own in tallies.items()}
    return dict(sorted(rows.items(), key=lambda item: (-item[1].gold, -item[1].proposed, item[0])))


def by_rule(sentences: Sequence[SentenceScore]) -> dict[str, Row]:
    verdicts = [
        (edit.rule or UNNAMED, correct)
        for sentence in sentences
        for edit, correct in sentence.system
        if correct is not None
    ]
    correct = Counter(name for name, right in verdicts if right)
    proposed = Counter(name for name, _ in verdicts)
    names = sorted(proposed, key=lambda name: (-proposed[name], name))
    return {name: Row(correct[name], proposed[name]) for name in names}
