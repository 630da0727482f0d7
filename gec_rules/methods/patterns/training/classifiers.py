"""From mined patterns to the pattern-based classifier, an SVM and naive Bayes."""

import math
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse
from sklearn.naive_bayes import BernoulliNB
from sklearn.svm import LinearSVC

from gec_rules.methods.patterns.classifier import LabelledPattern, PatternClassifier
from gec_rules.methods.patterns.graph import SEQUENCE, TREE, PatternTrie
from gec_rules.methods.patterns.training.database import Database
from gec_rules.methods.patterns.training.mining import mine_top_patterns
from gec_rules.methods.patterns.views import graph_of
from gec_rules.syntax.tree import Tree
from scorer.errors import InputError

MAX_SIZES = {SEQUENCE: 4, TREE: 5}
# The patterns in a sentence grow as a power of its length, so a few long ones would take most of the time.
LONGEST_SENTENCE = 60
SVM_COST = 0.01
DEFAULT_CLASSIFIER = "svm"
# To vote, a pattern's confidence must be this far along the way from chance to certainty. The top patterns
# of a featureless sentence are ones like (S), whose huge support would otherwise drown all other votes.
LEAST_LIFT = 0.2


class Features(NamedTuple):
    """Patterns of one kind: the places each has in the sentences' lists, and the sentences it is in."""

    places: dict[LabelledPattern, set[int]]
    sentences: dict[LabelledPattern, np.ndarray]


def labelled_sentences(wrong: Iterable[Tree], right: Iterable[Tree]) -> tuple[list[Tree], list[bool]]:
    classes = [[tree for tree in own if len(tree) <= LONGEST_SENTENCE] for own in (right, wrong)]
    if not all(classes):
        raise InputError(f"training needs both wrong and right sentences, of up to {LONGEST_SENTENCE} tokens")
    return classes[0] + classes[1], [False] * len(classes[0]) + [True] * len(classes[1])


def mine_features(
    kind: str,
    trees: Sequence[Tree],
    is_wrong: Sequence[bool],
    min_support: float = 0.001,
    k: int = 3,
    max_size: int | None = None,
) -> Features:
    database = Database(kind, (graph_of(kind, tree) for tree in trees), is_wrong, max_size or MAX_SIZES[kind])
    places: dict[LabelledPattern, set[int]] = {}
    for top in mine_top_patterns(database, max(2, math.ceil(min_support * len(trees))), k).tops:
        for place, pattern in enumerate(top, 1):
            places.setdefault(pattern, set()).add(place)
    patterns, trie = list(places), PatternTrie()
    for number, pattern in enumerate(patterns):
        trie.add(pattern.pattern, number)
    return Features(places, {patterns[number]: found for number, found in database.covered(trie)})


def build_classifier(parts: Sequence[Features], is_wrong: Sequence[bool]) -> PatternClassifier:
    places = {pattern: own for part in parts for pattern, own in part.places.items()}
    sentences = {pattern: own for part in parts for pattern, own in part.sentences.items()}
    if not places:
        raise InputError("no pattern is frequent enough; give more sentences or a lower --min-support")
    patterns = sorted(places, key=lambda own: (own.significance, own), reverse=True)
    classes = np.array(is_wrong)
    floors = [share + LEAST_LIFT * (1 - share) for share in (1 - classes.mean(), classes.mean())]
    levels = _levels(
        [own for own in patterns if own.confidence >= floors[own.is_wrong]], places, sentences, classes
    )

    unmatched = np.ones(len(classes), bool)
    for pattern in levels:
        unmatched[sentences[pattern]] = False
    default = float((classes[unmatched] if unmatched.any() else classes).mean() - 0.5)

    columns = [sentences[pattern] for pattern in patterns]
    firsts = np.cumsum([0, *map(len, columns)]).astype(np.int32)
    matrix = sparse.csc_matrix(
        (np.ones(firsts[-1]), np.concatenate(columns), firsts), (len(classes), len(patterns))
    ).tocsr()
    svm = LinearSVC(C=SVM_COST, dual=True, tol=0.01, random_state=0).fit(matrix, classes)
    nb_weights, nb_bias = _naive_bayes(matrix, classes)
    patterns = [
        own._replace(levels=tuple(levels.get(own, ())), svm=round(by_svm, 5), nb=round(by_nb, 5))
        for own, by_svm, by_nb in zip(patterns, svm.coef_[0].tolist(), nb_weights.tolist(), strict=True)
    ]
    biases = {"pbc": default, "svm": float(svm.intercept_[0]), "nb": nb_bias}
    return PatternClassifier(patterns, biases, DEFAULT_CLASSIFIER, round(float(classes.mean()), 4))


def _levels(
    patterns: Sequence[LabelledPattern],
    places: dict[LabelledPattern, set[int]],
    sentences: dict[LabelledPattern, np.ndarray],
    classes: np.ndarray,
) -> dict[LabelledPattern, list[int]]:
    """Classifier j takes each sentence's best among the top-j patterns and those left over from j - 1."""
    levels: dict[LabelledPattern, list[int]] = {}
    pool: set[LabelledPattern] = set()
    for level in range(1, max(map(max, places.values())) + 1):
        pool |= {pattern for pattern in patterns if level in places[pattern]}
        is_served = np.zeros(len(classes), bool)
        for pattern in filter(pool.__contains__, patterns):
            own = sentences[pattern][classes[sentences[pattern]] == pattern.is_wrong]
            if not is_served[own].all():
                is_served[own] = True
                levels.setdefault(pattern, []).append(level)
                pool.remove(pattern)
    return levels


def _naive_bayes(matrix: Any, classes: np.ndarray) -> tuple[np.ndarray, float]:
    """The log odds of "wrong", as a weight for each pattern and a bias for having none."""
    model = BernoulliNB().fit(matrix, classes)
    present = np.diff(model.feature_log_prob_, axis=0)[0]
    absent = np.diff(np.log1p(-np.exp(model.feature_log_prob_)), axis=0)[0]
    return present - absent, float(np.diff(model.class_log_prior_)[0] + absent.sum())
