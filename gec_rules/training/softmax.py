"""Fitting a choice's weights by Adagrad, and pruning them to the room that a pack has."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
from numba import njit

from gec_rules.counts import tables
from gec_rules.evidence.weights import Tier, quantise
from gec_rules.rules.choices import Room
from gec_rules.training.counting import commonest, parts_of
from gec_rules.training.examples import load_examples

RATE, PASSES = 0.07, 2
# Features tried for each slot of the room, and shards whose examples are shuffled together.
TRIED_FOR_SLOT, SHARDS_AT_ONCE = 5, 8
ABSENT = 0xFFFFFFFF


def fit_tiers(shards: Sequence[Path], class_count: int, room: Room, seed: int) -> list[Tier]:
    """One pass finds the features that matter; the rest are dropped, and these are fitted afresh.

    The examples are read a few shards at a time, so memory depends on the room and not on the text.
    """
    random = np.random.default_rng(seed)
    parts = parts_of(
        [folder / "features.npy" for folder in shards], TRIED_FOR_SLOT * (room.dense + room.sparse)
    )
    keys = np.concatenate([commonest(part)[0] for part in parts])

    def fitted(own_keys: np.ndarray, open_classes: np.ndarray, passes: int) -> np.ndarray:
        state = np.zeros((len(own_keys), 2, class_count), np.float32)
        first_with_prefix = np.searchsorted(own_keys, np.arange(1 << 22, dtype=np.uint32) << 10).astype(
            np.uint32
        )
        for number in range(passes):
            for chosen in np.array_split(random.permutation(len(shards)), -(-len(shards) // SHARDS_AT_ONCE)):
                ids, lengths, answers, options, known = load_examples([shards[at] for at in chosen])
                _to_ids(ids, own_keys, first_with_prefix)
                starts = np.concatenate([[0], np.cumsum(lengths, dtype=np.int64)])
                order, rate = random.permutation(len(answers)), RATE / (1 + number)
                _adagrad(
                    ids, starts, answers, options, known.astype(np.float32), order, state, open_classes, rate
                )
        return state

    first = fitted(keys, np.full(len(keys), (1 << class_count) - 1, np.uint32), 1)
    # Dropping a weight costs about its square times its summed squared gradients.
    worth = first[:, 0] ** 2 * first[:, 1]
    del first
    ranking = np.argsort(-worth.sum(axis=1), kind="stable")
    layouts, kept_keys, open_classes = [], [], []
    for slots, width in ((room.dense, class_count), (room.sparse, room.sparse_classes)):
        if slots:
            tried = ranking[: int(1.2 * slots)]
            fingerprints, kept, places = tables.build(keys[tried], slots)
            classes = np.sort(np.argsort(-worth[tried[kept]], axis=1, kind="stable")[:, :width], axis=1)
            layouts.append((fingerprints, places, classes))
            kept_keys.append(keys[tried[kept]])
            open_classes.append((1 << classes).sum(axis=1).astype(np.uint32))
            ranking = np.delete(ranking, kept)
    del worth
    keys = np.concatenate(kept_keys)
    by_key = np.argsort(keys)
    weights = fitted(keys[by_key], np.concatenate(open_classes)[by_key], PASSES)[np.argsort(by_key), 0]
    own = np.split(weights, np.cumsum([len(part) for part in kept_keys])[:-1])
    return [_tier(*layout, part) for layout, part in zip(layouts, own, strict=True)]


def _tier(fingerprints: np.ndarray, places: np.ndarray, classes: np.ndarray, weights: np.ndarray) -> Tier:
    stored = np.full((fingerprints.size, classes.shape[1]), 128, np.uint8)
    stored[places] = quantise(np.take_along_axis(weights, classes, axis=1))
    named = np.zeros((fingerprints.size, 0 if classes.shape == weights.shape else classes.shape[1]), np.uint8)
    if named.size:
        named[places] = classes
    return Tier(fingerprints, stored, named)


@njit
def _to_ids(hashes: np.ndarray, keys: np.ndarray, first_with_prefix: np.ndarray) -> None:
    for index in range(len(hashes)):
        key = hashes[index]
        at = first_with_prefix[key >> 10]
        while at < len(keys) and keys[at] < key:
            at += 1
        hashes[index] = at if at < len(keys) and keys[at] == key else ABSENT


@njit(error_model="numpy")
def _adagrad(
    ids: np.ndarray,
    starts: np.ndarray,
    answers: np.ndarray,
    options: np.ndarray,
    known: np.ndarray,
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
        for option in range(min(count, known.shape[1])):
            gradient[option] = known[example, option]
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
