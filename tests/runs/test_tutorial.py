import re
import shlex
import shutil
from pathlib import Path

from building import ROOT, command

from gec_rules import read_sentences


def run_line(line):
    arguments, _, file = line.partition(" > ")
    text = command(*shlex.split(arguments)[1:]).text
    if file:
        Path(file).write_text(text, encoding="utf-8")
    return text


def test_the_tutorial_runs_as_written(tmp_path, monkeypatch):
    tutorial = (ROOT / "docs/writing-rules.md").read_text(encoding="utf-8").partition("## The declaration")[0]
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    printed, shown = "", []
    for language, block in re.findall(r"```(\w+)\n(.*?)```", tutorial, re.DOTALL):
        if language == "python":
            (tmp_path / "my_rules.py").write_text(block, encoding="utf-8")
        elif language == "sh":
            printed = "".join(map(run_line, block.splitlines()))
        else:
            shown += block.splitlines()
            assert [line for line in block.splitlines() if line not in printed] == [], printed
    assert any(line.startswith("Change in F: +") for line in shown)


def test_the_draft_is_scored_on_other_sentences():
    diaries, letters = (
        {tuple(own.words) for own in read_sentences(ROOT / f"examples/{name}.m2")}
        for name in ("diaries", "letters")
    )
    assert len(diaries) == len(letters) == 20 and diaries.isdisjoint(letters)
