"""Seeded intervals and paired tests for F, by resampling sentences.

Each sentence keeps the annotator that the whole file's score chose for it.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from scorer.errors import InputError
from scorer.statistics.result import Score

SAMPLES = 10_000
MIN_SAMPLES, MAX_SAMPLES = 100, 1_000_000
CELLS_PER_BATCH = 1 << 20

Array = NDArray[np.float64]


class PairedTest(NamedTuple):
    """The first F less the second, that difference's 95% interval, and a two-sided p-value."""

    difference: float
    low: float
    high: float
    p_value: float


class Resampling:
    """The same random draws applied to several systems, so that no result depends on the others."""

    def __init__(self, scores: Sequence[Score], samples: int = SAMPLES, seed: int = 0) -> None:
        check_sampling(samples, seed)
        if len(measures := sorted({score.options.measure for score in scores})) > 1:
            raise InputError(f"cannot compare {' with '.join(measures)}; choose one measure for all systems")
        if len({score.signature for score in scores}) != 1:
            raise InputError("scores can be compared only if they have the same gold and options")
        self._scores, self._beta = scores, scores[0].beta
        # Axes: sentence, system, and (correct, proposed, gold).
        counts = np.array(
            [[record.counts for record in score.sentences] for score in scores], float
        ).swapaxes(0, 1)
        self._totals = counts.sum(axis=0)
        length = len(counts)
        flat = counts.reshape(length, -1)
        draw, flip = np.random.default_rng(seed).spawn(2)
        drawn, flipped = [], []
        for size in _batches(samples, length):
            picks = draw.integers(length, size=(size, length)) + length * np.arange(size)[:, None]
            drawn.append(np.bincount(picks.ravel(), minlength=size * length).reshape(size, length) @ flat)
            flipped.append(flip.integers(2, size=(size, length), dtype=np.uint8) @ flat)
        self._drawn_f = self._f(np.concatenate(drawn).reshape(samples, -1, 3))
        self._flipped = np.concatenate(flipped).reshape(samples, -1, 3)

    def interval(self, system: int) -> tuple[float, float]:
        """The percentile bootstrap's 95% interval."""
        return _middle(self._drawn_f[:, system])

    def test(self, first: int, second: int) -> PairedTest:
        """Approximate randomisation: how often swapping sentences between the two gives as wide a gap."""
        difference = self._scores[first].f - self._scores[second].f
        moved = self._flipped[:, second] - self._flipped[:, first]
        gaps = self._f(self._totals[first] + moved) - self._f(self._totals[second] - moved)
        as_wide = int((abs(gaps) >= abs(difference) - 1e-12).sum())
        low, high = _middle(self._drawn_f[:, first] - self._drawn_f[:, second])
        return PairedTest(difference, low, high, (as_wide + 1) / (len(gaps) + 1))

    def _f(self, counts: Array) -> Array:
        correct, proposed, gold = np.moveaxis(counts, -1, 0)
        weight = self._beta**2
        size = weight * gold + proposed
        return np.divide((1 + weight) * correct, size, out=(gold == 0).astype(float), where=size > 0)


def paired_test(first: Score, second: Score, samples: int = SAMPLES, seed: int = 0) -> PairedTest:
    """Whether two scores against the same gold differ by more than chance."""
    return Resampling([first, second], samples, seed).test(0, 1)


def check_sampling(samples: int, seed: int) -> None:
    if not MIN_SAMPLES <= samples <= MAX_SAMPLES:
        raise InputError(
            f"the number of samples must be from {MIN_SAMPLES} to {MAX_SAMPLES:,}, not {samples}"
        )
    if seed < 0:
        raise InputError(f"the seed must be 0 or more, not {seed}")


def _batches(samples: int, length: int) -> Iterator[int]:
    size = max(CELLS_PER_BATCH // length, 1)
    return (min(size, samples - done) for done in range(0, samples, size))


def _middle(values: Array) -> tuple[float, float]:
    low, high = np.percentile(values, [2.5, 97.5])
    return float(low), float(high)
