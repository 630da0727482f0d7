"""ALEK's counts, and the measures made from them."""

from dataclasses import asdict, dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from gec_rules.methods.alek.cues import CATEGORIES, CUE_BITS, CUE_MASK, TARGET_TAGS
from gec_rules.methods.common.storage import opened_model, save_model

UNSEEN = 0.5  # stands in for a count of 0, so that what was hardly expected is no surprise


@dataclass(frozen=True)
class Limits:
    """The first five are the paper's critical values. It gives none for the last three."""

    general: float = -3.6
    specific: float = -5.0
    chi_square: float = 12.82
    effect_size: float = 0.3
    attested: int = 2
    rare_share: float = 0.01
    template_share: float = 0.25
    rare_form_share: float = 0.001


class Counts(NamedTuple):
    """Sorted keys, each with its count."""

    keys: np.ndarray
    counts: np.ndarray

    def of(self, keys: np.ndarray) -> np.ndarray:
        if not len(self.keys):
            return np.zeros(len(keys))
        places = np.searchsorted(self.keys, keys).clip(max=len(self.keys) - 1)
        return np.where(self.keys[places] == keys, self.counts[places], 0.0)


def information(observed: np.ndarray, expected: np.ndarray) -> np.ndarray:
    """Mutual information in bits: far below 0 where something is far rarer than expected."""
    return np.asarray(np.log2(np.maximum(observed, UNSEEN) / np.maximum(expected, 1e-9)))


def effect_size(share: np.ndarray, general_share: np.ndarray) -> np.ndarray:
    """Cohen's h, positive where the share is below the general one."""
    return np.asarray(2 * (np.arcsin(np.sqrt(general_share)) - np.arcsin(np.sqrt(share))))


def chi_square(share: np.ndarray, general_share: np.ndarray, examples: np.ndarray) -> np.ndarray:
    variance = np.maximum(general_share * (1 - general_share), 1e-9)
    return np.asarray((share - general_share) ** 2 * examples / variance)


@dataclass
class Model:
    """`examples` counts each usage in its word's corpus. A last lemma, with none, stands for all others.

    `specific` holds only the counts that can change a verdict under `limits`.
    """

    cues: list[str]
    lemmas: list[str]
    tokens: int
    general: Counts
    examples: np.ndarray
    specific: Counts
    limits: Limits

    @cached_property
    def tag_counts(self) -> np.ndarray:
        cues = [self.cues.index(tag) if tag in self.cues else 0 for tag in TARGET_TAGS]
        return np.asarray(np.maximum(self.general.of(np.array(cues)), 1))

    def expected(self, ngrams: np.ndarray, length: int) -> np.ndarray:
        """The general count if a bigram's cues were independent, or a trigram's ends given its middle."""
        count, head = self.general.of, ngrams >> CUE_BITS
        if length == 2:
            return np.asarray(count(head) * count(ngrams & CUE_MASK) / self.tokens)
        tail = ngrams & (1 << 2 * CUE_BITS) - 1
        return np.asarray(count(head) * count(tail) / np.maximum(count(head & CUE_MASK), 1))

    def general_information(self, ngrams: np.ndarray, length: int) -> np.ndarray:
        return information(self.general.of(ngrams), self.expected(ngrams, length))

    def expected_near(self, usages: np.ndarray, offset: int, ngrams: np.ndarray, length: int) -> np.ndarray:
        """The count in each usage's windows that the general corpus leads one to expect."""
        has_target = offset <= 0 < offset + length
        chances = self.tag_counts[usages % len(TARGET_TAGS)] if has_target else self.tokens
        return np.asarray(self.examples[usages] * self.expected(ngrams, length) / chances)

    def general_share(self, usages: np.ndarray, bigrams: np.ndarray) -> np.ndarray:
        """How often any word with the target's tag stands in this bigram."""
        return np.asarray(self.general.of(bigrams) / self.tag_counts[usages % len(TARGET_TAGS)])

    def is_underused(self, usages: np.ndarray, bigrams: np.ndarray, observed: np.ndarray) -> np.ndarray:
        """The chi-square test, for bigrams that hold their target word."""
        examples, limits = self.examples[usages], self.limits
        share, general = observed / np.maximum(examples, 1), self.general_share(usages, bigrams)
        return np.asarray(
            (chi_square(share, general, examples) > limits.chi_square)
            & (effect_size(share, general) > limits.effect_size)
            & (share < limits.rare_share)
        )

    @cached_property
    def corpus_sizes(self) -> np.ndarray:
        """For each usage, all the examples of its word."""
        return np.repeat(self.examples.reshape(-1, len(TARGET_TAGS)).sum(1), len(TARGET_TAGS))

    @cached_property
    def expected_forms(self) -> np.ndarray:
        """Each usage's count if its word took the tags of its category as other words do."""
        by_lemma = self.examples.reshape(-1, len(TARGET_TAGS))
        expected = np.zeros(by_lemma.shape)
        for category in CATEGORIES:
            columns = [TARGET_TAGS.index(tag) for tag in category]
            shares = self.tag_counts[columns] / self.tag_counts[columns].sum()
            expected[:, columns] = by_lemma[:, columns].sum(1, keepdims=True) * shares
        return expected.ravel()

    def save(self, folder: Path, about: dict[str, Any]) -> None:
        arrays = {
            "cues": np.array(self.cues),
            "lemmas": np.array(self.lemmas, str),
            "examples": self.examples,
        }
        for name, table in (("general", self.general), ("specific", self.specific)):
            # Steps between sorted keys compress far better than the keys.
            arrays |= {f"{name}_steps": np.diff(table.keys, prepend=0), f"{name}_counts": table.counts}
        facts = {"about": about, "tokens": self.tokens, "limits": asdict(self.limits)}
        save_model(folder, "alek", facts, arrays, {})


def load_model(folder: Path) -> Model:
    with opened_model(folder, "alek") as (manifest, arrays):
        general, specific = (
            Counts(np.cumsum(arrays[f"{name}_steps"]), arrays[f"{name}_counts"])
            for name in ("general", "specific")
        )
        cues, lemmas = arrays["cues"].tolist(), arrays["lemmas"].tolist()
        limits = Limits(**manifest["limits"])
        return Model(cues, lemmas, int(manifest["tokens"]), general, arrays["examples"], specific, limits)
