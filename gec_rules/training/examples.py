"""Native text as training examples: at each choice, what the writer chose is the right answer."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

import numpy as np

from gec_rules.engine.proposal import Analysis, Site
from gec_rules.engine.proposing import propose
from gec_rules.evidence.hashing import hash_features
from gec_rules.evidence.judge import describe_sites
from gec_rules.evidence.pack import read_clusters
from gec_rules.rules.catalogue import built_in_choices
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.sentence import Sentence
from gec_rules.training.corpus import training_trees
from gec_rules.workers.ordered import batched
from scorer.files.atomic import atomic_path


class Examples(NamedTuple):
    """All feature hashes in one row; then for each choice, its number of features, answer and options."""

    hashes: np.ndarray
    lengths: np.ndarray
    answers: np.ndarray
    options: np.ndarray


def examples_of(sites: list[Site]) -> Examples:
    hashes, lengths = hash_features([site.features for site in sites])
    answers = np.array([site.choice.written for site in sites], np.uint8)
    return Examples(
        hashes,
        lengths.astype(np.uint8),
        answers,
        np.array([len(site.choice.options) for site in sites], np.uint8),
    )


def joined(parts: list[Examples]) -> Examples:
    return Examples(*map(np.concatenate, zip(*parts, strict=True)))


@dataclass
class ExampleWriter:
    tables: Path

    @cached_property
    def knowledge(self) -> tuple[Lexicon, dict[str, str]]:
        return Lexicon(self.tables), read_clusters(self.tables)

    def __call__(self, job: tuple[Path, Path]) -> Path:
        shard, target = job
        if target.exists():
            return target
        lexicon, clusters = self.knowledge
        rules = list(built_in_choices())
        parts = {rule.name: [examples_of([])] for rule in rules}
        for trees in batched(training_trees(shard), 100):
            sites = defaultdict(list)
            for tree in trees:
                analysis = Analysis(Sentence(tree))
                propose(analysis, rules, lexicon)
                describe_sites(analysis, lexicon, clusters)
                for site in analysis.sites:
                    sites[site.rule.name].append(site)
            for name, own in sites.items():
                parts[name].append(examples_of(own))
        arrays = {
            f"{name}.{key}": array
            for name, own in parts.items()
            for key, array in joined(own)._asdict().items()
        }
        with atomic_path(target) as scratch, scratch.open("wb") as file:
            np.savez(file, allow_pickle=False, **arrays)
        return target


def load_examples(files: list[Path], name: str) -> Examples:
    def part(path: Path) -> Examples:
        with np.load(path) as arrays:
            return Examples(*(arrays[f"{name}.{key}"] for key in Examples._fields))

    return joined([part(path) for path in files])
