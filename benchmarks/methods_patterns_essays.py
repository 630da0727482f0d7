"""The pattern classifier on learners' text as it comes: which right sentences to train on, and how to decide.

It trains on a sample of wi/ and fce/, and flags the sentences of FCE dev.
"""

import argparse
from pathlib import Path
from random import Random

import numpy as np
from methods_bench import Bench, percent, precision_and_recall, show

from gec_rules.installation.folders import default_cache
from gec_rules.methods.common.pairs import read_pairs
from gec_rules.methods.patterns.classifier import CLASSIFIERS
from gec_rules.methods.patterns.graph import KINDS
from gec_rules.methods.patterns.training.classifiers import (
    build_classifier,
    labelled_sentences,
    mine_features,
)
from gec_rules.methods.patterns.training.examples import wrong_and_right
from scorer.files.counts import Counts

HEADER = ["Right sentences", "Classifier", "Flagged", "P", "Base rate", "R", "Accuracy"]


def measures(said: np.ndarray, truth: np.ndarray) -> list[str]:
    precision, recall = precision_and_recall(Counts((said & truth).sum(), said.sum(), truth.sum()))
    return [percent(said.mean()), precision, percent(truth.mean()), recall, percent((said == truth).mean())]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA")
    parser.add_argument("--sentences", type=int, default=4000, help="to train on")
    parser.add_argument("--cache", type=Path, default=default_cache())
    arguments = parser.parse_args()
    bench = Bench(arguments.data, arguments.cache, None)
    train = Random(0).sample(bench.pairs("train"), arguments.sentences)
    seen = {tuple(words) for pair in train for words in pair}
    dev = [
        [own for own in pairs if tuple(own.wrong) not in seen]
        for pairs in read_pairs(bench.files("dev", ["fce"]))
    ]
    tests, labels = labelled_sentences(*wrong_and_right(dev, "own", bench.parser, bench.cache))
    truth = np.array(labels)
    rows = [["-", "Flag all", *measures(np.ones_like(truth), truth)]]
    for against in ("own", "corrections"):
        trees, is_wrong = labelled_sentences(*wrong_and_right([train], against, bench.parser, bench.cache))
        if against == "own":
            least = max(
                range(30),
                key=lambda size: sum(
                    (len(own) >= size) == wrong for own, wrong in zip(trees, is_wrong, strict=True)
                ),
            )
            said = np.array([len(tree) >= least for tree in tests])
            rows.append([against, f"{least} tokens or more", *measures(said, truth)])
        classifier = build_classifier([mine_features(kind, trees, is_wrong) for kind in KINDS], is_wrong)
        matches = list(map(classifier.matches, tests))
        for use in CLASSIFIERS:
            said = np.array([classifier.verdict(own, use).score > 0 for own in matches])
            rows.append([against, use, *measures(said, truth)])
    show(f"Trained on {len(train):,} sentences, tested on {len(tests):,}", [HEADER, *rows], 2)


if __name__ == "__main__":
    main()
