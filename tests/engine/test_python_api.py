import pickle

import pytest
import spacy
from spacy.tokens import Doc

import gec_rules
from gec_rules.syntax.parser import BUILT_IN


def test_three_lines(full):
    correction = full.correct("She have two cat.")
    assert correction.text == "She has two cats."
    assert [(edit.error_type, edit.characters) for edit in correction.edits] == [
        ("SVA", (4, 8, "has")),
        ("Nn", (13, 16, "cats")),
    ]


def test_an_edit_from_evidence_names_its_ngrams():
    (edits,) = gec_rules.Corrector(beta=1, select="article-number-choice").correct_tokens(
        ["It plays important role ."]
    )
    assert [edit.replacement for edit in edits] == ["an"]
    assert any("important" in ngram and weight > 0 for ngram, weight in edits[0].evidence)


def test_every_public_name_exists():
    assert all(getattr(gec_rules, name) for name in gec_rules.__all__)


def test_a_corrector_can_be_sent_to_another_process(written):
    assert pickle.loads(pickle.dumps(written)).signature == written.signature


@pytest.mark.parametrize("pipeline", ["blank:en", BUILT_IN], ids=["no parser", "own trees"])
def test_spacy_component(pipeline):
    nlp = spacy.load(pipeline)
    nlp.add_pipe("sentencizer", first=True) if pipeline is BUILT_IN else None
    nlp.add_pipe("gec_rules", config={"profile": "rules"})
    doc = nlp("It is late.  She have two cat.")
    assert doc._.gec_corrected == "It is late.  She has two cats."
    assert [doc[edit.start : edit.end].text for edit in doc._.gec_edits] == ["have", "cat"]
    assert Doc(nlp.vocab).from_bytes(doc.to_bytes())._.gec_edits == doc._.gec_edits
    assert nlp("")._.gec_edits == []
