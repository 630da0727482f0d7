"""Word-level Levenshtein alignment."""

from collections.abc import Sequence
from typing import NamedTuple

from gec_rules.methods.phrases.matching import shared_ends


class Difference(NamedTuple):
    """The wrong sentence's words `start` to `end` become the right one's `right_start` to `right_end`."""

    start: int
    end: int
    right_start: int
    right_end: int


def operations(wrong: Sequence[str], right: Sequence[str]) -> list[Difference]:
    """A shortest list of insertions, deletions and substitutions of one word each."""
    before, after = shared_ends(wrong, right)
    wrong, right = wrong[before : len(wrong) - after], right[before : len(right) - after]
    costs = [list(range(len(right) + 1))]
    for word in wrong:
        above = costs[-1]
        row = [above[0] + 1]
        for other, diagonal, up in zip(right, above, above[1:], strict=False):
            row.append(diagonal if word == other else 1 + min(diagonal, up, row[-1]))
        costs.append(row)
    found = []
    i, j = len(wrong), len(right)
    while i or j:
        if i and j and wrong[i - 1] == right[j - 1]:
            i, j = i - 1, j - 1
            continue
        # On a tie a substitution wins, which keeps two swapped words in one difference.
        lost, gained = next(
            (down, across)
            for down, across in ((1, 1), (1, 0), (0, 1))
            if i >= down and j >= across and costs[i - down][j - across] + 1 == costs[i][j]
        )
        found.append(Difference(before + i - lost, before + i, before + j - gained, before + j))
        i, j = i - lost, j - gained
    return found[::-1]


def runs(steps: Sequence[Difference]) -> list[list[Difference]]:
    """Operations in groups, with unchanged words between one group and the next."""
    groups: list[list[Difference]] = []
    for step in steps:
        if groups and groups[-1][-1].end == step.start:
            groups[-1].append(step)
        else:
            groups.append([step])
    return groups


def joined(steps: Sequence[Difference]) -> Difference:
    return Difference(steps[0].start, steps[-1].end, steps[0].right_start, steps[-1].right_end)
