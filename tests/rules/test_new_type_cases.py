from pathlib import Path

import pytest

from gec_rules import Corrector
from gec_rules.morphology.wordlists import rows

CASES = dict(rows(Path(__file__).with_name("new_type_cases.tsv")))
TYPES = ["Vt", "Wform", "Wci", "Pron", "V0", "WO", "Npos"]
KNOWN_MISSES = {
    "She gave the book to I.": "the tokeniser reads `I.` as an initial",
    "Please help I.": "the tokeniser reads `I.` as an initial",
    "In 2005 my family moves to Canada.": "the parser reads `moves` as a noun",
    "Be quiet, the baby sleeps.": "the parser reads `sleeps` as a noun",
    "While I was cooking, the phone rings.": "the parser reads `rings` as a noun",
    "When we were children we play outside.": "the parser does not find the clause of time",
    "When have you arrived?": "no rule covers `when` with the perfect",
}


@pytest.fixture(scope="module")
def reader():
    return Corrector("rules", select=TYPES)


@pytest.mark.parametrize("sentence", CASES)
def test_written_rules_at_a_readers_threshold(sentence, reader, request):
    if sentence in KNOWN_MISSES:
        request.applymarker(pytest.mark.xfail(reason=KNOWN_MISSES[sentence], strict=True))
    accepted = [sentence] if CASES[sentence] == "=" else CASES[sentence].split(" | ")
    assert reader.correct(sentence).text in accepted
