"""One sentence in three schemes gives one tree, and so the same edits."""

import pytest
from building import corrected, tree

from gec_rules.syntax.schemes import guess_scheme, unify

CASES = {
    "The prices of this car are high .": (
        "The/DT/1/det prices/NNS/6/nsubj of/IN/1/prep this/DT/4/det car/NN/2/pobj is/VBZ/6/cop "
        "high/JJ/-1/root ././-1/-",
        "The/DT/1/det prices/NNS/5/nsubj of/IN/1/prep this/DT/4/det car/NN/2/pobj is/VBZ/-1/ROOT "
        "high/JJ/5/acomp ././5/punct",
        "The/DT/1/det prices/NNS/6/nsubj of/IN/4/case this/DT/4/det car/NN/1/nmod is/VBZ/6/cop "
        "high/JJ/-1/root ././6/punct",
    ),
    "There are two shops": (
        "There/EX/1/expl is/VBZ/-1/root two/CD/3/num shop/NN/1/nsubj",
        "There/EX/1/expl is/VBZ/-1/ROOT two/CD/3/nummod shop/NN/1/attr",
        "There/EX/1/expl is/VBZ/-1/root two/CD/3/nummod shop/NN/1/nsubj",
    ),
    "It depends on Ann , Bo and Cy": (
        "It/PRP/1/nsubj depend/VBP/-1/root of/IN/1/prep Ann/NNP/2/pobj ,/,/-1/- Bo/NNP/3/conj "
        "and/CC/3/cc Cy/NNP/3/conj",
        "It/PRP/1/nsubj depend/VBP/-1/ROOT of/IN/1/prep Ann/NNP/2/pobj ,/,/3/punct Bo/NNP/3/conj "
        "and/CC/5/cc Cy/NNP/5/conj",
        "It/PRP/1/nsubj depend/VBP/-1/root of/IN/3/case Ann/NNP/1/obl ,/,/5/punct Bo/NNP/3/conj "
        "and/CC/7/cc Cy/NNP/3/conj",
    ),
    "She lets him go without asking": (
        "She/PRP/1/nsubj lets/VBZ/-1/root him/PRP/3/nsubj go/VB/1/ccomp without/IN/3/prep ask/VB/4/pcomp",
        "She/PRP/1/nsubj lets/VBZ/-1/ROOT him/PRP/3/nsubj go/VB/1/ccomp without/IN/3/prep ask/VB/4/pcomp",
        "She/PRP/1/nsubj lets/VBZ/-1/root him/PRP/1/obj go/VB/1/xcomp without/IN/5/case ask/VB/3/advcl",
    ),
    "He is in the car because of rain": (
        "He/PRP/1/nsubj are/VBP/-1/root in/IN/1/prep the/DT/4/det car/NN/2/pobj because/IN/6/mwe "
        "of/IN/1/prep rain/NN/6/pobj",
        "He/PRP/1/nsubj are/VBP/-1/ROOT in/IN/1/prep the/DT/4/det car/NN/2/pobj because/IN/1/prep "
        "of/IN/5/pcomp rain/NN/5/pobj",
        "He/PRP/4/nsubj are/VBP/4/cop in/IN/4/case the/DT/4/det car/NN/-1/root because/IN/7/case "
        "of/IN/5/fixed rain/NN/4/obl",
    ),
}


@pytest.mark.parametrize(
    "given, tags",
    [
        ("Teachers/NNP/1/nsubj like/VBP/-1/root library/JJ/3/amod books/NNS/1/dobj", "NNS VBP NN NNS"),
        ("Bill/NNP/1/nsubj helps/VBZ/-1/root the/DT/3/det poor/JJ/1/dobj", "NNP VBZ DT JJ"),
    ],
)
def test_stanford_tags_that_the_dictionary_rules_out_are_mended(given, tags):
    assert unify(tree(given, "stanford")).tags == tags.split()


def in_three_schemes(expected):
    return [
        tree(text, scheme) for text, scheme in zip(CASES[expected], ("stanford", "spacy", "ud"), strict=True)
    ]


@pytest.mark.parametrize("expected", CASES)
def test_trees_meet(expected):
    arcs = [
        [(head, label) for head, label in zip(own.heads, own.labels, strict=True) if label != "punct"]
        for own in map(unify, in_three_schemes(expected))
    ]
    assert arcs[0] == arcs[1] == arcs[2]


@pytest.mark.parametrize("expected", CASES)
def test_edits_are_the_same(expected, five, full):
    trees = in_three_schemes(expected)
    assert [" ".join(corrected(five, own).words) for own in trees] == [expected] * 3
    assert len({tuple(corrected(full, own).edits) for own in trees}) == 1


def test_labels_override_the_formats_usual_scheme():
    assert guess_scheme(["nsubj", "root", "obj"], "stanford") == "ud"
    assert guess_scheme(["nsubj", "cop", "root", "prep", "pobj"], "ud") == "stanford"
    assert guess_scheme(["nsubj", "ROOT", "dobj"], "ud") == "spacy"
