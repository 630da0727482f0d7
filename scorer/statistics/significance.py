"""Seeded intervals and paired tests, by resampling sentences.

Each sentence keeps the annotator that the whole file's score chose for it. For GLEU it has the mean of
its counts against each reference.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, partial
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
    """The first score less the second, that difference's 95% interval, and a two-sided p-value."""

    difference: float
    low: float
    high: float
    p_value: float


class Resampling:
    """The same random draws applied to several systems, so that no result depends on the others.

    The axes of `counts` are sentence, system and count. `measure` makes scores from sums on the last.
    """

    def __init__(self, counts: Array, measure: Callable[[Array], Array], samples: int, seed: int) -> None:
        check_sampling(samples, seed)
        self._measure, self._samples = measure, samples
        self._totals, self._flat = counts.sum(axis=0), counts.reshape(len(counts), -1)
        self._draw, self._flip = np.random.default_rng(seed).spawn(2)

    @cached_property
    def _drawn_scores(self) -> Array:
        length, drawn = len(self._flat), []
        for size in _batches(self._samples, length):
            picks = self._draw.integers(length, size=(size, length)) + length * np.arange(size)[:, None]
            times = np.bincount(picks.ravel(), minlength=size * length).reshape(size, length)
            drawn.append(times @ self._flat)
        return self._measure(np.concatenate(drawn).reshape(self._samples, *self._totals.shape))

    @cached_property
    def _flipped(self) -> Array:
        length = len(self._flat)
        flipped = [
            self._flip.integers(2, size=(size, length), dtype=np.uint8) @ self._flat
            for size in _batches(self._samples, length)
        ]
        return np.concatenate(flipped).reshape(self._samples, *self._totals.shape)

    def interval(self, system: int) -> tuple[float, float]:
        """The percentile bootstrap's 95% interval."""
        return _middle(self._drawn_scores[:, system])

    def p_value(self, first: int, second: int) -> float:
        """Approximate randomisation: how often swapping sentences between the two gives as wide a gap."""
        measure, totals = self._measure, self._totals
        moved = self._flipped[:, second] - self._flipped[:, first]
        gaps = measure(totals[first] + moved) - measure(totals[second] - moved)
        scores = measure(totals)
        as_wide = int((abs(gaps) >= abs(scores[first] - scores[second]) - 1e-12).sum())
        return (as_wide + 1) / (len(gaps) + 1)

    def test(self, first: int, second: int, difference: float) -> PairedTest:
        low, high = _middle(self._drawn_scores[:, first] - self._drawn_scores[:, second])
        return PairedTest(difference, low, high, self.p_value(first, second))


def resample(scores: Sequence[Score], samples: int, seed: int) -> Resampling:
    if len(measures := sorted({score.options.measure for score in scores})) > 1:
        raise InputError(f"cannot compare {' with '.join(measures)}; choose one measure for all systems")
    if len({score.signature for score in scores}) != 1:
        raise InputError("scores can be compared only if they have the same gold and options")
    counts = np.array([_sentence_counts(score) for score in scores], float).swapaxes(0, 1)
    measure = _gleu if scores[0].gleu_details else partial(_f, beta=scores[0].beta)
    return Resampling(counts, measure, samples, seed)


def _sentence_counts(score: Score) -> Sequence[Sequence[float]]:
    if score.gleu_details:
        return [
            [sum(counts) / len(own) for counts in zip(*own, strict=True)]
            for own in score.gleu_details.tallies
        ]
    return [record.counts for record in score.sentences]


def _f(counts: Array, beta: float) -> Array:
    correct, proposed, gold = np.moveaxis(counts, -1, 0)
    size = beta**2 * gold + proposed
    return np.divide((1 + beta**2) * correct, size, out=(gold == 0).astype(float), where=size > 0)


def _gleu(counts: Array) -> Array:
    has_all = np.asarray((counts > 1e-9).all(axis=-1))
    counts = np.where(has_all[..., None], counts, 1)
    precision = np.log(counts[..., 2::2] / counts[..., 3::2]).mean(axis=-1)
    return np.asarray(has_all * np.exp(np.minimum(0, 1 - counts[..., 1] / counts[..., 0]) + precision))


def paired_test(first: Score, second: Score, samples: int = SAMPLES, seed: int = 0) -> PairedTest:
    """Whether two scores against the same gold differ by more than chance."""
    return resample([first, second], samples, seed).test(0, 1, first.value - second.value)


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
