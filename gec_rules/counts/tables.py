"""A hash table that lives in one array, so that it can be memory-mapped and searched in bulk."""

import numpy as np

WAYS = 8


def _address(keys: np.ndarray, buckets: int) -> tuple[np.ndarray, np.ndarray]:
    quotient, bucket = np.divmod(keys, np.uint32(buckets))
    return bucket.astype(np.int64), (quotient % 65535 + 1).astype(np.uint16)


def find(fingerprints: np.ndarray, keys: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Which of the 32-bit keys are in the table, by position, and the slot of each."""
    bucket, mark = _address(keys, len(fingerprints))
    positions, ways = np.divmod(np.flatnonzero(fingerprints.take(bucket, axis=0) == mark[:, None]), WAYS)
    return positions, bucket[positions] * WAYS + ways


def find_one(fingerprints: memoryview, key: int) -> int | None:
    """The slot of one key, in a table whose fingerprints are laid out in one row."""
    quotient, bucket = divmod(key, len(fingerprints) // WAYS)
    marks, mark = fingerprints[bucket * WAYS : (bucket + 1) * WAYS].tolist(), quotient % 65535 + 1
    return bucket * WAYS + marks.index(mark) if mark in marks else None


def build(keys: np.ndarray, slots: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """A table of about `slots` slots for keys given best first: a full bucket turns the later ones away.

    Returns the fingerprints, the positions of the keys that found room, and their slots.
    """
    buckets = max(1, min(slots, 4 * len(keys)) // WAYS)
    bucket, mark = _address(keys, buckets)
    distinct = np.sort(np.unique(bucket << 16 | mark, return_index=True)[1])
    order = distinct[np.argsort(bucket[distinct], kind="stable")]
    way = np.arange(len(order)) - np.searchsorted(bucket[order], bucket[order])
    kept, places = order[way < WAYS], (bucket[order] * WAYS + way)[way < WAYS]
    fingerprints = np.zeros((buckets, WAYS), np.uint16)
    fingerprints.flat[places] = mark[kept]
    return fingerprints, kept, places
