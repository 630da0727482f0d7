"""The n-grams that describe each kind of choice. A pack is tied to the `FEATURE_SET` it was trained with."""

from collections.abc import Callable
from itertools import chain
from typing import Any
from zlib import crc32

import numpy as np

from gec_rules.evidence.features.nouns import modifier_features, name_features, noun_phrase_features
from gec_rules.evidence.features.prepositions import preposition_features
from gec_rules.evidence.features.verbs import agreement_features, form_features
from gec_rules.rules.context import Context

FEATURE_SET = 1
FEATURES: dict[str, Callable[[Any, Context], list[str]]] = {
    "article-number-choice": noun_phrase_features,
    "name-article-choice": name_features,
    "modifier-number-choice": modifier_features,
    "preposition-choice": preposition_features,
    "form-choice": form_features,
    "agreement-choice": agreement_features,
}


def hash_texts(texts: list[str]) -> np.ndarray:
    lines = "\n".join(texts).encode(errors="replace").split(b"\n")
    return np.fromiter(map(crc32, lines), np.uint32, len(texts))


def hash_features(features: list[list[str]]) -> tuple[np.ndarray, np.ndarray]:
    """All the hashes in one row, and how many belong to each choice."""
    return hash_texts(list(chain.from_iterable(features))), np.fromiter(
        map(len, features), np.int64, len(features)
    )
