"""The written rules for capitals, spaces, hyphens and punctuation."""

import random
from pathlib import Path

import pytest

from gec_rules import Corrector
from gec_rules.edit import apply_edits
from gec_rules.morphology.wordlists import rows

CASES = dict(rows(Path(__file__).with_name("mechanics_cases.tsv")))
SURE = 0.8


@pytest.fixture(scope="module")
def sure():
    return Corrector("rules", min_confidence=SURE, select=["Orth", "Punct"])


@pytest.mark.parametrize("sentence", CASES)
def test_sure_rules(sentence, sure):
    assert sure.correct(sentence).text == (sentence if CASES[sentence] == "=" else CASES[sentence])


def test_headings_and_list_items_need_no_capital_or_stop(sure):
    text = "what we did last summer\n\n- we went to the beach and swam every day\n- we ate fish\n"
    assert sure.correct(text).text == text


def test_reason_names_the_words(sure):
    (edit,) = sure.correct("On the other hand trains are safe.").edits
    assert "`On the other hand`" in edit.reason


def test_jumbled_words_and_marks_keep_their_letters(written):
    """Whatever the parser makes of them, these rules change only capitals, spaces and marks."""
    rng = random.Random(0)
    vocabulary = [*" ".join(CASES).replace(",", " , ").replace(".", " . ").split(), *',,,,;:?"()-' * 20]
    sentences = [rng.choices(vocabulary, k=rng.randint(1, 12)) for _ in range(300)]
    changed = 0
    for words, edits in zip(sentences, written.correct_tokens(sentences), strict=True):
        own = [
            edit for edit in edits if edit.rule.startswith(("comma", "capital", "likely-splice", "run-on"))
        ]
        own = [edit for edit in own if edit.error_type in ("Orth", "Punct")]
        changed += bool(own)
        assert letters(apply_edits(words, own)) == letters(words)
    assert changed > 30


def letters(words):
    return [letter for letter in "".join(words).lower() if letter.isalnum()]
