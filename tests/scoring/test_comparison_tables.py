"""Names, tasks and tables by type, the report in a browser, and the manual's page."""

import csv
import json
import re
import shlex
import shutil
import subprocess

import pytest
from building import ANSWERS_M2, ROOT
from building import command as run
from scoring.scoring_samples import SYSTEM_M2, block, edit

from gec_rules.runs.comparison.names import row_names, split_name
from scorer import Gold, format_ranking, rank
from scorer.files.references import references_in


def test_a_name_is_told_from_a_path_with_an_equals_sign(files):
    (files / "lr=3.txt").touch()
    arguments = ["lr=3.txt", "Mine=lr=3.txt", "T5 (k=2)=system.txt", "New=missing.txt", "In=-"]
    assert list(map(split_name, arguments)) == [
        (None, "lr=3.txt"),
        ("Mine", "lr=3.txt"),
        ("T5 (k=2)", "system.txt"),
        ("New", "missing.txt"),
        ("In", "-"),
    ]
    assert row_names([(None, "runs/full"), ("b", "x"), (None, "b")], ["full"]) == ["full (2)", "b", "b (2)"]


@pytest.mark.parametrize(
    ("rest", "message"),
    [
        ("", "name a SYSTEM"),
        ("A=system.txt A=edits.m2", "two rows are named 'A'"),
        ("full=system.txt --baselines", "one is a baseline"),
        ("A=", "NAME=PATH"),
        ("missing.txt --baselines", "missing.txt: No such file"),
        ("edits.m2 --to csv --pairs --by-type", "holds one table"),
    ],
)
def test_refusals(command, rest, message):
    status, out, error = command(f"compare gold.m2 {rest}")
    assert (status, out, error.count("\n")) == (2, "", 1) and message in error


def test_a_task_gives_defaults_and_flags_win(command):
    assert command("score . gold.m2 --task conll2013") == command("score . gold.m2 --beta 1 --types five")
    assert "|beta:2|" in command("score . gold.m2 --task conll2013 --beta 2")[1]
    assert command("compare gold.m2 --samples 100 system.txt")[0] == 0


def test_a_score_in_each_format(command):
    assert r"MaxMatch correction & 3 & 4 & 4 & 75.00" in " ".join(
        command("score . gold.m2 --to latex")[1].split()
    )
    assert "| Prep " in command("score . gold.m2 --by-type --to markdown")[1]
    lines = command("score . gold.m2 --cat 1 --by-rule --by-sentence --to csv")[1].splitlines()
    rows = {(row["table"], row["name"]): row for row in csv.DictReader(lines)}
    assert (rows["measure", "maxmatch"]["f"], rows["type", "R"]["proposed"]) == ("0.75", "2")
    assert (rows["rule", "article"]["correct"], rows["sentence", "2"]["proposed"]) == ("1", "1")


def test_by_type_marks_the_best_and_those_significantly_below():
    gold = Gold([block("a b", edit(0, 1, "x", "Nn"), edit(1, 2, "y", "SVA"))] * 20)

    def fixing(nouns, verbs):
        own = [
            [edit(0, 1, "x", "Nn")][: at < nouns] + [edit(1, 2, "y", "SVA")][: at < verbs] for at in range(20)
        ]
        return gold.score([block("a b", *edits) for edits in own], beta=1)

    ranking = rank({"A": fixing(20, 10), "B": fixing(5, 12)})
    rows = [line.split() for line in format_ranking(ranking, by_type=True).splitlines()]
    assert rows[4:7] == [
        ["Type", "Gold", "A", "B"],
        ["Nn", "20", "100.00*", "40.00†"],
        ["SVA", "20", "66.67", "75.00*"],
    ]
    latex = format_ranking(ranking, "latex", by_type=True)
    assert r"\textbf{75.00}" in latex and r"40.00\rlap{$^\dagger$}" in latex and latex.isascii()
    assert "**100.00**" in format_ranking(ranking, "markdown", by_type=True)
    verbs = json.loads(format_ranking(ranking, "json", by_type=True))["by_type"]["SVA"]
    assert verbs["B"]["best"] and verbs["A"]["p_value_best"] == pytest.approx(0.5, abs=0.02)
    assert len(format_ranking(ranking, "csv", by_type=True).splitlines()) == 5


def test_the_report_in_a_browser(command, files, browser):
    markup = "<img/src=x>"
    mine = SYSTEM_M2.replace("A 1 2|||SVA|||has", "A 3 4|||Nn|||cats").replace("|||on|||", f"|||{markup}|||")
    (files / "mine.m2").write_text(re.sub("agreement|preposition|article", "-NONE-", mine), "utf-8")
    (files / "edits.m2").write_text(re.sub("A 3 4.*\n", "", SYSTEM_M2), "utf-8")
    assert (
        command("compare gold.m2 </script>=mine.m2 Ours=edits.m2 --samples 100 --report report.html")[0] == 0
    )
    page, events = browser.new_page(), []
    page.on("pageerror", events.append)
    page.on("request", events.append)
    page.goto((files / "report.html").as_uri())
    rows = [row.split("\t") for row in page.locator("#systems tbody tr").all_inner_texts()]
    assert {row[0]: row[3:] for row in rows} == {"Ours": ["1", "1", "0"], "</script>": ["1", "1", "1"]}
    assert page.locator("#sentences .notes li").all_inner_texts() == [
        "? have has · SVA · missed by </script>, fixed by Ours (agreement)",
        "✓ cat cats | kittens · Nn · fixed by </script>",
        f"✗ at {markup} · Prep · broken by </script>",
    ]
    page.locator("#types").get_by_role("button", name="Prep").click()
    assert page.locator("#sentences .id").all_inner_texts() == ["3"]
    page.select_option("[name=system]", label="Ours")
    assert page.inner_text("#count") == "No sentence matches."
    assert len(events) == 1  # the page itself
    page.close()


def manual_commands():
    page = (ROOT / "docs" / "compare.md").read_text(encoding="utf-8")
    blocks = re.findall(r"```sh\n(.*?)```", page, re.DOTALL)
    return [line for text in blocks for line in text.replace("\\\n", "").splitlines()]


@pytest.fixture
def test_set(tmp_path, monkeypatch):
    """The example essays under the names that the manual gives its files."""
    monkeypatch.chdir(tmp_path)
    shutil.copy(ANSWERS_M2, "gold.m2")
    blocks = Gold(ANSWERS_M2).blocks
    source, right = [own.tokens for own in blocks], [references_in(own)[0] for own in blocks]
    texts = {"test.src": source, "out.txt": right[:40] + source[40:], "other.txt": source[:50] + right[50:]}
    for name, sentences in (texts | {f"test.ref{number}": right for number in range(4)}).items():
        (tmp_path / name).write_text("".join(" ".join(tokens) + "\n" for tokens in sentences), "utf-8")
    return tmp_path


def run_as_written(line):
    if not line.startswith("gec-rules "):
        return subprocess.run(line, shell=True, check=True, capture_output=True, text=True).stdout
    return run(*shlex.split(line)[1:]).text


def test_the_manuals_commands(test_set):
    printed = [run_as_written(line) for line in manual_commands() if "bea2019" not in line]
    assert (test_set / "source.txt").read_text() == (test_set / "test.src").read_text()
    (table,) = (text for text in printed if "tabular" in text)
    names = re.findall(r"^\d+ +& (\S+)", table, re.MULTILINE)
    assert (
        sorted(names) == ["Mine", "Other", "full", "input", "rules", "sidorov2013"] and names[-1] == "input"
    )
    assert re.search(r"^SVA .*\\textbf", table, re.MULTILINE)
    assert '"rules":["' in (test_set / "report.html").read_text("utf-8")
    assert "GLEU" in printed[-1]


def test_the_manuals_command_for_errant(with_errant, test_set):
    (line,) = (line for line in manual_commands() if "bea2019" in line)
    assert "|measure:errant|" in run_as_written(line)
