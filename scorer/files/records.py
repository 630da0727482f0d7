"""What scoring found in one sentence."""

from typing import Any, NamedTuple

from scorer.files.counts import Counts
from scorer.files.m2 import GoldEdit

Tokens = tuple[str, ...]
Span = tuple[int, int]


class ProposedEdit(NamedTuple):
    """An edit as the measure counts it. A flagged span has no correction."""

    start: int
    end: int
    correction: str | None
    matched: bool


class GoldVerdict(NamedTuple):
    edit: GoldEdit
    found: bool


class SystemVerdict(NamedTuple):
    """One of the system's own edits. `correct` is None if it counts neither for nor against."""

    edit: GoldEdit
    correct: bool | None


class SentenceScore(NamedTuple):
    """A sentence scored against the chosen annotator.

    `system` is empty unless the system's own edits are known. `changed` is where MaxMatch found that
    corrected text differs from the source, without the unchanged words inside merged wrong edits.
    """

    annotator: int
    counts: Counts
    proposed: tuple[ProposedEdit, ...]
    gold: tuple[GoldVerdict, ...]
    system: tuple[SystemVerdict, ...] = ()
    changed: tuple[Span, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        return {
            "annotator": self.annotator,
            **self.counts._asdict(),
            "proposed_edits": [edit._asdict() for edit in self.proposed],
            "gold_edits": [_edit_dict(edit) | {"found": found} for edit, found in self.gold],
            "system_edits": [_edit_dict(edit) | {"correct": correct} for edit, correct in self.system],
        }


def _edit_dict(edit: GoldEdit) -> dict[str, Any]:
    return edit._asdict() | {"corrections": list(edit.corrections)}
