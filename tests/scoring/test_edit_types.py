"""Types for edits that have none. The sentences are model-written."""

import os
import re
import subprocess
import sys

import pytest
from building import ROOT
from scoring.scoring_samples import GOLD, SYSTEM, SYSTEM_M2, block, edit

from gec_rules import ParsingGold
from scorer import Gold

# [old>new] is the change.
CHANGES = {
    "My sister [work>works] in a bank .": "R:VERB:SVA",
    "They [was>were] at home .": "R:VERB:SVA",
    "There are many [cause>causes] of stress .": "R:NOUN:NUM",
    "The [childs>children] are asleep .": "R:NOUN:INFL",
    "She has [wrote>written] a book .": "R:VERB:FORM",
    "He can [swims>swim] well .": "R:VERB:FORM",
    "I enjoy [to read>reading] novels .": "R:VERB:FORM",
    "I want [>to] go home .": "M:VERB:FORM",
    "Yesterday we [walk>walked] to the lake .": "R:VERB:TENSE",
    "We [live>have lived] here for years .": "R:VERB:TENSE",
    "I [can>could] not sleep last night .": "R:VERB:TENSE",
    "She is [>an] engineer .": "M:DET",
    "[Weather>The weather] is cold today .": "M:DET",
    "We discussed [about>] the plan .": "U:PREP",
    "It depends [of>on] the price .": "R:PREP",
    "However [>,] nobody came .": "M:PUNCT",
    "I live in [london>London] .": "R:ORTH",
    "It is [becuase>because] of the rain .": "R:SPELL",
    "She sings [beautiful>beautifully] .": "R:MORPH",
    "I [only can>can only] guess .": "R:WO",
    "This is my [friends>friend 's] car .": "R:NOUN:POSS",
    "She [did>made] a mistake .": "R:VERB",
}
PARTS = [re.fullmatch(r"(.*)\[(.*)>(.*)\](.*)", text).groups() for text in CHANGES]
TWO_ERRORS = "Many student has visit the museum ."


@pytest.fixture(scope="module")
def gold():
    blocks = [block(before + old + after) for before, old, _, after in PARTS]
    return ParsingGold([*blocks, block(TWO_ERRORS, edit(5, 6, "gallery", "R:NOUN"))])


def test_each_wrong_edit_of_a_text_is_classified(gold):
    outputs = [before + new + after for before, _, new, after in PARTS]
    score = gold.score([*outputs, "Many students have visited the museum ."], typed=True)
    *single, several = ([own.type for own, _ in sentence.system] for sentence in score.typed)
    assert dict(zip(CHANGES, single, strict=True)) == {text: [kind] for text, kind in CHANGES.items()}
    assert several == ["R:NOUN:NUM", "R:VERB:SVA", "R:VERB:FORM"]
    assert score.counts == gold.score([*outputs, "Many students have visited the museum ."]).counts


def test_a_text_scores_as_the_run_that_wrote_it():
    gold = ParsingGold(GOLD)
    for types in ["SVA", "Prep", "five", "U:PREP"]:
        assert gold.score(SYSTEM, types=types).counts == gold.score(SYSTEM_M2, types=types).counts
    assert gold.score(SYSTEM, types="SVA").counts == (1, 1, 1)
    assert gold.score(SYSTEM, without="Prep").counts == (2, 2, 3)
    assert gold.score(SYSTEM, typed=True).by_type == gold.score(SYSTEM_M2).by_type
    assert gold.score(SYSTEM_M2.replace("Prep", "Mine"), types="SVA").counts == (1, 1, 1)
    plain = gold.score(SYSTEM, measure="span-detection")
    assert gold.score(SYSTEM, measure="span-detection", typed=True).detection == plain.detection
    assert gold.score(["", *SYSTEM.splitlines()[1:]], types="Prep").counts == (1, 2, 1)


def test_an_edit_that_matches_takes_the_golds_type():
    gold = Gold([block("It cost less", edit(1, 2, "costs", "Vt"))])
    assert gold.score(["It costs less"], types="Vt").counts == (1, 1, 1)
    own = [block("It cost less", edit(1, 2, "costs", "SVA"))]
    assert gold.score(own).by_type == {"Vt": (1, 1, 1, 1)}
    assert (gold.score(own, types="Vt").counts, gold.score(own, types="SVA").counts) == ((1, 1, 1), (0, 0, 0))


@pytest.mark.parametrize(("theirs", "row"), [("Mec", "Mec"), ("R:SPELL", "R:SPELL")])
def test_our_own_names_are_put_into_the_golds(theirs, row):
    gold, own = Gold([block("a b", edit(0, 1, "x", theirs))]), [block("a b", edit(1, 2, "y", "Spell"))]
    assert gold.score(own).by_type == {row: (0, 1, 0, 1)}
    assert (gold.score(own, types=row).proposed, gold.score(own, types="five").proposed) == (1, 0)


def test_types_with_no_name_in_common_are_warned_of():
    gold = Gold(GOLD.replace("SVA", "R:VERB:SVA").replace("Prep", "U:PREP").replace("ArtOrDet", "M:DET"))
    assert "no name in common" in gold.score(SYSTEM_M2, measure="span-typed").warnings[0]
    assert Gold(GOLD).score(SYSTEM_M2, measure="span-typed").warnings == []


def test_scores_without_types_load_no_parser(files):
    code = (
        "import sys; from gec_rules.cli.main import main\n"
        "for extra in [], ['--measure', 'gleu']: main(['score', 'system.txt', 'gold.m2', '--json', *extra])\n"
        "main(['score', '.', 'gold.m2', '--types', 'SVA', '--by-type'])\n"
        "sys.exit(bool({'spacy', 'numpy'} & set(sys.modules)))"
    )
    environment = os.environ | {"PYTHONPATH": str(ROOT)}
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, env=environment).returncode == 0
