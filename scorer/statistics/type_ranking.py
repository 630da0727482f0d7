"""Systems side by side for each error type, each tested against the best at it."""

from functools import partial
from typing import Any, NamedTuple

import numpy as np

from scorer.statistics.breakdown import Row, total
from scorer.statistics.ranking import Ranking
from scorer.statistics.significance import Array, Resampling


class Standing(NamedTuple):
    """A system at one type. `p_value` is against the first of the best, and None for those."""

    row: Row
    f: float
    is_best: bool
    p_value: float | None

    def to_dict(self, beta: float) -> dict[str, Any]:
        return self.row.to_dict(beta) | {"f": self.f, "best": self.is_best, "p_value_best": self.p_value}


def table_level(ranking: Ranking, level: int | None) -> int | None:
    """Unless told, the rows are the chosen types, or else the gold's with no operation."""
    return level or (None if ranking.entries[0].score.options.types else 2)


def rank_by_type(ranking: Ranking, level: int | None = None) -> dict[str, dict[str, Standing]]:
    """For each type that the gold has, commonest first, the standing of each system by name."""
    tallies = {entry.name: entry.score.type_tallies(table_level(ranking, level)) for entry in ranking.entries}
    measure = partial(_f, beta=ranking.beta)
    table = {}
    for kind in sorted({kind for own in tallies.values() for kind in own}):
        systems = [own.get(kind, {}) for own in tallies.values()]
        rows = [total(own.values()) for own in systems]
        if not any(row.gold for row in rows):
            continue
        sentences = sorted({index for own in systems for index in own})
        counts = np.array([[own.get(index, Row(0, 0)) for own in systems] for index in sentences], float)
        resampling = Resampling(counts, measure, ranking.samples, ranking.seed)
        values = measure(counts.sum(axis=0)).round(12).tolist()
        best = values.index(top := max(values))
        table[kind] = {
            name: Standing(row, f, f == top > 0, None if f == top else resampling.p_value(best, index))
            for index, (name, row, f) in enumerate(zip(tallies, rows, values, strict=True))
        }
    return dict(sorted(table.items(), key=lambda item: -sum(own.row.gold for own in item[1].values())))


def _f(counts: Array, beta: float) -> Array:
    """F from the counts of a Row. With no right edit it is 0."""
    correct, proposed, found, gold = np.moveaxis(counts, -1, 0)
    size = beta**2 * correct * gold + found * proposed
    return np.divide((1 + beta**2) * correct * found, size, out=np.zeros_like(size), where=size > 0)
