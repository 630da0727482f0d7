"""The `lm` profile, with the smallest real model."""

import json
from importlib.util import find_spec

import pytest
from building import ANSWERS, ESSAYS, command

SMALLEST = "distilbert/distilgpt2"
needs_extra = pytest.mark.skipif(not find_spec("transformers"), reason='needs the extra: pip install ".[lm]"')


@pytest.fixture(scope="module")
def model():
    from gec_rules.evidence.language_model.loading import LoadedModel

    return LoadedModel(SMALLEST)


def plain_log_probability(model, words):
    import torch

    ids = torch.tensor(
        [[model.tokenizer.bos_token_id, *(piece for word in model.pieces(words) for piece in word)]]
    )
    with torch.inference_mode():
        return -model.model(ids, labels=ids).loss.item() * (ids.shape[1] - 1)


@needs_extra
def test_shared_work_gives_the_margins_of_separate_passes(model):
    from gec_rules.evidence.language_model.margins import Question, margins

    words, other = ["She", "have", "the", "ferret", "."], ["Dog", "barks", "."]
    edits = [
        (words, 1, 2, ["has"]),
        (words, 2, 3, []),
        (words, 3, 3, ["young"]),
        (other, 0, 1, ["The", "dog"]),
    ]
    questions = [Question(*edit) for edit in edits]
    expected = [
        plain_log_probability(model, own.corrected) - plain_log_probability(model, own.words)
        for own in questions
    ]
    assert margins(model, questions) == pytest.approx(expected, abs=0.01) and expected[0] > 2


@needs_extra
def test_a_run_shows_the_margin_and_names_the_model(model, tmp_path):
    assert (
        command(
            "run", ESSAYS, "--gold", ANSWERS, "--profile", "lm", "--lm", SMALLEST, "--out", tmp_path
        ).status
        == 0
    )
    score = json.loads((tmp_path / "score.json").read_text())
    assert f"lm:{SMALLEST}@{model.revision}" in score["system_signature"] and score["f"] > 0.7
    log = [json.loads(line) for line in (tmp_path / "rules.jsonl").read_text(encoding="utf-8").splitlines()]
    assert 0 < sum(record["lm_margin"] is not None for record in log) < len(log)
    assert (
        "margin of the language model: +"
        in command("explain", "It is good way.", "--profile", "lm", "--lm", SMALLEST).text
    )


@needs_extra
def test_a_masked_model_from_a_folder_can_be_fitted_and_used(tmp_path):
    import transformers

    text = command("correct", ESSAYS, "--profile", "rules").text
    vocabulary = ["[PAD]", "[UNK]", "[CLS]", "[SEP]", "[MASK]", *sorted(set(text.lower().split()))]
    transformers.set_seed(0)
    shape = {"hidden_size": 8, "num_hidden_layers": 1, "num_attention_heads": 1, "intermediate_size": 8}
    transformers.BertForMaskedLM(
        transformers.BertConfig(vocab_size=len(vocabulary), **shape)
    ).save_pretrained(tmp_path / "tiny")
    transformers.BertTokenizer({word: at for at, word in enumerate(vocabulary)}).save_pretrained(
        tmp_path / "tiny"
    )
    (tmp_path / "native.txt").write_text((text.replace("\n", " ") + "\n") * 300)
    flags = ("--lm", tmp_path / "tiny", "--out", tmp_path / "pack", "--cache", tmp_path / "cache")
    assert command("train", "lm", tmp_path / "native.txt", *flags).status == 0
    forest, margin, _ = json.loads((tmp_path / "pack/manifest.json").read_text())["language_models"]["tiny"][
        "weights"
    ][""]
    assert forest > abs(margin)  # a model with random weights earns no trust
    outcome = command(
        "correct",
        "-",
        "--profile",
        "lm",
        "--lm",
        tmp_path / "tiny",
        "--pack",
        tmp_path / "pack",
        "--beta",
        1,
        stdin=b"She have a cat.",
    )
    assert (outcome.text, outcome.error) == ("She has a cat.", "")


@needs_extra
def test_pickled_weights_are_refused(model, tmp_path):
    model.model.config.save_pretrained(tmp_path)
    (tmp_path / "pytorch_model.bin").write_bytes(b"not read")
    assert command("correct", ESSAYS, "--profile", "lm", "--lm", tmp_path).fails_with(
        "cannot load", "safetensors"
    )


def test_a_missing_extra_says_how_to_install_it(monkeypatch):
    monkeypatch.setattr("gec_rules.installation.extras.find_spec", lambda name: None)
    assert command("correct", ESSAYS, "--profile", "lm").fails_with('pip install ".[lm]"')
