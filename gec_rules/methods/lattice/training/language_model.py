"""Estimating the trigram model, by absolute discounting."""

from array import array
from collections.abc import Iterable, Sequence
from functools import lru_cache

import numpy as np

from gec_rules.counts import tables
from gec_rules.methods.common.function_words import plain
from gec_rules.methods.lattice.language_model import END, START, LanguageModel, mixed, text_hash
from scorer.errors import InputError

DISCOUNT = 0.75
CHUNK_WORDS = 2_000_000


def train_language_model(sentences: Iterable[Sequence[str]]) -> LanguageModel:
    """Bigrams and trigrams seen once are dropped, and their share goes to the shorter context."""
    hashed = lru_cache(1 << 18)(lambda word: text_hash(plain(word)))
    words = array("I")
    for sentence in sentences:
        words.extend(map(hashed, (START, START, *sentence, END, END)))
    if not words:
        raise InputError("the language model needs some edited text, and there is no sentence in this")
    text = np.frombuffer(words, np.uint32)
    keys: list[np.ndarray] = []
    counts: list[np.ndarray] = []
    leftovers: list[np.ndarray] = []
    shares = []
    for size in (1, 2, 3):
        own, seen, starts = _common_ngrams(text, size)
        if size == 1:
            share = seen / len(text)
        else:
            contexts = np.searchsorted(
                keys[-1], mixed(size - 1, *(text[starts + at] for at in range(size - 1)))
            )
            contexts = contexts.clip(max=len(keys[-1]) - 1)
            share = (seen - DISCOUNT) / counts[-1][contexts]
            # Colliding hashes can make the shares add up to more than the whole.
            leftovers[-1] = (1 - np.bincount(contexts, share, len(keys[-1]))).clip(min=1e-4)
        keys.append(own)
        counts.append(seen)
        shares.append(share)
        leftovers.append(np.ones(len(own)))
    order = np.argsort(-np.concatenate(counts), kind="stable")
    fingerprints, kept, slots = tables.build(np.concatenate(keys)[order], 3 * len(order) + tables.WAYS)
    columns = np.zeros((2, fingerprints.size), np.float32)
    columns[:, slots] = [np.concatenate(own)[order[kept]] for own in (shares, leftovers)]
    return LanguageModel(fingerprints, *columns)


def _common_ngrams(text: np.ndarray, size: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The sorted keys, their counts, and a place where each starts."""
    # Sorting key and place as one number needs far less time and memory than an indirect sort.
    marked = np.arange(len(text) - size + 1, dtype=np.uint64)
    for first in range(0, len(marked), CHUNK_WORDS):
        part = marked[first : first + CHUNK_WORDS]
        part |= mixed(size, *(text[part + np.uint64(at)] for at in range(size))).astype(
            np.uint64
        ) << np.uint64(32)
    marked.sort()
    keys = (marked >> np.uint64(32)).astype(np.uint32)
    firsts = np.flatnonzero(np.append(True, keys[1:] != keys[:-1]))
    counts = np.diff(firsts, append=len(keys))
    common = counts >= min(size, 2)
    return keys[firsts[common]], counts[common], marked[firsts[common]].astype(np.uint32).astype(np.int64)
