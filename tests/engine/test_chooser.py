from itertools import pairwise

import pytest
from building import corrected, tree
from hypothesis import given, settings
from hypothesis import strategies as st

from gec_rules import Corrector, Tree
from gec_rules.syntax.schemes.common import LABELS

INFORMATIONS = tree("These/DT/1/det informations/NNS/2/nsubj are/VBP/-1/root new/JJ/2/attr")


def test_later_rules_see_earlier_corrections(five):
    result = corrected(five, INFORMATIONS)
    assert result.words == ["This", "information", "is", "new"]
    assert [(edit.start, edit.end) for edit in result.edits] == [(0, 1), (1, 2), (2, 3)]
    assert {record["rule"]: record["follows"] for record in result.log} == {
        "determiner-number": "mass-noun-plural",
        "mass-noun-plural": None,
        "subject-verb": "determiner-number",
    }


def test_the_papers_rules_change_the_verb_with_the_noun():
    assert corrected(Corrector("sidorov2013"), INFORMATIONS).words == ["These", "information", "is", "new"]


def test_the_papers_rules_keep_their_faults():
    parsed = tree("I/PRP/1/nsubj am/VBP/-1/root in/IN/1/prep traffic/NN/4/compound jams/NNS/2/pobj")
    assert corrected(Corrector("sidorov2013"), parsed).words[-1] == "jam"


def test_an_edit_that_rests_on_a_changed_word_is_overridden(five):
    result = corrected(five, tree("The/DT/1/det informations/NNS/2/nsubj is/VBZ/-1/root new/JJ/2/attr"))
    assert result.words == ["The", "information", "is", "new"]
    (lost,) = (record for record in result.log if not record["applied"])
    assert (lost["rule"], lost["overridden_by"]) == ("subject-verb", "mass-noun-plural")
    assert [trigger["word"] for trigger in lost["triggers"]] == ["informations", "is"]


@pytest.mark.parametrize(
    "parsed, expected",
    [
        ("A/DT/1/det advice/NN/2/nsubj helps/VBZ/-1/root", "Advice helps"),
        ("Best/JJS/1/amod room/NN/2/nsubj is/VBZ/-1/root free/JJ/2/attr", "The best room is free"),
        ("A/DT/1/det advices/NNS/2/nsubj helped/VBD/-1/root", "Advice helped"),
        ("SHE/PRP/1/nsubj IS/VBZ/-1/root GOOD/JJ/3/amod TEACHER/NN/1/attr", "SHE IS A GOOD TEACHER"),
        ("We/PRP/1/nsubj listen/VBP/-1/root same/JJ/3/amod song/NN/1/dobj", "We listen to the same song"),
        ("They/PRP/1/nsubj 's/VBZ/-1/root here/RB/1/advmod", "They 're here"),
    ],
)
def test_case_and_order_of_neighbouring_edits(parsed, expected, five):
    assert " ".join(corrected(five, tree(parsed)).words) == expected


WORDS = [
    pair.split("/")
    for pair in [
        "A/DT",
        "a/DT",
        "the/DT",
        "these/DT",
        "two/CD",
        "cat/NN",
        "Cats/NNS",
        "advices/NNS",
        "apple/NN",
        "is/VBZ",
        "go/VB",
        "went/VBD",
        "have/VBP",
        "going/VBG",
        "can/MD",
        "to/TO",
        "of/IN",
        "for/IN",
        "depends/VBZ",
        "best/JJS",
        "he/PRP",
        "and/CC",
        "Japan/NNP",
        ",/,",
        "want/VBP",
    ]
]


@st.composite
def any_tree(draw):
    words = draw(st.lists(st.sampled_from(WORDS), min_size=1, max_size=9))
    order, heads = draw(st.permutations(range(len(words)))), [-1] * len(words)
    for rank, index in enumerate(order):
        heads[index] = draw(st.sampled_from([-1, *order[:rank], *order[:rank]]))
    labels = [draw(st.sampled_from([*sorted(LABELS), "cop", "flat", "fixed", "obl", "acomp"])) for _ in words]
    scheme = draw(st.sampled_from(["stanford", "spacy", "ud"]))
    return Tree([word for word, _ in words], [tag for _, tag in words], heads, labels, scheme)


@pytest.fixture(scope="module")
def eager():
    return Corrector(min_confidence=0)


@given(any_tree())
@settings(max_examples=400, derandomize=True, deadline=None, database=None)
def test_any_tree_gives_ordered_edits_that_never_overlap(written, eager, parsed):
    for corrector in (written, eager):
        edits = corrected(corrector, parsed).edits
        assert all(one.end <= other.start for one, other in pairwise(edits))
        assert all(
            edit.original == " ".join(parsed.words[edit.start : edit.end]) != edit.replacement
            for edit in edits
        )
