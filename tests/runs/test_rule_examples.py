"""A user's rules, run on their own examples."""

import pytest
from building import command

from gec_rules import delete, fix, replace, rule, to_form
from gec_rules.runs.debugging.examples import failures_of

RULES = """\
from gec_rules import fix, replace, rule

@rule("no-thing", "Wci", on="words", reason="Be exact.", wrong={wrong}, right=["Things change ."])
def no_thing(word, lexicon):
    if word.lower != "thing":
        return None
    return "it is a phrase" if word.before.lower == "sure" else fix(replace(word, "matter"))

@rule("untried", "Wci", on="words", reason="It has no examples.")
def untried(word, lexicon):
    return None
"""


@pytest.fixture
def rules(tmp_path):
    def run(wrong, *flags):
        (tmp_path / "mine.py").write_text(RULES.format(wrong=wrong))
        return command("rules", *flags, "--rules", tmp_path / "mine.py", "--profile", "rules")

    return run


def test_examples_that_pass(rules):
    text = rules({"That's the thing.": "That's the matter."}, "--test").text
    assert text.endswith("3 passed, 0 failed, in 1 rule\n") and "SKIPPED untried" in text


def test_a_failure_says_what_happened_and_why(rules):
    wrong = {"It is a sure thing .": "It is a sure matter ."}
    status, output, _ = rules(wrong, "--test")
    assert status == 1
    assert output.decode().splitlines()[:5] == [
        "FAILED no-thing",
        "  wrong     It is a sure thing .",
        "  expected  It is a sure matter .",
        "  got       no change",
        "  why       the rule stopped at “thing”: it is a phrase",
    ]
    assert "It is a sure thing .   (FAILS" in rules(wrong, "no-thing").text


def test_examples_of_the_wrong_shape(rules):
    assert rules(["It is a thing ."], "--test").fails_with("mine.py:3", "maps sentences to their corrections")


def causes(corrector, check, on="words", **examples):
    own = rule("mine", "Wci", on=on, reason="A test.", **examples)(check)
    return [(failure.example.kind, failure.causes[0]) for failure in failures_of(own, corrector)]


def test_each_way_to_fail(written):
    def big_to_large(word, lexicon):
        return fix(replace(word, "large")) if word.lower == "big" else None

    proposed = "the rule proposed [big → large]"
    assert causes(written, big_to_large, right=["It is big ."]) == [("right", proposed)]
    assert causes(written, big_to_large, wrong={"It is big .": "It is huge ."}) == [("wrong", proposed)]
    assert causes(written, big_to_large, wrong={"Hi .": "Hi ."}) == [
        ("wrong", "its correction is the same sentence")
    ]
    assert causes(written, big_to_large, "attachments", wrong={"Go .": "Stop ."}) == [
        ("wrong", "the rule was never called: the tree has no attachments")
    ]
    assert "ZeroDivisionError" in causes(written, lambda word, lexicon: 1 / 0, right=["Hi ."])[0][1]


def test_a_change_that_changes_nothing_is_dropped(written):
    def am_agree(word, lexicon):
        if word.lower == "am" and word.after.lower.startswith("agree"):
            return fix(delete(word), to_form(word.after, "VBP"), replace(word.before, word.before.lower))
        return None

    wrong = {"I am agree with you .": "I agree with you .", "I am agreed .": "I agree ."}
    assert causes(written, am_agree, wrong=wrong) == []


def test_a_deletion_sets_off_a_follow_up(written):
    def no_very(word, lexicon):
        return fix(delete(word)) if word.lower == "very" else None

    wrong = {"It is a very old house .": "It is an old house ."}
    assert causes(written, no_very, wrong=wrong) == []
