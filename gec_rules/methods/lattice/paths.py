"""Paths through one lattice. Edges come in order, from node 0 to the last node.

Training compiles `edge_probabilities` with Numba, so it keeps to plain loops.
"""

import math
from collections.abc import Sequence
from typing import Any

IMPOSSIBLE = -1e30


def best_path(
    sources: Sequence[int], targets: Sequence[int], scores: Sequence[float], nodes: int
) -> list[int]:
    """The edges of the path with the highest score, by the Viterbi algorithm."""
    best, came_by = [0.0] + [IMPOSSIBLE] * (nodes - 1), [0] * nodes
    for edge, (source, target, score) in enumerate(zip(sources, targets, scores, strict=True)):
        if best[source] + score > best[target]:
            best[target], came_by[target] = best[source] + score, edge
    path, node = [], nodes - 1
    while node:
        path.append(came_by[node])
        node = sources[path[-1]]
    return path[::-1]


def edge_probabilities(sources: Any, targets: Any, scores: Any, nodes: int) -> list[float]:
    """For each edge, the share of all paths' probability that goes through it."""

    def log_sum(first: float, second: float) -> float:
        gap = abs(first - second)
        return max(first, second) + (math.log1p(math.exp(-gap)) if gap < 20 else 0.0)

    forward, backward = [IMPOSSIBLE] * nodes, [IMPOSSIBLE] * nodes
    forward[0] = backward[nodes - 1] = 0.0
    for edge in range(len(scores)):
        forward[targets[edge]] = log_sum(forward[targets[edge]], forward[sources[edge]] + scores[edge])
    found = [0.0] * len(scores)
    for edge in range(len(scores) - 1, -1, -1):
        onward = backward[targets[edge]] + scores[edge]
        backward[sources[edge]] = log_sum(backward[sources[edge]], onward)
        found[edge] = math.exp(forward[sources[edge]] + onward - forward[nodes - 1])
    return found
