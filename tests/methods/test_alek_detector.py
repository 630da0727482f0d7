"""Chodorow and Leacock's worked examples, on a corpus small enough to count."""

import math

import numpy as np
import pytest

from gec_rules.methods.alek import AlekDetector, load_detector
from gec_rules.methods.alek import training as alek
from gec_rules.methods.alek.cues import CUE_BITS, REACH, SHAPES, encode
from gec_rules.methods.alek.model import Counts, chi_square, effect_size
from gec_rules.morphology.wordlists import LEXICONS
from gec_rules.syntax.tree import Tree


def tagged(text):
    words, tags = zip(*(part.split("/") for part in text.split()), strict=True)
    return Tree(list(words), list(tags), [-1] * len(words), ["dep"] * len(words))


CORPUS = {
    "we/PRP need/VBP a/DT desk/NN ./.": 3000,
    "we/PRP need/VBP the/DT desks/NNS ./.": 3000,
    "a/DT job/NN is/VBZ good/JJ ./.": 1000,
    "we/PRP need/VBP this/DT job/NN ./.": 1000,
    "knowledge/NN is/VBZ good/JJ ./.": 500,
    "we/PRP need/VBP the/DT knowledge/NN ./.": 1500,
    "we/PRP need/VBP a/DT knowledge/NN of/IN mathematics/NN ./.": 10,
    "we/PRP sell/VBP a/DT series/NNS ./.": 2,
    "we/PRP sell/VBP the/DT series/NNS ./.": 200,
}
TREES = [tagged(text) for text, count in CORPUS.items() for _ in range(count)]


@pytest.fixture(scope="module")
def detector():
    return AlekDetector(alek.train_alek(TREES))


def flagged(detector, text):
    tree = tagged(text)
    return [(" ".join(tree.words[flag.start : flag.end]), flag.rule) for flag in detector.detect([tree])[0]]


def test_a_full_time_job_gives_the_papers_ngrams():
    names = {"": 0, "edge": 1}
    cues = encode([tagged("a/DT full-time/JJ job/NN")], lambda cue: names.setdefault(cue, len(names)), len)
    found = {
        "+".join(list(names)[key >> CUE_BITS * place & 1023] for place in reversed(range(len(shape))))
        for shape in SHAPES
        for key in cues.ngrams(np.arange(REACH, REACH + 4 - len(shape)), shape)[1].tolist()
    }
    assert found == {"DT-indefinite+JJ", "JJ+NN", "a+JJ", "DT-indefinite+JJ+NN", "a+JJ+NN"}


def test_mutual_information_follows_the_formulas(detector):
    model = detector.model
    a, plural, verb = (model.cues.index(cue) for cue in ("a", "NNS", "VBP"))
    bigram = a << CUE_BITS | plural
    assert model.tokens == sum(map(len, TREES))
    assert model.general_information(np.array([bigram]), 2) == pytest.approx(
        math.log2(2 * model.tokens / (4012 * 3202))
    )
    trigram = np.array([verb << 2 * CUE_BITS | bigram])
    assert model.general_information(trigram, 3) == pytest.approx(math.log2(2 * 4012 / (3012 * 2)))


def test_chi_square_and_effect_size():
    assert chi_square(np.array(0.1), np.array(0.2), np.array(400)) == pytest.approx(25)
    assert effect_size(np.array(0.25), np.array(0.5)) == pytest.approx(math.pi / 6)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("we/PRP need/VBP a/DT desks/NNS ./.", [("a desks", "alek-general")]),
        ("we/PRP need/VBP the/DT knowledges/NNS ./.", [("knowledges", "alek-form")]),
        ("we/PRP need/VBP a/DT knowledge/NN of/IN mathematics/NN ./.", []),
        ("we/PRP sell/VBP a/DT series/NNS ./.", []),  # rare in general, but seen twice with this word
        ("we/PRP need/VBP a/DT desk/NN ./.", []),
    ],
)
def test_the_papers_examples(detector, text, expected):
    assert flagged(detector, text) == expected


def test_no_template_excuses_a_knowledge_is(detector):
    assert flagged(detector, "a/DT knowledge/NN is/VBZ good/JJ ./.")[0][0].startswith("a knowledge")
    assert flagged(detector, "a/DT knowledge/NN") == [("a knowledge", "alek-chi-square")]


def test_a_common_sequence_that_one_word_never_has(detector):
    assert flagged(detector, "this/DT desk/NN") == [("this desk", "alek-specific")]
    assert flagged(detector, "this/DT lamp/NN") == []


def test_the_counts_that_training_drops_change_no_verdict(monkeypatch):
    random = np.random.default_rng(0)
    tokens = sorted({part for text in CORPUS for part in text.split()})
    trees = [tagged(" ".join(random.choice(tokens, 5))) for _ in range(600)]
    pruned = alek.train_alek(TREES + trees[:200])
    monkeypatch.setattr(alek, "_matters_to_information", lambda *arguments: arguments[-1] > 0)
    whole = alek.train_alek(TREES + trees[:200])
    assert len(pruned.specific.keys) < len(whole.specific.keys)
    assert AlekDetector(pruned).detect(trees) == AlekDetector(whole).detect(trees)


def test_a_words_corpus_is_a_bounded_sample():
    model = alek.train_alek(TREES, least_examples=2005, most_examples=50)
    assert (sorted(model.lemmas), model.examples.sum()) == (["desk", "knowledge", "need"], 150)


def test_a_saved_model_gives_the_same_flags_whatever_the_batch(detector, tmp_path):
    detector.model.save(tmp_path / "alek", {})
    tree = tagged("a/DT desks/NNS")
    (alone,) = detector.detect([tree])
    assert alone
    assert load_detector(tmp_path / "alek").detect([None, tree, TREES[0], tree]) == [[], alone, [], alone]
    assert detector.detect([]) == []


def test_empty_counts():
    assert Counts(np.empty(0), np.empty(0)).of(np.array([1])).tolist() == [0]


def test_the_built_in_model():
    detector = load_detector()
    assert flagged(detector, "He/PRP bought/VBD a/DT desks/NNS") == [("a desks", "alek-general")]
    assert flagged(detector, "They/PRP need/VBP knowledges/NNS") == [("knowledges", "alek-form")]
    assert flagged(detector, "She/PRP has/VBZ a/DT knowledge/NN of/IN mathematics/NN") == []
    assert sum(path.stat().st_size for path in (LEXICONS / "alek").iterdir()) < 8_000_000
