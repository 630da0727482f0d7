"""The `lm` profile, with the smallest real model."""

import json
from importlib.util import find_spec
from types import SimpleNamespace

import pytest
from building import ANSWERS, ESSAYS, command

SMALLEST = "distilbert/distilgpt2"
needs_extra = pytest.mark.skipif(not find_spec("transformers"), reason='needs the extra: pip install ".[lm]"')


@pytest.fixture(scope="module", autouse=True)
def same_precision_everywhere():
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("GEC_RULES_LM_PRECISION", "float32")
        yield


def load(name):
    from gec_rules.evidence.language_model.loading import LoadedModel

    return LoadedModel(str(name))


@pytest.fixture(scope="module")
def model():
    return load(SMALLEST)


def margins_of(model, edits):
    """Each edit is a sentence, a span and its new words. Equal sentences are one object, as in a run."""
    from gec_rules.evidence.language_model.margins import Question, verdicts

    words = {sentence: sentence.split() for sentence, *_ in edits}
    questions = [Question(words[own], start, end, new.split()) for own, start, end, new in edits]
    return [own.margin for own in verdicts(model, questions)]


def plain_log_probability(model, text):
    import torch

    ids = torch.tensor([model.tokenizer.bos_token_id, *model.tokenizer(text)["input_ids"]])
    with torch.inference_mode():
        return model.model(ids[None]).logits[0].log_softmax(-1)[range(len(ids) - 1), ids[1:]].sum().item()


# An edit, and the two texts that the model should compare for it.
COMPARED = {
    ("She have the ferret .", 1, 2, "has"): ("She have the ferret.", "She has the ferret."),
    ("She have the ferret .", 2, 3, ""): ("She have the ferret.", "She have ferret."),
    ("She have the ferret .", 3, 3, "young"): ("She have the ferret.", "She have the young ferret."),
    ("Dog barks .", 0, 1, "The dog"): ("Dog barks.", "The dog barks."),
    ("He do n't know what it is .", 1, 2, "does"): ("He don't know what it is", "He doesn't know what it is"),
    ("We went home", 3, 3, "."): ("We went home\n", "We went home.\n"),
}


def assert_margins_are_those_of_plain_passes(model):
    expected = [
        plain_log_probability(model, new) - plain_log_probability(model, old)
        for old, new in COMPARED.values()
    ]
    assert margins_of(model, COMPARED) == pytest.approx(expected, abs=0.005)
    assert max(map(abs, expected)) > 1


@needs_extra
@pytest.mark.parametrize("has_bias", [False, True])
def test_a_sliced_output_layer_gives_what_the_whole_one_does(has_bias):
    import torch

    from gec_rules.evidence.language_model.passes import OUTPUTS_IN_A_SLICE, slice_output_layer

    head, hidden = torch.nn.Linear(4, 2 * OUTPUTS_IN_A_SLICE + 3, has_bias), torch.arange(24.0).view(2, 3, 4)
    whole = head(hidden)
    slice_output_layer(SimpleNamespace(get_output_embeddings=lambda: head, device=torch.device("cpu")))
    assert "forward" in vars(head) and torch.allclose(head(hidden), whole, atol=1e-4)


@needs_extra
def test_shared_work_gives_the_margins_of_separate_passes(model):
    assert model.passes.__name__ == "shared_passes"
    assert_margins_are_those_of_plain_passes(model)


@needs_extra
def test_edits_of_any_type_are_told_from_their_reverse(model):
    mended = [
        ("However we stayed at home .", 1, 1, ","),
        ("Yesterday i went to school .", 1, 2, "I"),
        ("the train was late again .", 0, 1, "The"),
        ("I hope to see you soon", 6, 6, "."),
        ("Where do you live .", 4, 5, "?"),
        ("I do not know where is he .", 5, 7, "he is"),
        ("We did it by our selves .", 4, 6, "ourselves"),
        ("It is my fathers car .", 3, 4, "father 's"),
        ("Thank you very much . .", 5, 6, ""),
    ]
    spoilt = []
    for sentence, start, end, new in mended:
        words = sentence.split()
        right = " ".join([*words[:start], *new.split(), *words[end:]])
        spoilt.append((right, start, start + len(new.split()), " ".join(words[start:end])))
    assert min(margins_of(model, mended)) > 0 > max(margins_of(model, spoilt))


@needs_extra
@pytest.mark.parametrize(
    "tokens, text",
    [
        ("I ca n’t , it 's Ann 's ( well - known ) $ 5 !", "I can't, it's Ann's (well-known) $5!"),
        ('He said " go " and/or " stay " .', 'He said "go" and/or "stay".'),
        ("`` Yes '' -LRB- he / she -RRB- ...", '"Yes" (he/she)...'),
        ("The word ' cat ' and the boys ' toys", "The word 'cat' and the boys' toys"),
    ],
)
def test_tokens_are_spaced_as_people_write(tokens, text):
    from gec_rules.evidence.language_model.spacing import spaced

    assert "".join(spaced(tokens.split())) == text


LAYERS = {"hidden_size": 16, "num_hidden_layers": 2, "initializer_range": 0.5}
HEADS = {**LAYERS, "num_attention_heads": 2, "num_key_value_heads": 2, "intermediate_size": 16}
TINY = {
    "gpt2": {"n_embd": 16, "n_layer": 2, "n_head": 2, "initializer_range": 0.5},
    "llama": HEADS,
    "bloom": {**LAYERS, "n_head": 2},
    "mamba": {**LAYERS, "state_size": 4},
    "mpt": {**LAYERS, "n_heads": 2},
    "rwkv": LAYERS,
    "lfm2": {**HEADS, "layer_types": ["conv", "full_attention"]},
}


def tiny_model(kind, folder, **settings):
    """Random weights, and a piece for each byte."""
    import transformers
    from tokenizers.pre_tokenizers import ByteLevel

    pieces = ["<|endoftext|>", *sorted(ByteLevel.alphabet())]
    transformers.GPT2Tokenizer({piece: at for at, piece in enumerate(pieces)}, []).save_pretrained(folder)
    transformers.set_seed(0)
    config = transformers.AutoConfig.for_model(kind, vocab_size=len(pieces), **settings or TINY[kind])
    transformers.AutoModelForCausalLM.from_config(config).save_pretrained(folder)
    return folder


@needs_extra
@pytest.mark.parametrize("kind", TINY)
def test_every_architecture_gives_the_margins_of_plain_passes(kind, tmp_path):
    tiny = load(tiny_model(kind, tmp_path))
    assert_margins_are_those_of_plain_passes(tiny)
    if kind in ("gpt2", "llama"):
        assert tiny.passes.__name__ == "shared_passes"


@needs_extra
def test_long_sentences_and_junk_fit_the_model(tmp_path):
    from gec_rules.evidence.language_model.passes import plain_passes

    tiny = load(tiny_model("gpt2", tmp_path))
    long, junk = " ".join(f"w{at}" for at in range(120)), " ".join(["語" * 500] * 30)
    edits = [*((long, at, at + 1, "a b") for at in range(119, 0, -3)), (junk, 20, 21, "a"), ("a", 0, 1, "")]
    shared = margins_of(tiny, edits)
    tiny.passes = plain_passes
    assert shared == pytest.approx(margins_of(tiny, edits), abs=0.005) and all(shared)
    assert margins_of(tiny, []) == [] and margins_of(tiny, [("a b", 0, 1, "a")]) == [0]


@needs_extra
def test_bfloat16_is_used_where_the_processor_has_it_and_the_margins_hold(tmp_path, monkeypatch):
    folder = tiny_model("gpt2", tmp_path, **TINY["gpt2"] | {"initializer_range": 0.2})
    monkeypatch.delenv("GEC_RULES_LM_PRECISION")
    monkeypatch.setattr("torch.cuda.is_available", lambda: False)
    found = {}
    for has_it in (False, True):
        monkeypatch.setattr("torch.cpu.get_capabilities", {"amx_bf16": has_it}.copy, raising=False)
        tiny = load(folder)
        found[tiny.precision] = margins_of(tiny, COMPARED)
    assert found["float32"] != found["bfloat16"] == pytest.approx(found["float32"], abs=0.2)
    monkeypatch.setattr("gec_rules.evidence.language_model.loading.TOLERANCE", {"float32": 1, "bfloat16": 0})
    tiny = load(folder)
    assert (tiny.precision, margins_of(tiny, COMPARED)) == ("float32", found["float32"])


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
    assert "lm-precision:float32" in score["system_signature"]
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
    forest, margin, *_ = json.loads((tmp_path / "pack/manifest.json").read_text())["language_models"]["tiny"][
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
