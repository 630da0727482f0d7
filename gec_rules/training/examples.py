"""Native text as training examples: at each choice, what the writer chose is the right answer."""

import inspect
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

import numpy as np

from gec_rules.engine.proposal import Analysis, Site
from gec_rules.engine.proposing import propose
from gec_rules.evidence.hashing import hash_features
from gec_rules.evidence.judge import sites_by_rule
from gec_rules.evidence.pack import load_pack, read_clusters
from gec_rules.evidence.weights import Weights
from gec_rules.rules.catalogue import built_in_choices
from gec_rules.rules.declaration import Rule
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.sentence import Sentence
from gec_rules.training.corpus import training_trees
from gec_rules.training.counting import save_count
from gec_rules.training.workshop import cache_key
from gec_rules.workers.ordered import batched
from scorer.files.atomic import atomic_folder


class Examples(NamedTuple):
    """All feature hashes in one row; then for each choice, its number of features, answer and options.

    `known` has what a base pack makes of each class, and no columns if there is none.
    """

    hashes: np.ndarray
    lengths: np.ndarray
    answers: np.ndarray
    options: np.ndarray
    known: np.ndarray


def examples_of(sites: list[Site], base: Weights | None) -> Examples:
    hashes, lengths = hash_features(site.features() for site in sites)
    known = (
        base.sums(hashes, lengths)[0]
        if base and sites
        else np.empty((len(sites), base.class_count if base else 0))
    )
    answers = np.array([site.choice.written for site in sites], np.uint8)
    options = np.array([len(site.choice.options) for site in sites], np.uint8)
    return Examples(hashes, lengths.astype(np.uint8), answers, options, known.astype(np.float16))


def joined(parts: list[Examples]) -> Examples:
    return Examples(*map(np.concatenate, zip(*parts, strict=True)))


def choice_key(rule: Rule) -> str:
    """It changes with the files that declare the choice and its features, so only that choice is redone."""
    assert rule.model
    sources = [Path(inspect.getfile(own)).read_bytes() for own in (rule.check, rule.model.features)]
    return f"{rule.name}-{cache_key(sources, sorted(rule.words))}"


@dataclass
class ExampleWriter:
    """Writes a shard's examples for each choice into `work`, with the counts of their features."""

    work: Path
    base: Path | None

    @cached_property
    def knowledge(self) -> tuple[Lexicon, dict[str, str], dict[str, Weights]]:
        tables = self.work / "tables"
        return Lexicon(tables), read_clusters(tables), load_pack(self.base).weights if self.base else {}

    def folder(self, rule: Rule, shard: Path) -> Path:
        return self.work / "examples" / choice_key(rule) / shard.name.partition(".")[0]

    def __call__(self, shard: Path) -> None:
        rules = [rule for rule in built_in_choices() if not self.folder(rule, shard).exists()]
        if not rules:
            return
        lexicon, clusters, base = self.knowledge
        parts = {rule: [examples_of([], base.get(rule.name))] for rule in rules}
        for trees in batched(training_trees(shard), 200):
            analyses = [Analysis(Sentence(tree)) for tree in trees]
            propose(analyses, rules, lexicon)
            for rule, own in sites_by_rule(analyses, lexicon, clusters).items():
                parts[rule].append(examples_of(own, base.get(rule.name)))
            for analysis in analyses:
                analysis.sentence.release()
        for rule, own_parts in parts.items():
            examples = joined(own_parts)
            with atomic_folder(self.folder(rule, shard)) as folder:
                np.savez(folder / "examples.npz", *examples)
                save_count(examples.hashes, folder / "features.npy")


def load_examples(folders: Sequence[Path]) -> Examples:
    def part(folder: Path) -> Examples:
        with np.load(folder / "examples.npz") as arrays:
            return Examples(*arrays.values())

    return joined([part(folder) for folder in folders])
