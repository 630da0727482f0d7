import re

import pytest
from building import ANSWERS, ESSAYS, command

from gec_rules.rules.catalogue import all_rules
from gec_rules.runs.debugging.drafting import draft_rule
from gec_rules.runs.debugging.examples import failures_of
from gec_rules.runs.report.misses import Misses
from gec_rules.runs.report.page import read_report

# A miss of each shape, marked [old>new>type], and the pattern that it should give.
MISSES = {
    "They listen [>to>M:PREP] music .": "listen [ → to]",
    "She listens [>to>Prep] the radio .": "listen [ → to]",
    "We discussed [about>>U:PREP] the plan .": "discuss [about → ]",
    "They enjoy [to swim>swimming>Vform] .": "enjoy [to VB → -ing form]",
    "He enjoys [to cook>cooking>Vform] .": "enjoy [to VB → -ing form]",
    "I have several [book>books>Nn] .": "several [book → plural]",
    "I [recieve>receive>Mec] letters .": "[recieve → receive]",
    "We speak [english>English>R:ORTH] .": "[english → English]",
    "[The life>Life>U:DET] is short .": "[the → ] life",
    "However [>,>Mec] we won .": "however [ → ,]",
    "She [always is>is always>WOadv] late .": "[always is → is always]",
    "We went home [>.>M:PUNCT]": "home [ → .] $",
    "[10 DAYS AFTER>AFTER TEN DAYS>WO] WE LEFT .": "[10 days after → after TEN DAYS]",
    'He said [\\">""">R:SPELL] to me .': '[\\" → """]',
}


def as_m2(marked):
    before, old, new, kind, after = re.fullmatch(r"(.*)\[(.*)>(.*)>(.*)\](.*)", marked).groups()
    start = len(before.split())
    edit = f"A {start} {start + len(old.split())}|||{kind}|||{new}|||REQUIRED|||-NONE-|||0"
    return f"S {' '.join(f'{before}{old}{after}'.split())}\n{edit}\n\n"


def run_with_few_rules(source, gold, folder):
    outcome = command(
        "run", source, "--gold", gold, "--profile", "rules", "--select", "a-or-an", "--out", folder
    )
    assert outcome.status == 0, outcome.error
    return folder


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    gold = tmp_path_factory.mktemp("drafting") / "gold.m2"
    gold.write_text("".join(map(as_m2, MISSES)), encoding="utf-8")
    return run_with_few_rules(gold, gold, gold.parent / "run")


def groups_of(folder):
    return Misses(read_report(folder)["sentences"]).groups()


def test_misses_are_grouped_most_frequent_first(folder):
    misses = Misses(read_report(folder)["sentences"])
    groups = misses.groups()
    assert {str(misses.pattern_of(group)) for group in groups} == set(MISSES.values())
    assert [len(group.misses) for group in groups[:3]] == [2, 2, 1]


def test_every_draft_passes_its_own_examples(folder, written, tmp_path):
    given_trees = run_with_few_rules(ESSAYS, ANSWERS, tmp_path / "essays")
    known = set(all_rules())
    for run, count in ((folder, len(groups_of(folder))), (given_trees, 12)):
        for number in range(1, count + 1):
            (tmp_path / "draft.py").write_text(draft_rule(run, number, written), encoding="utf-8")
            (rule,) = set(all_rules([tmp_path / "draft.py"])) - known
            assert rule.wrong and failures_of(rule, written) == []


def test_a_pattern_that_right_sentences_fit_is_not_shared(tmp_path):
    wrong = ["We waited [at>for>Prep] Tom .", "They waited [at>for>Prep] help ."]
    right = "".join(f"S We waited at the {place} .\n\n" for place in ("gate", "door", "station"))
    (tmp_path / "gold.m2").write_text("".join(map(as_m2, wrong)) + right)
    run = run_with_few_rules(tmp_path / "gold.m2", tmp_path / "gold.m2", tmp_path / "run")
    assert [len(group.misses) for group in groups_of(run)] == [1, 1]


def test_what_cannot_be_drafted(folder, tmp_path):
    assert command("rules", "--draft", folder, 99).fails_with("has no group 99", "its last is 12")
    assert command("rules", "--draft", folder, "first").fails_with("a group's number")
    assert command("rules", "--draft", tmp_path, 1).fails_with("not a run's folder")
    (tmp_path / "report.html").write_text("<html>")
    assert command("rules", "--draft", tmp_path, 1).fails_with("damaged report")
    assert command("run", ESSAYS, "--profile", "rules", "--out", tmp_path / "bare").status == 0
    assert command("rules", "--draft", tmp_path / "bare", 1).fails_with("without --gold")
