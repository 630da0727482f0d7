import gzip
import json
import shutil

import pytest
from building import command

from gec_rules.rules.lexicon import DEFAULT_PACK

RULES = """\
from gec_rules import delete, fix, replace, rule

@rule("no-very", "Wci", on="words", reason="Be brief.")
def no_very(word, lexicon):
    return fix(delete(word), context=[word.after]) if word.lower == "very" else None

@rule("no-thing", "Wci", on="words", reason="Be exact.")
def no_thing(word, lexicon):
    return fix(replace(word, "matter")) if word.lower == "thing" else None
"""
TEXT = "The thing is done .\nShe is very tall .\nWe sat down .\nIt was very cold .\nHe runs very quickly .\n"


@pytest.fixture
def alarms(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "mine.py").write_text(RULES)
    (tmp_path / "clean.txt").write_text(TEXT)
    return lambda *flags: command("rules", *flags, "--rules", "mine.py", "--profile", "rules")


def test_alarms_are_grouped_biggest_first(alarms):
    text = alarms("--alarms", "clean.txt").text
    assert text.startswith(
        "Alarms: 4 in 24 tokens, or 166.667 in 1,000. Sentences changed: 4 of 5, or 80.00%."
    )
    assert [line for line in text.splitlines() if "×" in line] == [
        "2 × no-very: [very → ] JJ",
        "1 × no-thing: [thing → matter]",
        "1 × no-very: [very → ] RB",
    ]
    assert "    clean.txt:4: It was [very → ] cold ." in text


def test_one_rule_in_several_files(alarms, tmp_path):
    (tmp_path / "more.gz").write_bytes(gzip.compress(b"It is very hot."))
    (tmp_path / "marked.m2").write_text("S It is very hots .\nA 3 4|||Wform|||hot|||REQUIRED|||-NONE-|||0\n")
    text = alarms(
        "no-very", "--alarms", "clean.txt", "more.gz", "marked.m2", "--most", 1, "--examples", 1
    ).text
    assert "3 × no-very" in text and "no-thing" not in text
    assert text.count("clean.txt:") == 1 and "and 1 more" in text


def test_no_text_is_no_clean_bill(alarms, tmp_path):
    (tmp_path / "empty.txt").write_text("\n")
    assert alarms("--alarms", "empty.txt").fails_with("no clean sentence")
    assert alarms("--alarms", "clean.txt", "absent.txt").fails_with("absent.txt")


def test_a_rules_page_shows_what_the_pack_measured(tmp_path):
    pack = shutil.copytree(DEFAULT_PACK, tmp_path / "pack", ignore=shutil.ignore_patterns("*.npy"))
    manifest = json.loads((pack / "manifest.json").read_text())

    def page(**more):
        manifest.pop("rules", None)
        (pack / "manifest.json").write_text(json.dumps(manifest | more))
        return command("rules", "a-or-an", "--pack", pack).text

    text = page(rules={"a-or-an": {"alarms": 0.012, "recall": 0.25, "precision": None}})
    assert (
        "0.012 alarms in 1,000 tokens" in text and "25.0% of the errors" in text and "edits right" not in text
    )
    assert "Measured" not in page()
