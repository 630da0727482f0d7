"""The errors that a learners' grammar lists for the five types, and right sentences that look like them."""

from pathlib import Path

import pytest

from gec_rules import Corrector
from gec_rules.morphology.wordlists import rows

CASES = dict(rows(Path(__file__).with_name("learner_grammar_cases.tsv")))


@pytest.fixture(scope="module")
def five_types():
    return Corrector("rules", coverage="five")


@pytest.mark.parametrize("sentence", CASES)
def test_written_rules_alone(sentence, five_types):
    expected = [sentence] if CASES[sentence] == "=" else CASES[sentence].split(" | ")
    assert five_types.correct(sentence).text in expected
