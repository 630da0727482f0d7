"""The built-in parser runs without spaCy, and must give what spaCy gives with the same files."""

import subprocess
import sys
from random import Random

import pytest
from building import ESSAYS

from gec_rules.formats.reading import read_sentences
from gec_rules.syntax.network import keys, pipeline
from gec_rules.syntax.parser import BUILT_IN, Parser

# Names that spaCy reserves, marks that it normalises, and words of odd shapes.
ODD = ["agent", "case", "X", "…", "“", "—", "€", "naïve", "語", "😀", "1,000,000", "a" * 150, "İ"]


@pytest.fixture(scope="module")
def by_spacy():
    return Parser(BUILT_IN)


def sentences():
    """Shuffled words send the parser down paths that good sentences never take."""
    essays, random = [source.words for source in read_sentences(ESSAYS)], Random(0)
    words = [*ODD, *(word for own in essays for word in own)]
    return [
        *essays,
        *([word] for word in ODD),
        *(random.choices(words, k=length) for length in range(1, 70)),
    ]


def test_trees_and_tags_are_spacys(by_spacy, monkeypatch):
    monkeypatch.setattr(pipeline, "TOKENS_AT_ONCE", 1000)
    expected = by_spacy.parse(sentences())
    assert Parser().parse(sentences()) == expected
    assert Parser().tags(sentences()) == by_spacy.tags(sentences()) == [tree.tags for tree in expected]


def test_trees_of_learners_text_are_spacys(by_spacy, shared):
    learners = [source.words for source in read_sentences(shared / "data/wi/A.dev.m2")][:400]
    assert Parser().parse(learners) == by_spacy.parse(learners)


def test_a_words_keys_are_spacys(by_spacy):
    own = keys.WordKeys(BUILT_IN)
    for word in [*ODD, "Straightforwardness", "eightish", "MacDonald", "don't"]:
        known = by_spacy.nlp.vocab[word]
        assert own.of(word) == (known.norm, known.prefix, known.suffix, known.shape, known.lower), word


def test_a_lifted_arc_goes_back_to_the_nearest_word_with_its_label():
    labels = ["dobj||xcomp", "aux", "nsubj", "ROOT", "aux", "xcomp"]  # What did you want to buy
    assert pipeline._lowered([3, 3, 3, -1, 5, 3], labels) == ([5, 3, 3, -1, 5, 3], ["dobj", *labels[1:]])


def test_tokenised_text_is_corrected_without_loading_spacy():
    program = (
        "import sys, gec_rules; (edits,) = gec_rules.Corrector().correct_tokens(['She have a cat .']);"
        "print(edits[0].replacement, 'spacy' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", program], text=True).split() == ["has", "False"]
