"""The paper's miner: each sentence's top k patterns of its own class, found without listing all patterns."""

from typing import NamedTuple

import numpy as np
from numba import njit

from gec_rules.methods.patterns.classifier import LabelledPattern
from gec_rules.methods.patterns.graph import Pattern
from gec_rules.methods.patterns.training.database import Arrays, Database, Extensions

# The columns of a place in a sentence's list. An empty place is all 0.
CONFIDENCE, SUPPORT, SIZE, OTHERS, PARENT, CODE = range(6)


class Mined(NamedTuple):
    """Each sentence's patterns, most significant first, and how many patterns were extended."""

    tops: list[list[LabelledPattern]]
    extended: int


def mine_top_patterns(database: Database, least_support: int, k: int) -> Mined:
    tops = np.zeros((len(database.starts), k, 6))
    parents: list[Pattern] = []

    def grow(pattern: Pattern, occurrences: np.ndarray) -> None:
        found, size = (
            database.extend(occurrences, pattern[-1][0] if pattern else 0, len(pattern)),
            len(pattern) + 1,
        )
        parents.append(pattern)
        frequent = _offer(database.arrays, found, tops, least_support, len(parents) - 1, size)
        for code in frequent.tolist() if size < database.max_size else ():
            own = found.occurrences(code)
            if _could_improve(database.arrays, own, found.counts[code], tops, least_support, size + 1):
                grow((*pattern, database.step(code)), own)

    grow((), database.starts)
    known: dict[tuple[float, float, int], LabelledPattern] = {}

    def labelled(place: list[float], is_wrong: int) -> LabelledPattern:
        if (key := (place[PARENT], place[CODE], is_wrong)) not in known:
            pattern = (*parents[int(place[PARENT])], database.step(int(place[CODE])))
            own, others = int(place[SUPPORT]), int(place[OTHERS])
            counts = (others, own) if is_wrong else (own, others)
            known[key] = LabelledPattern(database.kind, pattern, bool(is_wrong), counts)
        return known[key]

    lists = [
        [labelled(place, is_wrong) for place in places.tolist() if place[SUPPORT]]
        for places, is_wrong in zip(tops, database.arrays.is_wrong.tolist(), strict=True)
    ]
    return Mined(lists, len(parents))


@njit(inline="always")
def _beats(confidence: float, support: int, size: int, tops: np.ndarray, sentence: int, place: int) -> bool:
    if confidence != tops[sentence, place, CONFIDENCE]:
        return confidence > tops[sentence, place, CONFIDENCE]
    if support != tops[sentence, place, SUPPORT]:
        return support > tops[sentence, place, SUPPORT]
    return size < tops[sentence, place, SIZE]


@njit
def _offer(
    arrays: Arrays, found: Extensions, tops: np.ndarray, least_support: int, parent: int, size: int
) -> np.ndarray:
    """Enter each extension in the lists of the sentences that have it. Returns the frequent ones."""
    counts, last = found.counts, tops.shape[1] - 1
    frequent, used = np.empty(len(counts), np.int64), 0
    for code in range(len(counts)):
        if max(counts[code, 0], counts[code, 1]) < least_support:
            continue
        frequent[used] = code
        used += 1
        total, previous = counts[code, 0] + counts[code, 1], -1
        for row in range(found.firsts[code], found.firsts[code + 1]):
            sentence = arrays.sentences[found.nodes[row]]
            support = counts[code, arrays.is_wrong[sentence]]
            if sentence != previous and support >= least_support:
                place = last + 1
                while place and _beats(support / total, support, size, tops, sentence, place - 1):
                    place -= 1
                    for column in range(6 if place < last else 0):
                        tops[sentence, place + 1, column] = tops[sentence, place, column]
                if place <= last:
                    entry = tops[sentence, place]
                    entry[CONFIDENCE], entry[SUPPORT], entry[SIZE] = support / total, support, size
                    entry[OTHERS], entry[PARENT], entry[CODE] = total - support, parent, code
            previous = sentence
    return frequent[:used]


@njit
def _could_improve(
    arrays: Arrays,
    occurrences: np.ndarray,
    counts: np.ndarray,
    tops: np.ndarray,
    least_support: int,
    size: int,
) -> bool:
    """The paper's pruning. At best, a longer pattern keeps its support and sheds the other class."""
    for node in occurrences:
        sentence = arrays.sentences[node]
        support = counts[arrays.is_wrong[sentence]]
        if support >= least_support and _beats(1.0, support, size, tops, sentence, tops.shape[1] - 1):
            return True
    return False
