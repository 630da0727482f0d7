"""Counts of surface n-grams, and how an edit changes a sentence's likelihood under them."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path
from zlib import crc32

import numpy as np

from gec_rules.counts import tables

ORDER = 4
STEPS_PER_E = 12  # a count is stored as a byte, on a log scale
BACK_OFF = -1.0
MIXER = np.uint64(0x9E3779B97F4A7C15)
EDGE_HASH = crc32("¶".encode())


@lru_cache(50_000)
def word_hash(word: str) -> int:
    """The hash of a lower-case word, as the n-gram counts know it."""
    return crc32(("0" if word[:1].isdigit() else "a" if word == "an" else word).encode(errors="replace"))


def ngram_keys(word_hashes: np.ndarray, order: int) -> np.ndarray:
    """The key of the n-gram that ends at each word."""
    words = word_hashes.astype(np.uint64)
    keys = np.full(len(words), order, np.uint64)
    for back in range(order):
        keys = ((keys ^ (keys >> np.uint64(29))) + np.roll(words, back)) * MIXER
    return (keys >> np.uint64(32)).astype(np.uint32)


@dataclass(frozen=True, eq=False)
class NgramCounts:
    fingerprints: np.ndarray
    counts: np.ndarray
    log_total: float

    @cached_property
    def _cells(self) -> tuple[memoryview, memoryview]:
        return self.fingerprints.reshape(-1).data, self.counts.data

    def _suffix_count(self, hashes: Sequence[int]) -> float:
        key, mixer = len(hashes), int(MIXER)
        for word in reversed(hashes):
            key = ((key ^ key >> 29) + word) * mixer & 0xFFFFFFFFFFFFFFFF
        marks, counts = self._cells
        slot = tables.find_one(marks, key >> 32)
        return 0.0 if slot is None else counts[slot] / STEPS_PER_E

    def log_count(self, *words: str) -> float:
        """Of one n-gram of lower-case words; 0 if it is unknown."""
        return self._suffix_count([word_hash(word) for word in words])

    def log_likelihood(self, words: Sequence[str], start: int) -> float:
        """Of the words from `start` on, by stupid back-off from triples. For a few words, NumPy is slower."""
        hashes, total = [word_hash(word) for word in words], 0.0
        earlier: list[float] = []
        for end in range(max(1, start), len(hashes) + 1):
            found = [self._suffix_count(hashes[end - 1 : end])]
            score = found[0] - self.log_total
            for order in range(2, min(3, end) + 1):
                is_possible = found[-1] and (end <= start or earlier[order - 2])
                found.append(self._suffix_count(hashes[end - order : end]) if is_possible else 0.0)
                if end > start:
                    score = min(0.0, found[-1] - earlier[order - 2]) if found[-1] else score + BACK_OFF
            total += score if end > start else 0.0
            earlier = found
        return total

    def log_counts(self, word_hashes: np.ndarray) -> np.ndarray:
        """Row n - 1 has the log count of the n-gram that ends at each word, and 0 if it is unknown."""
        found = np.zeros((ORDER, len(word_hashes)), np.float32)
        for order in range(1, ORDER + 1):
            positions, slots = tables.find(self.fingerprints, ngram_keys(word_hashes, order))
            found[order - 1, positions] = self.counts[slots] / STEPS_PER_E
            if order > 1:  # no n-gram is commoner than its parts: this also catches false hits
                shorter = found[order - 2]
                found[order - 1] = np.minimum(found[order - 1], np.minimum(shorter, np.roll(shorter, 1)))
        return found

    def log_likelihoods(self, log_counts: np.ndarray) -> np.ndarray:
        """Each word's score by stupid back-off from the longest known n-gram."""
        scores = log_counts[0] - self.log_total
        for order in range(1, ORDER):
            ratio = log_counts[order] - np.roll(log_counts[order - 1], 1)
            scores = np.where(log_counts[order] > 0, ratio, scores + BACK_OFF)
        return np.asarray(scores)


def load_counts(folder: Path, log_total: float) -> NgramCounts:
    fingerprints, counts = (
        np.asarray(np.load(folder / f"ngrams.{name}.npy", mmap_mode="r", allow_pickle=False))
        for name in ("fingerprints", "counts")
    )
    return NgramCounts(fingerprints, counts, log_total)
