"""Fitting a choice's weights by Adagrad, and pruning them to the room that a pack has."""

import numpy as np
from numba import njit

from gec_rules.counts import tables
from gec_rules.evidence.weights import Tier, Weights, quantise
from gec_rules.rules.choices import Room
from gec_rules.training.examples import Examples

RATE, PASSES = 0.07, 2
LEAST_COUNT, MOST_FEATURES = 2, 9_000_000
ABSENT = 0xFFFFFFFF


def fit_weights(examples: Examples, class_count: int, room: Room, seed: int) -> Weights:
    """One pass finds the features that matter; the rest are dropped, and these are fitted afresh.

    To save memory, the examples' hashes are overwritten.
    """
    random = np.random.default_rng(seed)
    keys = _frequent(examples.hashes)
    ids = examples.hashes
    _to_ids(ids, keys, np.searchsorted(keys, np.arange(1 << 22, dtype=np.uint32) << 10))
    starts = np.concatenate([[0], np.cumsum(examples.lengths, dtype=np.int64)])

    def fitted(open_classes: np.ndarray, passes: int) -> np.ndarray:
        state = np.zeros((len(open_classes), 2, class_count), np.float32)
        for number in range(passes):
            order = random.permutation(len(examples.answers))
            _adagrad(
                ids,
                starts,
                examples.answers,
                examples.options,
                order,
                state,
                open_classes,
                RATE / (1 + number),
            )
        return state

    every_class = (1 << class_count) - 1
    first = fitted(np.full(len(keys), every_class, np.uint32), 1)
    # Dropping a weight costs about its square times its summed squared gradients.
    worth = first[:, 0] ** 2 * first[:, 1]
    del first
    ranking = np.argsort(-worth.sum(axis=1), kind="stable")
    layouts, kept_ids, open_classes = [], [], []
    for slots, width in [(room.dense, class_count)] + [(room.sparse, room.sparse_classes)] * bool(
        room.sparse
    ):
        tried = ranking[: int(1.2 * slots)]
        fingerprints, kept, places = tables.build(keys[tried], slots)
        classes = np.sort(np.argsort(-worth[tried[kept]], axis=1, kind="stable")[:, :width], axis=1)
        layouts.append((fingerprints, places, classes))
        kept_ids.append(tried[kept])
        open_classes.append((1 << classes).sum(axis=1).astype(np.uint32))
        ranking = np.delete(ranking, kept)
    del worth
    new_ids = np.full(len(keys) + 1, ABSENT, np.uint32)
    new_ids[np.concatenate(kept_ids)] = np.arange(sum(map(len, kept_ids)))
    _renumber(ids, new_ids)
    weights = fitted(np.concatenate(open_classes), PASSES)[:, 0]
    parts = np.split(weights, np.cumsum([len(own) for own in kept_ids])[:-1])
    return Weights(
        class_count, tuple(_tier(*layout, part) for layout, part in zip(layouts, parts, strict=True))
    )


def _tier(fingerprints: np.ndarray, places: np.ndarray, classes: np.ndarray, weights: np.ndarray) -> Tier:
    stored = np.full((fingerprints.size, classes.shape[1]), 128, np.uint8)
    stored[places] = quantise(np.take_along_axis(weights, classes, axis=1))
    named = np.zeros((fingerprints.size, 0 if classes.shape == weights.shape else classes.shape[1]), np.uint8)
    if named.size:
        named[places] = classes
    return Tier(fingerprints, stored, named)


def _frequent(hashes: np.ndarray) -> np.ndarray:
    """The sorted hashes that occur often enough; the bar rises until they fit in memory."""
    ordered, least = np.sort(hashes), LEAST_COUNT
    while True:
        keys = _repeated(ordered, least)
        if len(keys) <= MOST_FEATURES:
            return np.asarray(keys)
        least += 1


@njit
def _repeated(ordered: np.ndarray, least: int) -> np.ndarray:
    keys, run = [np.uint32(0) for _ in range(0)], 0
    for index in range(len(ordered)):
        run = run + 1 if index and ordered[index] == ordered[index - 1] else 1
        if run == least:
            keys.append(ordered[index])
    return np.array(keys, np.uint32)


@njit
def _to_ids(hashes: np.ndarray, keys: np.ndarray, first_with_prefix: np.ndarray) -> None:
    for index in range(len(hashes)):
        key = hashes[index]
        at = first_with_prefix[key >> 10]
        while at < len(keys) and keys[at] < key:
            at += 1
        hashes[index] = at if at < len(keys) and keys[at] == key else ABSENT


@njit
def _renumber(ids: np.ndarray, new_ids: np.ndarray) -> None:
    for index in range(len(ids)):
        if ids[index] != ABSENT:
            ids[index] = new_ids[ids[index]]


@njit(error_model="numpy")
def _adagrad(
    ids: np.ndarray,
    starts: np.ndarray,
    answers: np.ndarray,
    options: np.ndarray,
    order: np.ndarray,
    state: np.ndarray,
    open_classes: np.ndarray,
    rate: float,
) -> None:
    """`state` has each feature's weights beside their summed squared gradients."""
    gradient = np.zeros(state.shape[2], np.float32)
    step, damping = np.float32(rate), np.float32(0.25)
    for example in order:
        features, count = ids[starts[example] : starts[example + 1]], options[example]
        gradient[:] = 0
        for feature in features:
            if feature != ABSENT:
                for option in range(count):
                    gradient[option] += state[feature, 0, option]
        highest, total = gradient[:count].max(), np.float32(0)
        for option in range(count):
            gradient[option] = np.exp(gradient[option] - highest)
            total += gradient[option]
        gradient /= total
        gradient[answers[example]] -= 1
        for option in range(count):
            slope = gradient[option]
            if abs(slope) < 0.002:  # too small to matter, and most of the work
                continue
            for feature in features:
                if feature != ABSENT and open_classes[feature] >> option & 1:
                    state[feature, 1, option] += slope * slope
                    state[feature, 0, option] -= step * slope / np.sqrt(state[feature, 1, option] + damping)
