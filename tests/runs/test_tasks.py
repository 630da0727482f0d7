"""Which error types each door covers, and what a task sets."""

import json

import pytest
from building import command

from gec_rules import Corrector, InputError

SOURCE = "We bought two ticket becouse it was late ."
FIVE, ALL = "We bought two tickets becouse it was late .", "We bought two tickets because it was late ."
GOLD = f"""S {SOURCE}
A 3 4|||R:NOUN:NUM|||tickets|||REQUIRED|||-NONE-|||0
A 4 5|||R:SPELL|||because|||REQUIRED|||-NONE-|||0
"""


@pytest.fixture
def gold(tmp_path):
    (tmp_path / "gold.m2").write_text(GOLD)
    return tmp_path / "gold.m2"


def run(gold, *flags):
    out = gold.parent / "run"
    assert command("run", gold, "--gold", gold, "--out", out, *flags).text
    return (out / "system.txt").read_text().strip(), json.loads((out / "score.json").read_text()), out


@pytest.mark.parametrize(
    ("flags", "text", "beta", "measure"),
    [
        ((), FIVE, 1, "maxmatch"),
        (("--task", "conll2013"), FIVE, 1, "maxmatch"),
        (("--task", "conll2014"), ALL, 0.5, "maxmatch"),
        (("--task", "bea2019"), ALL, 0.5, "span"),
        (("--task", "jfleg"), ALL, 0.5, "gleu"),
    ],
)
def test_a_task_sets_the_types_and_the_measure(gold, flags, text, beta, measure):
    made, score, out = run(gold, *flags)
    assert (made, score["beta"], score["measure"]) == (text, beta, measure)
    assert run(gold, "--config", out / "settings.toml")[:2] == (made, score)


@pytest.mark.parametrize(
    ("task", "names"), [("bea2019", ["R:NOUN:NUM", "R:SPELL"]), ("conll2014", ["Nn", "Mec"])]
)
def test_annotations_use_the_tasks_names(gold, task, names):
    lines = command("correct", gold, "--task", task, "--to", "m2").text.splitlines()
    assert [line.split("|||")[1] for line in lines if line.startswith("A ")] == names


def test_correct_covers_all_types_unless_narrowed(gold, tmp_path):
    (tmp_path / "old.toml").write_text("version = 1\n")
    (tmp_path / "new.toml").write_text("version = 2\n")

    def corrected(*flags):
        return command("correct", gold, *flags).text.strip()

    assert corrected() == corrected("--config", tmp_path / "new.toml") == ALL
    assert corrected("--select", "five") == corrected("--config", tmp_path / "old.toml") == FIVE
    assert corrected("--config", tmp_path / "old.toml", "--task", "conll2014") == ALL


def test_a_run_takes_another_type_that_is_asked_for_by_name(gold):
    assert run(gold, "--select", "Nn,Spell")[0] == ALL


def test_an_unknown_task_is_refused():
    with pytest.raises(InputError, match="choose from conll2013"):
        Corrector(task="conll2015")
