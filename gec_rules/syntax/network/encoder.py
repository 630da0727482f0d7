"""A vector for each token, from its word and the four words on either side."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from gec_rules.syntax.network.keys import WordKeys, table_rows
from gec_rules.syntax.network.stored import read_layers, read_packed

ROWS_IN_CACHE = 256


class _Layer:
    """A maxout layer, and the normalisation of its output."""

    def __init__(self, maxout: dict[str, Any], norm: dict[str, Any]) -> None:
        self.width = len(maxout["W"])
        self.weights = np.ascontiguousarray(maxout["W"].transpose(1, 2, 0))
        self.biases = np.ascontiguousarray(maxout["b"].T[:, None])
        self.gain, self.shift = norm["G"], norm["b"]
        self.averager = np.full((self.width, 1), 1 / self.width, np.float32)

    def __call__(self, inputs: np.ndarray) -> np.ndarray:
        outputs = np.empty((len(inputs), self.width), np.float32)
        for first in range(0, len(inputs), ROWS_IN_CACHE):
            own = outputs[first : first + ROWS_IN_CACHE]
            pieces = np.ascontiguousarray(inputs[first : first + ROWS_IN_CACHE]) @ self.weights
            pieces += self.biases
            pieces.max(axis=0, out=own)
            own -= own @ self.averager
            own *= (np.square(own) @ self.averager + 1e-8) ** -0.5
            own *= self.gain
            own += self.shift
        return outputs


class Encoder:
    def __init__(self, folder: Path) -> None:
        layers = read_layers(folder / "tok2vec" / "model")
        self.keys, self.tables = WordKeys(folder), layers["hashembed"]
        self.mixer, *self.windows = map(_Layer, layers["maxout"], layers["layernorm"])
        self.vector_rows = read_packed(folder / "vocab" / "key2row")
        self.vectors = np.load(folder / "vocab" / "vectors")
        self.projection = layers["static_vectors"][0]["W"].T

    def __call__(self, sentences: Sequence[Sequence[str]]) -> np.ndarray:
        numbers: dict[str, int] = {}
        words = [numbers.setdefault(word, len(numbers)) for own in sentences for word in own]
        # Blank rows keep each sentence out of its neighbours' reach.
        gap, lengths = len(self.windows), [len(own) for own in sentences]
        places = np.arange(len(words)) + gap * np.repeat(np.arange(1, len(lengths) + 1), lengths)
        width = self.mixer.width
        rows = np.zeros((places[-1] + 1 + gap, width), np.float32)
        rows[places] = self._embedded(list(numbers))[words]
        for layer in self.windows:
            rows[1:-1] += layer(sliding_window_view(rows.ravel(), 3 * width)[::width])
        return rows[places]

    def _embedded(self, words: list[str]) -> np.ndarray:
        keys = [self.keys.of(word) for word in words]
        parts = [
            table["E"][table_rows(column, table["seed"], len(table["E"])).T].sum(axis=0)
            for table, column in zip(self.tables, np.array(keys, np.uint64).T, strict=False)
        ]
        rows = np.array([self.vector_rows.get(own[-1], -1) for own in keys])
        return self.mixer(np.hstack([*parts, self.vectors[rows] @ self.projection * (rows >= 0)[:, None]]))
