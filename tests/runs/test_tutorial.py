import re
import shlex
import shutil

from building import ROOT, command


def test_the_tutorial_runs_as_written(tmp_path, monkeypatch):
    tutorial = (ROOT / "docs/writing-rules.md").read_text(encoding="utf-8").partition("## The declaration")[0]
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    printed, checked = "", 0
    for language, block in re.findall(r"```(\w+)\n(.*?)```", tutorial, re.DOTALL):
        if language == "python":
            (tmp_path / "my_rules.py").write_text(block)
        elif language == "sh":
            printed = "".join(command(*shlex.split(line)[1:]).text for line in block.splitlines())
        else:
            assert block.strip() in printed
            checked += 1
    assert checked == 2 and "Change in F: +" in printed
