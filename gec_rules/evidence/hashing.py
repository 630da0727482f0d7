"""Features as the hashes by which a pack knows them."""

from itertools import chain
from zlib import crc32

import numpy as np


def hash_texts(texts: list[str]) -> np.ndarray:
    lines = "\n".join(texts).encode(errors="replace").split(b"\n")
    return np.fromiter(map(crc32, lines), np.uint32, len(texts))


def hash_features(features: list[list[str]]) -> tuple[np.ndarray, np.ndarray]:
    """All the hashes in one row, and how many belong to each choice."""
    return hash_texts(list(chain.from_iterable(features))), np.fromiter(
        map(len, features), np.int64, len(features)
    )
