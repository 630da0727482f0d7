"""An interpolated trigram model over hashed words."""

from typing import NamedTuple
from zlib import crc32

import numpy as np

from gec_rules.counts import tables
from gec_rules.counts.ngrams import MIXER

START, END = "<s>", "</s>"
UNKNOWN_WORD = 1e-8


def text_hash(text: str) -> int:
    return crc32(text.encode(errors="replace"))


def mixed(salt: int, *columns: np.ndarray) -> np.ndarray:
    """One 32-bit key for each row of some columns of hashes."""
    keys = np.full(len(columns[0]), (salt + 1) << 32, np.uint64)
    for column in columns:
        keys = ((keys ^ (keys >> np.uint64(29))) + column) * MIXER
    return (keys >> np.uint64(32)).astype(np.uint32)


class LanguageModel(NamedTuple):
    """For each n-gram: its discounted share of its context, and what it leaves to shorter contexts."""

    fingerprints: np.ndarray
    shares: np.ndarray
    leftovers: np.ndarray

    def _values(self, column: np.ndarray, default: float, *words: np.ndarray) -> np.ndarray:
        positions, slots = tables.find(self.fingerprints, mixed(len(words), *words))
        values = np.full(len(words[0]), default, np.float32)
        values[positions] = column[slots]
        return values

    def log_probabilities(self, first: np.ndarray, second: np.ndarray, third: np.ndarray) -> np.ndarray:
        """Of each third word, after the first and the second."""
        probability = self._values(self.shares, UNKNOWN_WORD, third)
        for context in ((second,), (first, second)):
            leftover = self._values(self.leftovers, 1.0, *context)
            probability = self._values(self.shares, 0.0, *context, third) + leftover * probability
        return np.asarray(np.log(probability))
