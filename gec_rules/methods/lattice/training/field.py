"""Fitting the conditional random field by AdaGrad, with or without feature augmentation."""

from collections.abc import Sequence
from random import Random

import numpy as np
from numba import njit

from gec_rules.methods.lattice.graph import Lattices
from gec_rules.methods.lattice.paths import edge_probabilities

COMMON, SOURCE, TARGET = 0, 1, 2
EPOCHS = 2
STEP, FLUENCY_STEP = 0.1, 0.02
# AdaGrad's sums start here, so that a feature met once moves little. This does a prior's work.
FIRST_SUM = 1.0
LEAST_GRADIENT = 1e-3
VALUE, SUM = 0, 1

_edge_probabilities = njit(edge_probabilities)


def fit_weights(
    source: Sequence[Lattices], target: Sequence[Lattices], size: int, augment: bool, seed: int
) -> np.ndarray:
    """With `augment`, each domain has weights of its own beside the common ones (Daumé, 2007).

    The result is then the common weights plus the target's.
    """
    weights = np.zeros((size, 3 if augment else 1, 2), np.float32)
    weights[:, :, SUM] = FIRST_SUM
    batches = [(own, SOURCE) for own in source] + [(own, TARGET) for own in target]
    random = Random(seed)
    for _ in range(EPOCHS):
        random.shuffle(batches)
        for lattices, domain in batches:
            _learn(lattices, weights, domain if augment else COMMON)
    found = weights[:, COMMON, VALUE] + (weights[:, TARGET, VALUE] if augment else 0)
    return np.asarray(found, np.float16)


@njit(inline="always")
def _value(weights: np.ndarray, feature: int, domain: int) -> float:
    return weights[feature, COMMON, VALUE] + (weights[feature, domain, VALUE] if domain != COMMON else 0.0)


@njit(inline="always")
def _move(weights: np.ndarray, feature: int, domain: int, gradient: float, step: float) -> None:
    for space in range(COMMON, domain + 1, max(domain, 1)):  # the common space, and the domain's own
        weights[feature, space, SUM] += gradient * gradient
        weights[feature, space, VALUE] += step * gradient / np.sqrt(weights[feature, space, SUM])


@njit
def _learn(lattices: Lattices, weights: np.ndarray, domain: int) -> None:
    """One step for each sentence, up the gradient of the gold path's log probability."""
    contexts, links, fluency_feature = lattices.contexts, lattices.links, len(weights) - 1
    for sentence in range(len(lattices.first_edges) - 1):
        first, last = lattices.first_edges[sentence], lattices.first_edges[sentence + 1]
        first_option = lattices.first_options[sentence]
        # One place more, for option -1: the edges that copy a word.
        mapping = np.zeros(lattices.first_options[sentence + 1] - first_option + 1)
        for option in range(len(mapping) - 1):
            slot, symbol = lattices.slots[first_option + option], lattices.symbols[first_option + option]
            for context in contexts[slot]:
                mapping[option] += _value(weights, context + symbol, domain)
        scores, fluency_weight = np.empty(last - first), _value(weights, fluency_feature, domain)
        for edge in range(first, last):
            linking = _value(weights, links[edge, 0], domain) + _value(weights, links[edge, 1], domain)
            scores[edge - first] = (
                mapping[lattices.options[edge]] + linking + fluency_weight * lattices.fluency[edge]
            )

        nodes = lattices.first_nodes[sentence + 1] - lattices.first_nodes[sentence]
        shares = _edge_probabilities(
            lattices.sources[first:last], lattices.targets[first:last], scores, nodes
        )
        by_option, by_fluency = np.zeros(len(mapping)), 0.0
        for edge in range(first, last):
            gradient = lattices.is_gold[edge] - shares[edge - first]
            by_option[lattices.options[edge]] += gradient
            by_fluency += gradient * lattices.fluency[edge]
            if abs(gradient) > LEAST_GRADIENT and links[edge, 0]:
                _move(weights, links[edge, 0], domain, gradient, STEP)
                _move(weights, links[edge, 1], domain, gradient, STEP)
        _move(weights, fluency_feature, domain, by_fluency, FLUENCY_STEP)
        for option in range(len(mapping) - 1):
            slot, symbol = lattices.slots[first_option + option], lattices.symbols[first_option + option]
            if abs(by_option[option]) > LEAST_GRADIENT:
                for context in contexts[slot]:
                    _move(weights, context + symbol, domain, by_option[option], STEP)
