"""Files as the first release wrote them still open, and `sidorov2013` still makes the same edits."""

import json
import tarfile
from pathlib import Path

import pytest
from building import command

from gec_rules import Corrector
from gec_rules.settings import read_settings

RELEASED = Path(__file__).parent / "released"
FIVE = {"ArtOrDet", "Prep", "Nn", "SVA", "Vform"}


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("released")
    with tarfile.open(RELEASED / "files.tar.xz") as archive:
        archive.extractall(folder, filter="data")
    return folder


@pytest.fixture(autouse=True)
def among_the_files(files, monkeypatch):
    monkeypatch.chdir(files)


@pytest.mark.parametrize(
    "line, output",
    json.loads((RELEASED / "outputs.json").read_text("utf-8")).items(),
    ids=lambda text: text[:70],
)
def test_a_command_prints_what_it_printed(line, output):
    assert command(*line.split()).text == output


def test_an_old_run_is_repeated_and_compared(files, tmp_path):
    assert (
        command(
            "run", "essays.conll", "--gold", "essays.m2", "--config", "run/settings.toml", "--out", tmp_path
        ).status
        == 0
    )
    for name in ("system.txt", "edits.m2", "edits.conll.ann"):
        assert (tmp_path / name).read_bytes() == (files / "run" / name).read_bytes()
    before, now = (json.loads((own / "score.json").read_text()) for own in (files / "run", tmp_path))
    assert before.keys() <= now.keys() and before["f"] == now["f"] > 0
    assert command("diff", "run", tmp_path).text == command("diff", "run", "run").text


def test_an_old_log_and_old_edits_are_scored(files):
    stored = json.loads((files / "run/score.json").read_text())
    for name in ("system.txt", "edits.m2", "rules.jsonl"):
        score = json.loads(command("score", f"run/{name}", "run/gold.m2", "--beta", 1, "--json").text)
        assert score["f"] == pytest.approx(stored["f"]), name


def test_old_packs_and_settings_mean_the_five_types(files, tmp_path):
    settings = (files / "run/settings.toml").read_text().replace('"sidorov2013"', '"rules"')
    (tmp_path / "settings.toml").write_text(settings)
    for corrector in (Corrector(pack="pack"), Corrector(**read_settings(tmp_path / "settings.toml"))):
        assert {rule.error_type for rule in corrector.rules} == FIVE
    assert {rule.error_type for rule in Corrector("rules").rules} > FIVE


def test_old_models_serve_as_evidence():
    flags = ("--pack", "pack", "--evidence", "lattice", "--evidence", "phrases.tsv", "--min-confidence", 0)
    assert "sits on a chair" in command("correct", "probe.conll", *flags).text
