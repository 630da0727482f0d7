"""The pattern classifier: accuracy on balanced sets, within a corpus and across the two."""

from collections.abc import Sequence
from itertools import islice
from random import Random

import numpy as np
from methods_bench import CORPORA, Bench, percent, precision_and_recall, show, timed

from gec_rules.methods.patterns import PatternClassifier
from gec_rules.methods.patterns.classifier import CLASSIFIERS
from gec_rules.methods.patterns.graph import KINDS
from gec_rules.methods.patterns.training.classifiers import (
    LONGEST_SENTENCE,
    build_classifier,
    labelled_sentences,
    mine_features,
)
from gec_rules.syntax.tree import Tree
from gec_rules.training.corpus import read_shard
from scorer.files.counts import Counts

Labelled = tuple[list[Tree], list[bool]]
HEADER = ["Train", "Test", "Patterns", "Base rate", "Length", *CLASSIFIERS, "pbc P", "R"]


def wrong_pairs(bench: Bench, split: str, corpus: str) -> list[tuple[Tree, Tree]]:
    pairs = bench.tree_pairs(split, [corpus])
    return [own for own in pairs if own[0].words != own[1].words and max(map(len, own)) <= LONGEST_SENTENCE]


def native_sample(shards: Sequence, size: int) -> list[Tree]:
    """The same number of sentences from the start of each shard."""
    each = 2 * size // len(shards) + 1
    trees = [
        tree for own in shards for tree in islice(read_shard(own), each) if len(tree) <= LONGEST_SENTENCE
    ]
    return Random(0).sample(trees, size)


def length_baseline(train: Labelled, test: Labelled) -> float:
    """Each length of sentence gets the class that it mostly has in training."""
    lean = np.bincount(list(map(len, train[0])), np.array(train[1]) - 0.5, LONGEST_SENTENCE + 1)
    return float(np.mean((lean[list(map(len, test[0]))] > 0) == test[1]))


def measures(classifier: PatternClassifier, train: Labelled, test: Labelled) -> list[str]:
    matches, truth = [classifier.matches(tree) for tree in test[0]], np.array(test[1])
    said = {use: np.array([classifier.verdict(own, use).score > 0 for own in matches]) for use in CLASSIFIERS}
    counts = Counts((said["pbc"] & truth).sum(), said["pbc"].sum(), truth.sum())
    accuracies = [
        truth.mean(),
        length_baseline(train, test),
        *((own == truth).mean() for own in said.values()),
    ]
    return [*map(percent, accuracies), *precision_and_recall(counts)]


def report(bench: Bench) -> None:
    train = {corpus: wrong_pairs(bench, "train", corpus) for corpus in CORPORA}
    # Dev keeps no pair of which either side also occurs in training.
    seen = {tuple(tree.words) for pairs in train.values() for pair in pairs for tree in pair}
    dev = {
        corpus: [
            pair
            for pair in wrong_pairs(bench, "dev", corpus)
            if seen.isdisjoint(tuple(own.words) for own in pair)
        ]
        for corpus in CORPORA
    }

    with timed("Training patterns (sentences against their corrections, already loaded)"):
        both = labelled_sentences(*zip(*train["wi"], *train["fce"], strict=True))
        classifier = build_classifier([mine_features(kind, *both) for kind in KINDS], both[1])
    bench.save("patterns", classifier)
    rows = [
        ["both", name, "both", *measures(classifier, both, labelled_sentences(*zip(*dev[name], strict=True)))]
        for name in CORPORA
    ]
    show(
        f"Wrong sentences against their corrections, {len(classifier.patterns)} patterns", [HEADER, *rows], 3
    )

    # The four sets of edited text come from different shards.
    shards = bench.shards()
    sets = [
        labelled_sentences((pair[0] for pair in pairs), native_sample(shards[part::4], len(pairs)))
        for part, pairs in enumerate([*train.values(), *dev.values()])
    ]
    rows = []
    for corpus, own in zip(CORPORA, sets, strict=False):
        features = {kind: mine_features(kind, *own) for kind in KINDS}
        for name, kinds in {**{kind: [kind] for kind in KINDS}, "both": list(KINDS)}.items():
            classifier = build_classifier([features[kind] for kind in kinds], own[1])
            rows += [
                [corpus, other, name, *measures(classifier, own, test)]
                for other, test in zip(CORPORA, sets[2:], strict=True)
            ]
    show(
        "Wrong sentences against edited text, as in the paper",
        [HEADER, *sorted(rows, key=lambda row: row[0] != row[1])],
        3,
    )
