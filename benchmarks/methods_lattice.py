"""The lattice: the four settings, and relative improvement at each magnification."""

from random import Random

import numpy as np
from methods_bench import Bench, percent, precision_and_recall, show, timed

from gec_rules.formats.m2 import system_block
from gec_rules.methods.common.pairs import trees_for
from gec_rules.methods.lattice import Converter
from gec_rules.methods.lattice.graph import LatticeBuilder
from gec_rules.methods.lattice.measures import Change, changes_of, precision_at, relative_improvement
from gec_rules.methods.lattice.table import DEFAULT_CLASS, Tagged
from gec_rules.methods.lattice.training.errors import Spoilt, class_errors, count_confusions, pseudo_errors
from gec_rules.methods.lattice.training.settings import (
    SETTINGS,
    read_native,
    real_errors,
    train_converter,
    training_lattices,
)
from gec_rules.syntax.tree import Tree
from gec_rules.workers.ordered import batched
from scorer.files.counts import Counts
from scorer.interface.gold import Gold

TABLE = DEFAULT_CLASS, "before-nouns", 8
PSEUDO_SENTENCES = 50_000
PAPER_REAL, PAPER_PSEUDO, PAPER_RECALL = 2770, 10_000, 0.18
MAGNIFICATIONS = (0.0, 1.0, 2.0)
CURVE_CONFIDENCE = 0.05


def class_only_dev(bench: Bench) -> tuple[list[Tree], set[Change]]:
    """As in the paper, all other errors are corrected. The sentences are then parsed afresh."""
    sentences, gold = [], set()
    for number, (wrong, right) in enumerate(bench.tree_pairs("dev")):
        errors = class_errors(wrong.words, right.words, DEFAULT_CLASS)
        written, slots = Spoilt(Tagged(right.words, right.tags), errors).written()
        sentences.append(list(written.words))
        for (start, word), error in zip(slots, errors, strict=True):
            gold.add(Change(number, start, start + bool(word), error.right))
    return trees_for(sentences, bench.parser, bench.cache), gold


def decoded(converter: Converter, trees: list[Tree], min_confidence: float | None = None) -> list:
    return [edits for batch in batched(trees, 256) for edits in converter.edits(batch, min_confidence)]


def report(bench: Bench) -> None:
    with timed("Training the lattice (AUG)"):
        real = real_errors(bench.tree_pairs("train"), DEFAULT_CLASS)
        language_model, sample = read_native(bench.native(), PSEUDO_SENTENCES, 0)
        builder = LatticeBuilder(count_confusions(real, *TABLE), language_model)
        target = training_lattices(real, builder)
        source = training_lattices(pseudo_errors(sample, builder.confusions, 1.0, 0), builder)
        augmented = train_converter("AUG", builder, target, source)
    bench.save("lattice", augmented)
    fluency_alone = np.zeros(builder.weight_count, np.float16)
    fluency_alone[-1] = 1
    models = {"Baseline: language model alone": Converter(builder, fluency_alone)}
    models |= {name: train_converter(name, builder, target, source) for name in SETTINGS[:-1]} | {
        "AUG": augmented
    }
    del target, source

    trees, gold = class_only_dev(bench)
    words = [tree.words for tree in trees]

    def measures(converter: Converter) -> list[object]:
        curve, best = (
            changes_of(words, decoded(converter, trees, least)) for least in (CURVE_CONFIDENCE, None)
        )
        counts = Counts(len(gold & best.keys()), len(best), len(gold))
        return [
            percent(precision_at(PAPER_RECALL, curve, gold)),
            *precision_and_recall(counts),
            relative_improvement(best, gold),
        ]

    header = ["Setting", "P at R 18", "Best path P", "R", "Relative improvement"]
    title = f"Lattice from {len(real)} real and {len(sample)} pseudo-error sentences, on {len(gold)} errors"
    show(title, [header, *([name, *measures(model)] for name, model in models.items())])

    dev = bench.dev()
    edits = decoded(augmented, [own.tree for own in dev])
    blocks = [system_block(own.words, found) for own, found in zip(dev, edits, strict=True)]
    score = Gold([own.block for own in dev]).score(blocks, types="ArtOrDet,Prep")
    row = ["AUG", *precision_and_recall(score.counts), percent(score.f)]
    show("On dev as written, for ArtOrDet and Prep", [["Setting", "MaxMatch P", "R", "F0.5"], row])

    few = Random(0).sample(real, PAPER_REAL)
    builder = LatticeBuilder(count_confusions(few, *TABLE), language_model)
    target = training_lattices(few, builder)

    def improvement(setting: str, source: list) -> int:
        converter = train_converter(setting, builder, target, source)
        return relative_improvement(changes_of(words, decoded(converter, trees)), gold)

    rows: list[list[object]] = [["Magnification", *SETTINGS]]
    from_real_alone = improvement("TRG", [])
    for magnification in MAGNIFICATIONS:
        source = training_lattices(
            pseudo_errors(sample[:PAPER_PSEUDO], builder.confusions, magnification, 0), builder
        )
        rows.append([magnification, from_real_alone, *(improvement(name, source) for name in SETTINGS[1:])])
    show(f"Relative improvement at the paper's sizes: {PAPER_REAL} real, {PAPER_PSEUDO} pseudo", rows)
