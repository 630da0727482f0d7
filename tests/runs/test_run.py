import json
import subprocess
import sys

import pytest
from building import ANSWERS, ANSWERS_M2, ESSAYS, ROOT, command

from gec_rules import read_sentences
from scorer.files.error_types import FIVE_TYPES

FILES = {"system.txt", "edits.m2", "edits.conll.ann", "rules.jsonl", "report.html", "settings.toml"}


def log_of(folder):
    return [json.loads(line) for line in (folder / "rules.jsonl").read_text(encoding="utf-8").splitlines()]


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    folder = tmp_path_factory.mktemp("run")
    printed = command("run", ESSAYS, "--gold", ANSWERS, "--out", folder).text
    assert "ArtOrDet" in printed and "subject-verb" in printed
    return folder


def test_edits_applied_to_the_source_give_the_system_file(run):
    lines = []
    for source in read_sentences(run / "edits.m2"):
        words = source.words
        for edit in reversed(source.annotators[0]):
            words[edit.start : edit.end] = edit.corrections[0].split()
        lines.append(" ".join(words))
    assert lines == (run / "system.txt").read_text(encoding="utf-8").splitlines()


def test_the_log_the_annotations_and_the_score_agree(run):
    edits = [
        (own.number, *edit[:2], edit.corrections[0])
        for own in read_sentences(run / "edits.m2")
        for edit in own.annotators[0]
    ]
    assert edits == [
        (own["sentence"], own["start"], own["end"], own["replacement"])
        for own in log_of(run)
        if own["applied"]
    ]
    from_ann = command("convert", run / "edits.conll.ann", "--source", ESSAYS, "--to", "m2").text
    assert from_ann.count("\nA ") == (run / "edits.m2").read_text(encoding="utf-8").count("\nA ")
    score = json.loads((run / "score.json").read_text())
    assert sum(row["proposed"] for row in score["by_rule"].values()) == len(edits)
    assert (
        score["f"]
        == json.loads(command("score", run / "system.txt", ANSWERS_M2, "--beta", 1, "--json").text)["f"]
        > 0.7
    )


def test_its_settings_repeat_a_run(run, tmp_path):
    assert (
        command(
            "run", ESSAYS, "--gold", ANSWERS_M2, "--out", tmp_path, "--config", run / "settings.toml"
        ).status
        == 0
    )
    assert contents(tmp_path) == contents(run)


def test_a_failed_run_loses_nothing_and_a_new_one_leaves_nothing_stale(tmp_path):
    assert command("run", ESSAYS, "--gold", ANSWERS, "--out", tmp_path, "--profile", "rules").status == 0
    before = contents(tmp_path)
    assert command("run", ESSAYS, "--gold", ESSAYS, "--out", tmp_path).fails_with("holds no annotations")
    assert contents(tmp_path) == before
    assert command("run", ESSAYS, "--out", tmp_path, "--profile", "rules").status == 0
    assert set(contents(tmp_path)) == FILES


def test_ablation_matches_a_run_that_ignores_the_rule(tmp_path):
    common = ("run", ESSAYS, "--gold", ANSWERS, "--out", tmp_path, "--profile", "rules")
    assert "gain in F" in command(*common, "--ablate").text
    rule, _, _, without, gain = (tmp_path / "ablation.tsv").read_text().splitlines()[1].split("\t")
    assert command(*common, "--ignore", rule).status == 0
    assert (
        f"{100 * json.loads((tmp_path / 'score.json').read_text())['f']:.2f}" == without and float(gain) > 0
    )


@pytest.mark.parametrize("profile", ["sidorov2013", "rules", "full"])
def test_conll_2013(profile, shared, tmp_path):
    source = shared / "data/conll2013/official-preprocessed.conll"
    assert command("run", source, "--out", tmp_path, "--profile", profile).status == 0
    assert len((tmp_path / "system.txt").read_text(encoding="utf-8").splitlines()) == 1381
    assert {record["type"] for record in log_of(tmp_path) if record["applied"]} == set(FIVE_TYPES)


def test_given_trees_need_no_heavy_library(tmp_path):
    script = [sys.executable, "-X", "importtime", ROOT / "run_conll.py", ESSAYS, "--out", tmp_path]
    imports = subprocess.run(script, capture_output=True, text=True, check=True).stderr
    loaded = {line.rpartition("|")[2].strip() for line in imports.splitlines()}
    assert "gec_rules.corrector" in loaded
    assert not loaded & {"spacy", "torch", "lemminflect", "gec_rules.training"}


@pytest.mark.parametrize(
    "flags, message",
    [
        (["--profile", "fast"], "unknown profile"),
        (["--select", "subject-verbs"], "did you mean subject-verb?"),
        (["--min-confidence", "2"], "from 0 to 1"),
        (["--beta", "0"], "above 0"),
        (["--ablate"], "need --gold"),
        (["--pack", ROOT / "docs"], "is not a pack"),
        (["--gold", "nowhere.m2"], "nowhere.m2: No such file"),
    ],
)
def test_bad_settings(flags, message, tmp_path):
    assert command("run", ESSAYS, "--out", tmp_path / "run", *flags).fails_with(message)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("form", ["text", "tokens"])
def test_parsing_does_not_import_pytorch_even_where_it_is_installed(form, tmp_path):
    (tmp_path / "torch").mkdir()
    (tmp_path / "torch/__init__.py").write_text("raise SystemExit('PyTorch was imported')")
    script = [sys.executable, "-m", "gec_rules", "correct", "-", "--format", form]
    done = subprocess.run(script, input="She have a cat .", capture_output=True, text=True, cwd=tmp_path)
    assert (done.stdout.strip(), done.stderr) == ("She has a cat .", "")
