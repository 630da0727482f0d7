"""The numbers by which spaCy knows a word, and the rows that they pick in a hashed table."""

import json
import re
from functools import lru_cache
from pathlib import Path

import numpy as np

# spaCy's reserved strings, which have small numbers for keys, and its plain forms of marks.
SPECIAL_STRINGS = "special-strings.json"
LONGEST_SHAPED, LONG_RUN = 99, re.compile(r"(.)\1{4,}", re.DOTALL)
BITS, MURMUR = (1 << 64) - 1, 0xC6A4A7935BD1E995


def write_special_strings(folder: Path) -> None:
    from spacy.lang.norm_exceptions import BASE_NORMS
    from spacy.symbols import IDS

    (folder / SPECIAL_STRINGS).write_text(json.dumps({"keys": IDS, "norms": BASE_NORMS}), encoding="utf-8")


class WordKeys:
    def __init__(self, folder: Path) -> None:
        special = json.loads((folder / SPECIAL_STRINGS).read_text(encoding="utf-8"))
        self._reserved, self._norms = special["keys"], special["norms"]
        self._key = lru_cache(1 << 14)(self._key_of)
        self.of = lru_cache(1 << 14)(self._keys_of)

    def _key_of(self, text: str) -> int:
        return self._reserved[text] if text in self._reserved else _murmur(text.encode(errors="replace"))

    def _keys_of(self, word: str) -> tuple[int, ...]:
        """Those of its norm, prefix, suffix, shape and lower case."""
        lower = word.lower()
        return tuple(map(self._key, (self._norms.get(word, lower), word[:1], word[-3:], _shape(word), lower)))


def _shape(word: str) -> str:
    if len(word) > LONGEST_SHAPED:
        return "LONG"
    kinds = [
        ("X" if own.isupper() else "x") if own.isalpha() else "d" if own.isdigit() else own for own in word
    ]
    return LONG_RUN.sub(lambda run: run[0][:4], "".join(kinds))


def _murmur(data: bytes) -> int:
    """MurmurHash64A, with seed 1."""
    value, whole = 1 ^ len(data) * MURMUR & BITS, len(data) // 8 * 8
    for at in range(0, whole, 8):
        block = int.from_bytes(data[at : at + 8], "little") * MURMUR & BITS
        value = (value ^ (block ^ block >> 47) * MURMUR) * MURMUR & BITS
    if whole < len(data):
        value = (value ^ int.from_bytes(data[whole:], "little")) * MURMUR & BITS
    value = (value ^ value >> 47) * MURMUR & BITS
    return value ^ value >> 47


def table_rows(keys: np.ndarray, seed: int, size: int) -> np.ndarray:
    """Four rows for each key: the quarters of its 128-bit MurmurHash3."""
    block = keys * np.uint64(0x87C37B91114253D5)
    start = np.uint64(seed ^ 8)
    low = ((block << np.uint64(31) | block >> np.uint64(33)) * np.uint64(0x4CF5AD432745937F) ^ start) + start
    halves = np.stack([low, low + start], axis=1)
    for factor in (0xFF51AFD7ED558CCD, 0xC4CEB9FE1A85EC53, 1):
        halves = (halves ^ halves >> np.uint64(33)) * np.uint64(factor)
    halves[:, 0] += halves[:, 1]
    halves[:, 1] += halves[:, 0]
    return halves.astype("<u8").view("<u4") % size
