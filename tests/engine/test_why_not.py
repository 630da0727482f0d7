import pytest

from gec_rules import Corrector
from gec_rules.engine.edit_types import likely_types, our_type
from gec_rules.engine.wanted import wanted_edits
from gec_rules.engine.why_not import Inquiry
from gec_rules.formats.source import SourceSentence

RULES = """\
from gec_rules import append, fix, replace, rewrite, rule

@rule("my-days", "Orth", on="words", reason="A test.")
def days(word, lexicon):
    return fix(rewrite(word, "Monday")) if word.text == "monday" else "a verb" if word.text == "may" else None

@rule("my-speller", "Spell", on="spellings", reason="A test.")
def speller(misfit, lexicon):
    return fix(replace(misfit.head, "friend")) if misfit.head.text == "freind" else None

@rule("my-stop", "Punct", on="sentences", reason="A test.", confidence=0.2)
def stop(sentence, lexicon):
    last = sentence.tokens[-1]
    return "a greeting" if last.text == "all" else fix(append(".", last, ".")) if last.is_word else None

@rule("my-order", "WO", on="words", reason="A test.")
def order(word, lexicon):
    return fix(replace(word, "is"), replace(word.after, "often")) if word.text == "often" else None
"""


@pytest.fixture(scope="module")
def corrector(tmp_path_factory):
    path = tmp_path_factory.mktemp("why-not") / "mine.py"
    path.write_text(RULES)
    return Corrector("rules", rules=path, select="my-*")


@pytest.mark.parametrize(
    "sentence, expected, causes",
    [
        ("See you on monday .", "See you on Monday .", [("made", "my-days")]),
        ("See you in may .", "See you in May .", [("stopped", "my-days")]),
        ("He is my freind .", "He is my friend .", [("made", "my-speller")]),
        ("We went home", "We went home .", [("unsure", "my-stop")]),
        ("Hello all", "Hello all .", [("stopped", "my-stop")]),
        ("He often is late .", "He is often late .", [("made", "my-order")] * 2),
        ("The life is short .", "Life is short .", [("no-rule", None)]),
    ],
)
def test_causes_for_the_other_types(corrector, sentence, expected, causes):
    words = sentence.split()
    inquiry = Inquiry(
        words, corrector.analyse([SourceSentence(0, words)], trace=True)[0], corrector.threshold
    )
    assert [inquiry.why_not(edit)[:2] for edit in wanted_edits(words, expected.split())] == causes


@pytest.mark.parametrize(
    "name, old, new, ours",
    [
        ("Mec", "freind", "friend", "Spell"),
        ("Mec", "every day", "everyday", "Orth"),
        ("Mec", ", he", ". He", "Punct"),
        ("R:VERB:TENSE", "go", "went", "Vt"),
        ("M:VERB", "", "is", "V0"),
        ("MP", "", ",", "Punct"),
        ("Pform", "which", "who", "Pron"),
        ("R:VERB", "make", "do", "VERB"),
    ],
)
def test_gold_names_become_ours(name, old, new, ours):
    assert our_type(name, old.split(), new.split()) == ours
    assert (ours if ours != "VERB" else "Wci") in likely_types(old.split(), new.split())


@pytest.mark.parametrize(
    "sentence, expected, edits",
    [
        ("I buyed a apples", "I bought apples", [(1, 2, "bought"), (2, 3, "")]),
        ("So , however it is", "So . However , it is", [(1, 2, "."), (2, 3, "However"), (3, 3, ",")]),
        ("We went park", "We went to the park", [(2, 2, "to the")]),
        ("Cat sleep", "The cat sleeps", [(0, 0, "The"), (1, 2, "sleeps")]),
    ],
)
def test_wanted_edits_pair_like_with_like(sentence, expected, edits):
    assert wanted_edits(sentence.split(), expected.split()) == edits
