"""Boosted decision trees as plain arrays, so that correcting needs no library to run them."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from scorer.errors import InputError

ROWS_AT_ONCE = 256


@dataclass(frozen=True)
class Forest:
    """Complete binary trees in heap order: one row of splits, and one of leaves, for each tree.

    `columns` counts in `signals`, the names of those that the forest reads.
    """

    signals: tuple[str, ...]
    columns: np.ndarray
    thresholds: np.ndarray
    leaves: np.ndarray

    def log_odds(self, signals: Mapping[str, np.ndarray], chosen: np.ndarray) -> np.ndarray:
        if unknown := [name for name in self.signals if name not in signals]:
            raise InputError(
                f"the pack reads a signal that this release lacks, {unknown[0]}; upgrade gec-rules"
            )
        rows = np.column_stack([signals[name][chosen] for name in self.signals])
        parts = [self._sum(rows[start : start + ROWS_AT_ONCE]) for start in range(0, len(rows), ROWS_AT_ONCE)]
        return np.concatenate(parts)

    def _sum(self, rows: np.ndarray) -> np.ndarray:
        trees, width = self.leaves.shape
        tree_starts, row_starts = np.arange(trees) * width, np.arange(len(rows))[:, None] * rows.shape[1]
        node = np.ones((len(rows), trees), np.intp)
        for _ in range(width.bit_length() - 1):
            at = tree_starts + node
            node += node + (rows.take(row_starts + self.columns.take(at)) > self.thresholds.take(at))
        return np.asarray(self.leaves.take(tree_starts + node - width).sum(axis=1, dtype=np.float64))
