"""Fitting the confidence model: boosted trees for each kind of choice."""

from typing import Any

import lightgbm
import numpy as np

from gec_rules.evidence.forest import Forest
from gec_rules.training.candidates import Candidates

DEPTH, TREES, LEAST_EXAMPLES = 6, 150, 20
PSEUDO_WEIGHT_BESIDE_REAL = 0.3
OFF = -1000.0  # below every signal, so a column that is off always goes left
OPTIONS = {
    "objective": "cross_entropy", "max_depth": DEPTH, "num_leaves": 24, "learning_rate": 0.06,
    "min_data_in_leaf": 60, "lambda_l2": 10, "feature_fraction": 0.6, "max_bin": 127, "verbosity": -1,
    "deterministic": True, "force_row_wise": True, "num_threads": 1, "use_missing": False,
}  # fmt: skip


def fit_forests(pseudo: Candidates, real: Candidates | None, seed: int) -> dict[str, Forest]:
    """With real errors too, features are augmented: a common copy, a pseudo-only one and a real-only one."""
    forests = {}
    for group in np.unique(pseudo.groups):
        table, right = pseudo.rows[pseudo.groups == group], pseudo.right[pseudo.groups == group]
        names = tuple(name for name in table.dtype.names if np.ptp(table[name]))
        if not names:
            continue
        rows = _columns(table, names)
        width, weights = rows.shape[1], np.ones(len(rows))
        if real is not None and len(real.right) and (own := real.groups == group).any():
            rows = np.vstack(
                [_augmented(rows, is_real=False), _augmented(_columns(real.rows[own], names), is_real=True)]
            )
            right = np.concatenate([right, real.right[own]])
            weights = np.concatenate([weights * PSEUDO_WEIGHT_BESIDE_REAL, np.ones(own.sum())])
        if len(rows) >= LEAST_EXAMPLES and 0 < right.mean() < 1:
            examples = lightgbm.Dataset(rows, right, weight=weights)
            booster = lightgbm.train(
                OPTIONS | {"seed": seed}, examples, TREES * (3 if rows.shape[1] > width else 1)
            )
            forests[group.decode()] = _as_arrays(booster.dump_model()["tree_info"], names)
    return forests


def _columns(table: np.ndarray, names: tuple[str, ...]) -> np.ndarray:
    return np.column_stack([table[name] for name in names])


def _augmented(rows: np.ndarray, is_real: bool) -> np.ndarray:
    blank = np.full_like(rows, OFF)
    return np.hstack([rows, blank, rows] if is_real else [rows, rows, blank])


def _as_arrays(trees: list[dict[str, Any]], names: tuple[str, ...]) -> Forest:
    """The trees for real text: real-only columns equal the common ones, and pseudo-only ones are off."""
    shape, width = (len(trees), 1 << DEPTH), len(names)
    forest = Forest(
        names, np.zeros(shape, np.uint8), np.zeros(shape, np.float32), np.zeros(shape, np.float32)
    )

    def fill(tree: int, node: dict[str, Any], place: int) -> None:
        if place >= shape[1]:
            forest.leaves[tree, place - shape[1]] = node["leaf_value"]
        elif "leaf_value" in node:
            fill(tree, node, 2 * place)
            fill(tree, node, 2 * place + 1)
        elif node["split_feature"] // width == 1:
            fill(tree, node["left_child"], place)
        else:
            forest.columns[tree, place] = node["split_feature"] % width
            forest.thresholds[tree, place] = node["threshold"]
            fill(tree, node["left_child"], 2 * place)
            fill(tree, node["right_child"], 2 * place + 1)

    for number, tree in enumerate(trees):
        fill(number, tree["tree_structure"], 1)
    return forest
