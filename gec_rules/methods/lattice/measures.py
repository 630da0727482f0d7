"""The paper's two measures."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import NamedTuple

from gec_rules.edit import Edit, trimmed


class Change(NamedTuple):
    """An edit in a numbered sentence, in lower case."""

    sentence: int
    start: int
    end: int
    text: str


def changes_of(sentences: Sequence[list[str]], edits: Sequence[Iterable[Edit]]) -> dict[Change, float]:
    """Each edit, less any word that it only recases, with its confidence."""
    found = {}
    for number, (words, own) in enumerate(zip(sentences, edits, strict=True)):
        for edit in own:
            start, end, new = trimmed(words, edit.start, edit.end, edit.replacement)
            found[Change(number, start, end, " ".join(new))] = edit.confidence
    return found


def relative_improvement(changes: Collection[Change], gold: Collection[Change]) -> int:
    """Words made right, less right words made wrong. One wrong word in place of another changes nothing."""
    wrong_places = {change[:3] for change in gold}
    return sum((change in gold) - (change[:3] not in wrong_places) for change in changes)


def precision_at(recall: float, changes: Mapping[Change, float], gold: Collection[Change]) -> float | None:
    """The precision of the surest changes that reach this recall; None if even all of them fall short."""
    right = 0
    for made, change in enumerate(sorted(changes, key=lambda own: -changes[own]), 1):
        right += change in gold
        if right >= recall * len(gold):
            return right / made
    return None
