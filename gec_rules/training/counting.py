"""Counting hashes over many shards, in memory that does not grow with their number.

A shard's count is a sorted array with each hash in an entry's high half and its count in the low half.
"""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

ENTRIES_AT_ONCE, LEAST_COUNT = 6_000_000, 2
HALF, LOW_HALF = np.uint64(32), np.uint64(0xFFFFFFFF)


class Part(NamedTuple):
    """The hashes from `low` up to `high`, of which the commonest `limit` are wanted."""

    files: Sequence[Path]
    low: int
    high: int
    limit: int


def save_count(hashes: np.ndarray, path: Path) -> None:
    keys, counts = np.unique(hashes, return_counts=True)
    np.save(path, keys.astype(np.uint64) << HALF | counts.astype(np.uint64), allow_pickle=False)


def parts_of(files: Sequence[Path], limit: int) -> list[Part]:
    """Hashes are spread evenly, so each part may keep an equal share."""
    count = 1 + sum(path.stat().st_size for path in files) // 8 // ENTRIES_AT_ONCE
    bounds = [number * 0xFFFFFFFF // count for number in range(count + 1)]
    return [Part(files, low, high, limit // count) for low, high in zip(bounds, bounds[1:], strict=False)]


def commonest(part: Part) -> tuple[np.ndarray, np.ndarray]:
    """The hashes, in order, and their counts."""

    def entries_in(path: Path) -> np.ndarray:
        own = np.load(path, mmap_mode="r")
        start, end = np.searchsorted(own, np.array([part.low, part.high], np.uint64) << HALF)
        return np.array(own[start:end])

    entries = np.concatenate([entries_in(path) for path in part.files])
    entries.sort()
    keys = (entries >> HALF).astype(np.uint32)
    if not len(keys):
        return keys, keys
    starts = np.flatnonzero(np.concatenate([[True], keys[1:] != keys[:-1]]))
    counts = np.add.reduceat(entries & LOW_HALF, starts).astype(np.int64)
    repeated = np.flatnonzero(counts >= LEAST_COUNT)
    kept = np.sort(repeated[np.argsort(-counts[repeated], kind="stable")[: part.limit]])
    return keys[starts[kept]], counts[kept].astype(np.uint32)
