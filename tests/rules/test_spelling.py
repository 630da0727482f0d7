"""The speller, on model-written sentences."""

import logging

import pytest
from building import command

from gec_rules import Corrector

MENDED = {
    "The enviroment is importent.": "The environment is important.",
    "He didnt went there.": "He didn't go there.",
    "They have catched a fish.": "They have caught a fish.",
    "We eated late.": "We ate late.",
    "Two womans are waiting.": "Two women are waiting.",
    "It was an intresting idea.": "It was an interesting idea.",
    "She gave me a intresting book.": "She gave me an interesting book.",
    "Unfortunatly, it rained.": "Unfortunately, it rained.",
    "My neighbour has a favourit colour.": "My neighbour has a favourite colour.",
    "My neighbor has a favorit color.": "My neighbor has a favorite color.",
    "The beautifull resturant is opend evry mornig.": "The beautiful restaurant is open every morning.",
    "I cant find it.": "I can't find it.",
}
LEFT_ALONE = [
    "Wojciech and Oyelaran drove to Szczecin.",
    "The theatre in the center was grey.",
    "Set max_retrys in config.yaml to zero.",
    "The phosphorylated kinase binds actin.",
    "Write to jdoe@exmaple.org today.",
    f"We saw {'ab' * 3000} there.",
]
FRENCH = "Nous sommes partis hier avec nos enfants pour visiter la vieille ville et manger des gaufres."


@pytest.mark.parametrize("text", MENDED)
def test_a_misspelling_is_mended_and_the_other_rules_see_it(text, full):
    assert full.correct(text).text == MENDED[text]


@pytest.mark.parametrize("text", LEFT_ALONE, ids=lambda text: text[:30])
def test_names_varieties_terms_and_code_pass(text, full):
    assert full.correct(text).text == text


def test_another_language_gets_one_warning_and_no_edit(full, caplog):
    with caplog.at_level(logging.WARNING):
        assert not full.correct(f"{FRENCH} {FRENCH}").edits
    assert caplog.text.count("does not look like English") == 1


def test_a_user_adds_words(tmp_path):
    (tmp_path / "mine.txt").write_text("Importent\n")
    text, flags = b"It is importent .\n", ("correct", "-", "--profile", "rules")
    assert command(*flags, stdin=text).text == "It is important .\n"
    assert command(*flags, "--words", tmp_path / "mine.txt", stdin=text).data == text


def test_the_next_best_spellings_are_offered():
    (edit,) = Corrector("rules", min_confidence=0.2).correct("I want a bettle.").edits
    assert {"bottle", "battle"} <= {edit.replacement, *edit.alternatives}
