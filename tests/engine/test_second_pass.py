"""Toy rules, each of which can see its error only when another has been mended."""

import json

import pytest
from building import command

from gec_rules import Corrector
from gec_rules.edit import apply_edits
from gec_rules.settings import Settings

RULES = """
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import delete, fix, insert, replace

def toy(name, check):
    # Word choice gets no follow-ups, so only a second pass can find these.
    declared = rule(name, "Wci", on="words", reason=name, confidence=0.9)
    return declared(lambda word, lexicon: check(word) or None)

def earlier(word):
    return [word.lower, *earlier(word.before)] if word else []

one = toy("toy-one", lambda word: word.lower == "ash" and fix(replace(word, "old oak")))
two = toy("toy-two", lambda own: own.lower == "elm" and "oak" in earlier(own) and fix(replace(own, "fir")))
again = toy("toy-again", lambda word: word.lower == "oak" and fix(replace(word, "yew")))
drop = toy("toy-drop", lambda word: word.lower == "very" and fix(delete(word)))
back = toy("toy-back", lambda own: (own.before.lower, own.lower) == ("is", "tall") and fix(insert("so", own)))
"""


@pytest.fixture(scope="module")
def rules(tmp_path_factory):
    path = tmp_path_factory.mktemp("rules") / "toys.py"
    path.write_text(RULES)
    return path


@pytest.mark.parametrize(
    "text, once, twice",
    [
        ("The ash and the elm", "The old oak and the elm", "The old oak and the fir"),
        ("It is very tall", "It is tall", "It is tall"),
        ("The ash a b c d e f elm", "The old oak a b c d e f elm", "The old oak a b c d e f elm"),
        ("The elm", "The elm", "The elm"),
        ("very", "", ""),
    ],
)
def test_a_second_pass_adds_edits_near_the_first_and_leaves_those_alone(rules, text, once, twice):
    for second_pass, expected in ((False, once), (True, twice)):
        corrector = Corrector("rules", rules=rules, select="toy-*", second_pass=second_pass)
        (edits,) = corrector.correct_tokens([text])
        assert " ".join(apply_edits(text.split(), edits)) == expected


def test_its_edits_are_logged_at_their_places_in_the_source_and_the_setting_is_stored(rules, tmp_path):
    (tmp_path / "in.txt").write_text("The ash and the elm .\n")
    flags = "--profile", "rules", "--rules", rules, "--select", "toy-*", "--second-pass"
    assert command("run", tmp_path / "in.txt", *flags, "--out", tmp_path / "run").status == 0
    log = map(json.loads, (tmp_path / "run/rules.jsonl").read_text().splitlines())
    assert [(own["rule"], own["start"], own["follows"]) for own in log if own["applied"]] == [
        ("toy-one", 1, None),
        ("toy-two", 4, "toy-one"),
    ]
    stored = "--config", tmp_path / "run/settings.toml"
    assert command("correct", "-", *stored, stdin=b"The ash and the elm.").text == "The old oak and the fir."


def test_it_is_the_default_only_for_a_weighed_profile_on_a_task_with_all_types():
    assert Settings(task="conll2014").wants_second_pass and Settings("lm", task="jfleg").wants_second_pass
    others = Settings(), Settings(task="conll2013"), Settings("sidorov2013", task="conll2014")
    assert not any(own.wants_second_pass for own in (*others, Settings(task="jfleg", second_pass=False)))
