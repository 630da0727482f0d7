from pathlib import Path

import pytest

from gec_rules.morphology.wordlists import rows

CASES = dict(rows(Path(__file__).with_name("everyday_cases.tsv")))
KNOWN_MISSES = {
    "She lives in a students flat.": "the parser reads `flat` as an adjective",
    "Rose like jazz.": "the parser reads `like` as a preposition",
}


@pytest.mark.parametrize("sentence", CASES)
def test_at_a_readers_threshold(sentence, full, request):
    if sentence in KNOWN_MISSES:
        request.applymarker(pytest.mark.xfail(reason=KNOWN_MISSES[sentence], strict=True))
    assert full.correct(sentence).text == (sentence if CASES[sentence] == "=" else CASES[sentence])
