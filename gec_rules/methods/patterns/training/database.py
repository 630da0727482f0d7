"""All training sentences' graphs in flat arrays, and growing a pattern's occurrences by one node."""

from array import array
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import NamedTuple

import numpy as np
from numba import njit

from gec_rules.methods.patterns.graph import LEAST_DEPTH, Graph, PatternTrie, Step


class Arrays(NamedTuple):
    """Each sentence starts with a node that has no label, and moves to all its other nodes."""

    labels: np.ndarray
    sentences: np.ndarray
    first_moves: np.ndarray
    moves: np.ndarray  # a row for each: how many nodes on, and the change in depth
    is_wrong: np.ndarray
    visits: np.ndarray  # scratch, for each depth and node


class Extensions(NamedTuple):
    """A row for each step, numbered by depth and label. An occurrence is known by its last node."""

    firsts: np.ndarray
    nodes: np.ndarray
    counts: np.ndarray

    def occurrences(self, code: int) -> np.ndarray:
        return self.nodes[self.firsts[code] : self.firsts[code + 1]]


class Database:
    def __init__(self, kind: str, graphs: Iterable[Graph], is_wrong: Sequence[bool], max_size: int) -> None:
        self.kind, self.max_size = kind, max_size
        self._numbers: dict[str, int] = {}
        labels, sizes, move_counts, moves = array("i"), array("i"), array("i"), array("h")
        for graph in graphs:
            sizes.append(len(graph.labels) + 1)
            labels.extend([0, *(self._numbers.setdefault(own, len(self._numbers)) for own in graph.labels)])
            own_moves = [[(node, 0) for node in range(len(graph.labels))], *graph.moves]
            move_counts.extend(map(len, own_moves))
            moves.extend(chain.from_iterable(chain.from_iterable(own_moves)))
        self._labels = list(self._numbers)
        self.starts = (np.cumsum(sizes) - sizes).astype(np.int32)
        places = (np.arange(len(labels)) - np.repeat(self.starts, sizes) - 1).astype(np.int16)
        steps = np.array(moves, np.int16).reshape(-1, 2)
        steps[:, 0] -= np.repeat(places, move_counts)
        self.arrays = Arrays(
            np.array(labels, np.int32),
            np.repeat(np.arange(len(sizes), dtype=np.int32), sizes),
            np.append(0, np.cumsum(move_counts)),
            steps,
            np.array(is_wrong, np.int8),
            np.zeros((max_size if LEAST_DEPTH[kind] else 1, len(labels)), np.int64),
        )
        self._visit = 0

    def step(self, code: int) -> Step:
        depth, label = divmod(code, len(self._labels))
        return depth, self._labels[label]

    def extend(self, occurrences: np.ndarray, depth: int, size: int) -> Extensions:
        """All ways to add a node to a pattern of `size` nodes whose last is at `depth`."""
        self._visit += 1
        least = LEAST_DEPTH[self.kind] if size else 0
        return Extensions(*_extend(self.arrays, occurrences, depth, least, len(self._labels), self._visit))

    def covered(self, trie: PatternTrie) -> Iterator[tuple[int, np.ndarray]]:
        """The number of each pattern, with the sentences that contain it."""
        pending = [(trie, self.starts, 0, 0)]
        while pending:
            trie, occurrences, depth, size = pending.pop()
            found = self.extend(occurrences, depth, size)
            for (depth, label), child in trie.children.items():
                own = found.occurrences(depth * len(self._labels) + self._numbers[label])
                sentences = self.arrays.sentences[own]
                for number in child.numbers:
                    yield number, sentences[np.diff(sentences, prepend=-1) > 0]
                if child.children:
                    pending.append((child, own, depth, size + 1))


@njit
def _extend(
    arrays: Arrays, occurrences: np.ndarray, depth: int, least_depth: int, labels: int, visit: int
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    first_moves, moves, visits = arrays.first_moves, arrays.moves, arrays.visits
    room = 0
    for node in occurrences:
        room += first_moves[node + 1] - first_moves[node]
    codes = labels * len(visits)
    reached, used = np.empty((min(room, visits.size), 2), np.int32), 0
    firsts, counts, latest = np.zeros(codes + 1, np.int64), np.zeros((codes, 2), np.int64), np.full(codes, -1)
    for node in occurrences:
        sentence = arrays.sentences[node]
        for move in range(first_moves[node], first_moves[node + 1]):
            onward, new_depth = node + moves[move, 0], depth + moves[move, 1]
            if new_depth >= least_depth and visits[new_depth, onward] != visit:
                visits[new_depth, onward] = visit
                code = new_depth * labels + arrays.labels[onward]
                reached[used, 0], reached[used, 1] = onward, code
                used += 1
                firsts[code + 1] += 1
                if latest[code] != sentence:
                    latest[code] = sentence
                    counts[code, arrays.is_wrong[sentence]] += 1
    # A counting sort by step, which keeps each step's occurrences in the sentences' order.
    firsts = np.cumsum(firsts)
    nodes, free = np.empty(used, np.int32), firsts.copy()
    for row in range(used):
        nodes[free[reached[row, 1]]] = reached[row, 0]
        free[reached[row, 1]] += 1
    return firsts, nodes, counts
