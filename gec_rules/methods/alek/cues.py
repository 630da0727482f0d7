"""Sentences as arrays of cues (enriched tags and function words), and n-grams of cues as integers."""

from array import array
from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from gec_rules.methods.common.function_words import function_group, plain
from gec_rules.morphology.inflection import lemma
from gec_rules.syntax.tree import Tree

REACH = 2  # the window on each side of a target word, and so the padding between sentences
CUE_BITS = 10
CUE_MASK = (1 << CUE_BITS) - 1
NGRAM_BITS = 3 * CUE_BITS
# Cue 0 fills the unused places of a short n-gram.
RESERVED = ["", "<edge>", "<unknown>"]
EDGE, UNKNOWN = 1, 2
NO_TARGET = -1
CATEGORIES = (("NN", "NNS"), ("VB", "VBD", "VBG", "VBN", "VBP", "VBZ"), ("JJ", "JJR", "JJS"))
TARGET_TAGS = tuple(tag for category in CATEGORIES for tag in category)
# Each place of an n-gram holds the token's tag (t), or the token itself if it is a function word (w).
SHAPES = ("tt", "tw", "wt", "ww", "ttt", "www")


class Cues(NamedTuple):
    """A value for each token. `usages` numbers a noun, verb or adjective by its lemma and its tag."""

    tags: np.ndarray
    words: np.ndarray
    usages: np.ndarray

    def ngrams(self, starts: np.ndarray, shape: str) -> tuple[np.ndarray, np.ndarray]:
        """The starts at which this shape says more than a plainer one, and its n-grams there."""
        if "w" in shape:
            has_word = [
                self.words[starts + place] != self.tags[starts + place]
                for place, layer in enumerate(shape)
                if layer == "w"
            ]
            starts = starts[np.all(has_word, 0) if len(shape) == 2 else np.any(has_word, 0)]
        return starts, self.keys(starts, shape)

    def keys(self, starts: np.ndarray, shape: str) -> np.ndarray:
        keys = np.zeros(len(starts), np.int64)
        for place, layer in enumerate(shape):
            keys = keys << CUE_BITS | (self.words if layer == "w" else self.tags)[starts + place]
        return keys


def offsets(shape: str) -> range:
    """Where, counted from a target word, an n-gram can start and still lie in its window."""
    return range(-REACH, REACH + 2 - len(shape))


def in_window(usages: np.ndarray, offset: int, ngrams: np.ndarray) -> np.ndarray:
    """The keys of n-grams at one place in the windows of these usages."""
    return (usages.astype(np.int64) << 2 | offset + REACH) << NGRAM_BITS | ngrams


def encode(trees: Iterable[Tree], cue_id: Callable[[str], int], lemma_id: Callable[[str], int]) -> Cues:
    @lru_cache(1 << 18)
    def encoded(word: str, tag: str) -> bytes:
        word, usage = plain(word), NO_TARGET
        if group := function_group(word, tag):
            return array("i", (cue_id(f"{tag}-{group}"), cue_id(word), usage)).tobytes()
        if tag in TARGET_TAGS and word.isalpha():
            usage = lemma_id(lemma(word, tag)) * len(TARGET_TAGS) + TARGET_TAGS.index(tag)
        return array("i", (cue_id(tag), cue_id(tag), usage)).tobytes()

    padding = array("i", (EDGE, EDGE, NO_TARGET)).tobytes() * REACH
    tokens = bytearray(padding)
    for tree in trees:
        tokens += b"".join(map(encoded, tree.words, tree.tags)) + padding
    tags, words, usages = np.frombuffer(tokens, np.intc).reshape(-1, 3).T
    return Cues(tags.astype(np.int16), words.astype(np.int16), usages.copy())
