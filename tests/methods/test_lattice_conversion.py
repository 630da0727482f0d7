"""Imamura et al.'s lattice against a list of all its paths, and their worked example."""

import math
from collections import Counter
from itertools import product

import numpy as np
import pytest

from gec_rules.edit import apply_edits
from gec_rules.methods.lattice import Converter, load_converter
from gec_rules.methods.lattice.graph import LatticeBuilder
from gec_rules.methods.lattice.language_model import END, START, text_hash
from gec_rules.methods.lattice.measures import Change, precision_at, relative_improvement
from gec_rules.methods.lattice.paths import best_path, edge_probabilities
from gec_rules.methods.lattice.table import DEFAULT_CLASS, Confusions, Slot, Tagged
from gec_rules.methods.lattice.training.errors import (
    Error,
    Spoilt,
    class_errors,
    count_confusions,
    pseudo_errors,
    training_example,
    written_confusions,
)
from gec_rules.methods.lattice.training.language_model import train_language_model
from gec_rules.methods.lattice.training.settings import (
    read_native,
    real_errors,
    train_converter,
    training_lattices,
)
from gec_rules.syntax.tree import Tree

PARTICLES = {"o", "ga", "no", "ni", "wa"}
TABLE_1 = [("", "no"), ("", "o"), ("ga", "o"), ("o", "ni"), ("o", "ga"), ("wa", "o"), ("no", "")]
JAPANESE = Confusions(PARTICLES, dict.fromkeys(TABLE_1, 0.1), "after-nouns")
TAGS = {"mail": "NN", "sakujo": "NN", "cat": "NN", "cats": "NNS", "the": "DT", "a": "DT"}
WRONG, RIGHT = "mail o todoi tara sakujo onegai", "mail ga todoi tara sakujo o onegai"


def tagged(text):
    return Tagged(text.split(), [TAGS.get(word.lower(), "VB") for word in text.split()])


def tree(text):
    words, tags = tagged(text)
    return Tree(words, tags, [-1] * len(words), ["dep"] * len(words))


def hashes(words):
    return np.array(list(map(text_hash, words)), np.uint32)


def output(converter, text):
    return " ".join(apply_edits(text.split(), converter.edits([tree(text)])[0]))


@pytest.fixture(scope="module")
def language_model():
    return train_language_model(
        [RIGHT.split()] * 3 + [["mail", "o", "sakujo"]] * 2 + [["mail", "no", "tara"]]
    )


def test_probabilities_add_up_to_one(language_model):
    words = [*{*RIGHT.split(), "no"}, START, END]
    for context in (("mail", "ga"), (START, "mail"), ("unknown", "o"), ("un", "known")):
        first, second = (hashes([word] * len(words)) for word in context)
        assert np.exp(language_model.log_probabilities(first, second, hashes(words))).sum() == pytest.approx(
            1, 1e-4
        )


def test_insertion_is_open_only_after_nouns():
    assert [slot.position for slot in JAPANESE.slots(tagged(WRONG)) if not slot.wrong] == [1, 5]


@pytest.mark.parametrize("text", [WRONG, "no no mail no", "o ga", "mail mail wa todoi tara no onegai"])
def test_viterbi_and_confidences_agree_with_a_list_of_all_outputs(language_model, text):
    builder, sentence = LatticeBuilder(JAPANESE, language_model), tagged(text)
    converter = Converter(builder, np.random.default_rng(1).standard_normal(builder.weight_count, np.float32))
    slots = list(JAPANESE.slots(sentence))
    choices = list(product(*(JAPANESE.options(sentence, slot) or [slot.wrong] for slot in slots)))
    lattices = builder.build(
        [sentence] * len(choices), [dict(zip(slots, own, strict=True)) for own in choices]
    )
    scores = converter.edge_scores(lattices)[0].reshape(len(choices), -1)
    on_path = lattices.is_gold.reshape(scores.shape)
    totals = (scores * on_path).sum(1)

    # A path's fluency is its output's, but for a constant: the words that no choice bears on.
    outputs = (hashes([START, START, *filter(None, own), END, END]) for own in choices)
    fluencies = [language_model.log_probabilities(own[:-2], own[1:-1], own[2:]).sum() for own in outputs]
    assert np.ptp((lattices.fluency.reshape(scores.shape) * on_path).sum(1) - fluencies) < 1e-3

    size, nodes = scores.shape[1], int(lattices.first_nodes[1])
    graph = lattices.sources[:size].tolist(), lattices.targets[:size].tolist(), scores[0].tolist(), nodes
    assert best_path(*graph) == np.flatnonzero(on_path[totals.argmax()]).tolist()
    shares = np.exp(totals - np.logaddexp.reduce(totals))
    assert edge_probabilities(*graph) == pytest.approx(shares @ on_path, abs=1e-6)
    assert output(converter, text) == " ".join(filter(None, choices[totals.argmax()]))


def test_the_papers_sentence_is_learnt_with_another_word_class(language_model, tmp_path):
    real = real_errors([(tree(WRONG), tree(RIGHT)), (tree("mail o sakujo"),) * 2] * 30, PARTICLES)
    confusions = count_confusions(real, PARTICLES, "after-nouns", 8)
    assert confusions.rates == {("o", "ga"): 1.0, ("", "o"): 0.5}
    builder = LatticeBuilder(confusions, language_model)
    train_converter("TRG", builder, training_lattices(real, builder), []).save(tmp_path / "model", {})
    converter = load_converter(tmp_path / "model")
    assert [output(converter, text) for text in (WRONG, "mail o sakujo")] == [RIGHT, "mail o sakujo"]
    assert converter.edits([None, tree(WRONG)], min_confidence=1) == [[], []]
    assert converter.edits([]) == []


def test_each_setting_follows_its_own_corpus_where_the_two_disagree(language_model):
    builder = LatticeBuilder(Confusions(DEFAULT_CLASS, {("a", "the"): 0.1}, "before-nouns"), language_model)
    real = training_lattices([Spoilt(tagged("see a cat"), [])] * 100, builder)
    pseudo = training_lattices([Spoilt(tagged("see the cat"), [Error(1, "a", "the")])] * 1500, builder)
    found = {
        name: output(train_converter(name, builder, real, pseudo), "see a cat")
        for name in ("TRG", "SRC", "ALL", "AUG")
    }
    assert found == {"TRG": "see a cat", "SRC": "see the cat", "ALL": "see the cat", "AUG": "see a cat"}


def test_only_errors_within_the_class_are_kept():
    wrong, right = "The life is good for eat in Monday", "Life is good to eating on Monday"
    assert class_errors(wrong.split(), right.split(), {"the", "in", "on", "to"}) == [Error(0, "the", "")]
    assert class_errors(["go", "in", "park"], ["go", "to", "the", "park"], DEFAULT_CLASS) == [
        Error(1, "", "to"),
        Error(2, "in", "the"),
    ]


def test_an_error_that_no_path_undoes_is_left_out():
    spoilt = Spoilt(tagged(RIGHT), [Error(1, "wa", "ga"), Error(5, "", "o")])
    assert training_example(spoilt, JAPANESE) == (
        tagged("mail ga todoi tara sakujo onegai"),
        {Slot(5, ""): "o"},
    )


@pytest.mark.parametrize("magnification", [0, 1, 2])
def test_pseudo_errors_come_at_the_tables_rates_times_the_magnification(magnification):
    made = pseudo_errors([tagged("mail ga todoi")] * 3000, JAPANESE, magnification, seed=0)
    counts = Counter(error for own in made for error in own.errors)
    assert counts.keys() <= {Error(1, "o", "ga"), Error(1, "no", "")}
    assert math.isclose(counts[Error(1, "o", "ga")], 300 * magnification, rel_tol=0.15)


def test_written_confusions_keep_to_the_class():
    assert set(written_confusions({"a", "an"}, "anywhere", 1).rates) == {("a", ""), ("", "a"), ("an", "a")}


def test_the_language_model_never_sees_the_pseudo_error_sample():
    words = [f"w{number}" for number in range(20)]
    model, sample = read_native(map(tree, words), 15, seed=0)
    scores = model.log_probabilities(hashes(["x"] * 20), hashes(["x"] * 20), hashes(words))
    assert len(sample) == 10
    assert {word for word, score in zip(words, scores, strict=True) if score < -15} == {
        own.words[0] for own in sample
    }


def test_relative_improvement_and_precision_at_a_recall():
    gold = {Change(0, 1, 2, "on"), Change(1, 0, 0, "the"), Change(2, 3, 4, "")}
    changes = {
        Change(0, 1, 2, "on"): 0.9,
        Change(1, 0, 0, "a"): 0.8,
        Change(1, 0, 1, "a"): 0.7,
        Change(2, 3, 4, ""): 0.6,
    }
    assert relative_improvement(changes, gold) == 2 - 1
    assert [precision_at(recall, changes, gold) for recall in (0.3, 0.6, 1)] == [1, 0.5, None]
