"""Signals from the counts of the n-grams round an edit, before and after it is made."""

import numpy as np

from gec_rules.counts.ngrams import ORDER, NgramCounts

REACH = ORDER - 1
MEASURES = (
    "likelihood", "entering_pair", "entering_triple", "leaving_pair", "leaving_triple", "following_triple",
    "commonest_four", "first_word",
)  # fmt: skip


def surface_signals(hashes: list[int], lengths: list[int], counts: NgramCounts) -> dict[str, np.ndarray]:
    """The windows lie end to end, each edit's old one before its new one."""
    measured = _measures(np.array(hashes, np.uint32), np.array(lengths), counts)
    before, after = measured[::2], measured[1::2]
    return {
        f"{name}_{when}": column
        for when, table in (("before", before), ("after", after), ("gain", after - before))
        for name, column in zip(MEASURES, table.astype(np.float32).T, strict=True)
    }


def _measures(hashes: np.ndarray, lengths: np.ndarray, counts: NgramCounts) -> np.ndarray:
    """Each window's likelihood, and the counts of the n-grams that enter, span and leave its middle."""
    log_counts = counts.log_counts(hashes)
    ends = np.cumsum(lengths)
    first, after = ends - lengths + REACH, ends - REACH
    totals = np.cumsum(counts.log_likelihoods(log_counts), dtype=np.float64)
    longest = np.maximum.reduce([log_counts[3, place] for place in (first, after, after + 1, after + 2)])
    columns = [
        log_counts[1, first],
        log_counts[2, first],
        log_counts[1, after],
        log_counts[2, after],
        log_counts[2, after + 1],
    ]
    return np.column_stack(
        [np.round(totals[ends - 1] - totals[first - 1], 4), *columns, longest, log_counts[0, first]]
    )
