"""Features as the hashes by which a pack knows them."""

from array import array
from collections.abc import Iterable
from zlib import crc32

import numpy as np


def hash_features(features: Iterable[list[str]]) -> tuple[np.ndarray, np.ndarray]:
    """All the hashes in one row, and how many belong to each choice."""
    hashes, lengths = array("I"), []
    for texts in features:
        lines = "\n".join(texts).encode(errors="replace").split(b"\n", len(texts) - 1)
        hashes.fromlist(list(map(crc32, lines)))
        lengths.append(len(lines))
    return np.array(hashes, np.uint32), np.array(lengths, np.int64)
