"""A softmax over hashed features: one for each kind of choice."""

from dataclasses import dataclass

import numpy as np

from gec_rules.counts import tables

# A weight is stored as a byte, in steps that grow with its size: most weights are small.
LEVELS = np.sign(np.arange(-128, 128)) * (np.abs(np.arange(-128, 128)) / 127) ** 2 * 5
LEVELS = LEVELS.astype(np.float32)


def quantise(weights: np.ndarray) -> np.ndarray:
    steps = np.sign(weights) * np.sqrt(np.abs(weights) / 5) * 127
    return (np.clip(np.rint(steps), -127, 127) + 128).astype(np.uint8)


@dataclass(frozen=True)
class Tier:
    """Features with a weight for every class or, if `classes` has columns, for a few classes each."""

    fingerprints: np.ndarray
    weights: np.ndarray
    classes: np.ndarray


@dataclass(frozen=True)
class Weights:
    class_count: int
    tiers: tuple[Tier, ...]

    def of(self, hashes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """A row of weights for each feature, and whether the feature is known."""
        rows, known = np.zeros((len(hashes), self.class_count), np.float32), np.zeros(len(hashes), bool)
        for tier in self.tiers:
            positions, slots = tables.find(tier.fingerprints, hashes)
            known[positions] = True
            if tier.classes.size:
                rows[positions[:, None], tier.classes.take(slots, axis=0)] += LEVELS[
                    tier.weights.take(slots, axis=0)
                ]
            else:
                rows[positions] += LEVELS[tier.weights.take(slots, axis=0)]
        return rows, known

    def sums(self, hashes: np.ndarray, lengths: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """For each choice: each class's summed weights, and the share of its features that is known."""
        rows, known = self.of(hashes)
        starts = np.cumsum(lengths) - lengths
        return np.add.reduceat(rows, starts), np.add.reduceat(known, starts, dtype=np.int64) / lengths

    def log_probabilities(
        self, hashes: np.ndarray, lengths: np.ndarray, allowed: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        sums, known = self.sums(hashes, lengths)
        scores = np.where(allowed, sums, np.float32(-50))
        scores -= scores.max(axis=1, keepdims=True)
        scores -= np.log(np.exp(scores).sum(axis=1, keepdims=True))
        return scores, known
