"""The baselines from the command line. All sentences here are model-written."""

import json
import subprocess
import sys

import pytest
from building import command

from gec_rules.methods.common.alignment import operations
from gec_rules.methods.phrases import PhraseRule, PhraseTable
from gec_rules.methods.running import with_phrases

RULES = [
    ("recieve", "receive"), ("However it", "However , it"), ("said , that", "said that"),
    ("street name", "street 's name"), ("have", "own"), ("the end", "the end ."), ("( teh", "( the"),
]  # fmt: skip
NOUNS = ["cat", "dog", "desk", "book", "lamp", "plan"]


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("methods")
    wrong = [f"We {verb} at a {noun}s ." for noun in NOUNS for verb in ("depend", "rely")] * 5
    wrong += [f"They depend at a {noun} ." for noun in NOUNS] * 10
    right = [line.replace(" at ", " on ").replace("s .", " .") for line in wrong]
    texts = {
        "wrong.txt": wrong,
        "right.txt": right,
        "native.txt": [line.replace(" .", ".") for line in right] * 3,
        "rules.tsv": [f"{rank}\t{a}\t{b}" for rank, (a, b) in enumerate(RULES, 1)],
    }
    for name, lines in texts.items():
        (folder / name).write_text("\n".join(lines) + "\n")
    return folder


@pytest.fixture(scope="module")
def models(files):
    pairs = ["--parallel", files / "wrong.txt", files / "right.txt"]
    inputs = {
        "alek": [files / "native.txt"],
        "lattice": [*pairs, "--native", files / "native.txt"],
        "patterns": pairs,
    }
    for name, own in inputs.items():
        assert command("train", name, *own, "--out", files / name, "--cache", files / "cache").text == ""
    return files


def correct(text, *arguments):
    return command("correct", "-", *arguments, stdin=text.encode()).text


def test_mining_from_two_files_and_from_m2_gives_one_table(tmp_path):
    (tmp_path / "a").write_text("I waked up .\n\nFine .\n")
    (tmp_path / "b").write_text("I woke up .\n\nFine .\n")
    m2 = b"S I waked up .\nA 1 2|||Vform|||woke|||REQUIRED|||-NONE-|||0\n"
    table = command("mine", "phrases", "--parallel", tmp_path / "a", tmp_path / "b").text
    assert table == command("mine", "phrases", "-", stdin=m2).text
    assert table.endswith("\n1\twaked\twoke\t1\t1\t0\n")
    (tmp_path / "b").write_text("I woke up .\n")
    assert command("mine", "phrases", "--parallel", tmp_path / "a", tmp_path / "b").fails_with(
        "b: ends after 1 lines"
    )
    assert command("mine", "phrases", tmp_path / "a").fails_with("use --parallel")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("We  recieve it.\r\n", "We  receive it.\r\n"),
        ("However\nit rains.", "However,\nit rains."),
        ("She said, that it rains.", "She said that it rains."),
        ("The street name is odd (teh end).", "The street's name is odd (the end)."),
        ("We *recieve* it, and recieve - more.", "We *receive* it, and receive - more."),
        ("It is the end\n", "It is the end.\n"),
        ('Say "recieve", not `recieve`.', 'Say "receive", not `recieve`.'),
    ],
)
def test_phrase_rules_keep_plain_text_as_it_was(files, text, expected):
    assert (
        correct(text, "--format", "text", "--method", "phrases", "--model", files / "rules.tsv") == expected
    )


def test_phrase_rules_give_way_to_our_own(files):
    arguments = ("--profile", "rules", "--select", "five", "--phrases", files / "rules.tsv")
    text = "He have two cats and we recieve them."
    assert correct(text, *arguments) == "He has two cats and we receive them."
    ours, phrase = map(json.loads, correct(text, *arguments, "--to", "jsonl").splitlines())
    assert (ours.keys(), phrase["rule"]) == (phrase.keys(), "phrase-rule")


def test_a_phrase_rules_log_record_has_the_same_fields(written):
    (result,) = written.results(written.read_text("He have two cats and we recieve them."), keep_log=True)
    ours, phrase = with_phrases(result, PhraseTable([PhraseRule("recieve", "receive", 1)]), keep_log=True).log
    assert ours.keys() == phrase.keys()


def test_top_and_jobs(files):
    arguments = ("--method", "phrases", "--model", files / "rules.tsv", "--top", 1, "--jobs", 2)
    assert correct("We have to recieve it .\n\n", *arguments) == "We have to receive it .\n\n"


def test_two_jobs_mine_the_same_tables(models, tmp_path):
    pairs = ("--parallel", models / "wrong.txt", models / "right.txt")
    phrases = ("mine", "phrases", *pairs, "--correct", models / "native.txt")
    assert command(*phrases, "--jobs", 2).text == command(*phrases).text
    command("train", "patterns", *pairs, "--out", tmp_path, "--cache", models / "cache", "--jobs", 2)
    assert (tmp_path / "patterns.tsv").read_bytes() == (models / "patterns/patterns.tsv").read_bytes()


def test_the_lattice_corrects_text(models):
    arguments = ("--method", "lattice", "--model", models / "lattice")
    assert (
        correct("They depend at a cat.\n\nWe rely on a dog.", *arguments)
        == "They depend on a cat.\n\nWe rely on a dog."
    )
    assert "A 2 3|||Prep|||on|||REQUIRED|||lattice" in correct(
        "They depend at a cat .", *arguments, "--to", "m2"
    )


@pytest.mark.parametrize("name", ["lattice", "phrase table"])
def test_a_baseline_as_evidence_raises_the_confidence_of_an_edit_that_it_makes_too(models, tmp_path, name):
    (tmp_path / "table.tsv").write_text("1\tdepend at\tdepend on\n2\tcat\tferret\n")
    model = models / "lattice" if name == "lattice" else tmp_path / "table.tsv"
    alone, helped = (
        json.loads(correct("They depend at a cat .", "--beta", 1, "--to", "jsonl", *flags))
        for flags in ((), ("--evidence", model))
    )
    assert helped["rule"] == alone["rule"] and helped["confidence"] > alone["confidence"]
    assert helped["evidence"][0]["ngram"] == f"the {name} makes the same edit"
    assert helped["evidence"][1:] == alone["evidence"]
    assert correct("", "--evidence", model) == ""
    assert command("correct", "-", "--profile", "rules", "--evidence", model).fails_with("profile full")


def test_patterns_flag_a_sentence(models):
    text = b"We rely on a dog.\nWe rely at a dogs.\n"
    lines = command(
        "detect", "-", "--method", "patterns", "--model", models / "patterns", stdin=text
    ).text.splitlines()
    assert len(lines) == 2
    assert lines[0].startswith("<stdin>:2: [We rely at a dogs.] ")


def test_alek_works_as_installed_and_its_flags_can_be_scored(tmp_path):
    text = "It is late. He\nbought a desks."
    lines = command("detect", "-", "--method", "alek", stdin=text.encode()).text.splitlines()
    assert lines[0].startswith("<stdin>:2: [a desks] the sequence ")
    assert lines[1:] == ["1 flagged in 7 words: 14.29 errors per 100 words"]
    record = json.loads(command("detect", "-", "--to", "jsonl", stdin=text.encode()).text)
    assert text[record["char_start"] : record["char_end"]] == "a desks"

    gold, flags = tmp_path / "gold.m2", tmp_path / "flags.jsonl"
    gold.write_text("S He bought a desks .\nA 3 4|||Nn|||desk|||REQUIRED|||-NONE-|||0\n")
    assert command("detect", gold, "--to", "jsonl", "--out", flags).text == ""
    assert json.loads(command("score", flags, gold, "--json").text)["precision"] == 0.5


@pytest.mark.parametrize(
    ("unchanged", "flags", "against", "base_rate"),
    [
        (40, [], "own", 0.75),
        (40, ["--against", "corrections"], "corrections", 0.5),
        (0, [], "corrections", 0.5),
    ],
)
def test_patterns_learn_from_learners_own_right_sentences(
    unchanged, flags, against, base_rate, files, tmp_path
):
    for name in ("wrong.txt", "right.txt"):
        (tmp_path / name).write_text((files / name).read_text() + "We like it .\n" * unchanged)
    pairs, model = ("--parallel", tmp_path / "wrong.txt", tmp_path / "right.txt"), tmp_path / "model"
    assert command("train", "patterns", *pairs, *flags, "--out", model, "--cache", files / "cache").text == ""
    manifest = json.loads((model / "manifest.json").read_text())
    assert (manifest["about"]["against"], manifest["base_rate"]) == (against, base_rate)
    flag = command(
        "detect", "-", "--method", "patterns", "--model", model, "--to", "jsonl", stdin=b"We rely at a dogs."
    )
    record = json.loads(flag.text)
    assert record["rule"] == f"patterns-{manifest['classifier']}"
    assert record["reason"].endswith(f"{base_rate:.0%} of all training sentences were wrong")


def test_an_empty_file_and_an_overlong_sentence():
    assert command("detect", "-").text == "0 flagged in 0 words: 0.00 errors per 100 words\n"
    assert (
        "over the limit of 500" in command("detect", "-", "--format", "tokens", stdin=b"a desks " * 300).error
    )


def test_wrong_models_and_options_get_one_message(models, tmp_path):
    essay, rules = models / "wrong.txt", models / "rules.tsv"
    assert command("detect", essay, "--model", models / "lattice").fails_with("for lattice, not for alek")
    assert command("detect", essay, "--model", tmp_path).fails_with("gec-rules train alek")
    assert command("detect", essay, "--method", "patterns").fails_with("needs --model")
    assert command("correct", essay, "--method", "lattice").fails_with("--method and --model")
    assert command("correct", essay, "--method", "phrases", "--model", rules, "--beta", 1).fails_with(
        "--beta has no"
    )
    assert command("train", "alek", essay, "--out", models).fails_with("neither empty nor")
    arguments = ("--out", tmp_path / "new", "--cache", models / "cache")
    assert command("train", "lattice", "--native", essay, "--setting", "aug", *arguments).fails_with(
        "real errors"
    )
    assert command("train", "patterns", "--wrong", essay, *arguments).fails_with("both wrong and right")
    assert not (tmp_path / "new").exists()


def test_a_changed_model_is_refused(models, tmp_path):
    for path in (models / "alek").iterdir():
        (tmp_path / path.name).write_bytes(path.read_bytes() + b" ")
    assert command("detect", models / "wrong.txt", "--model", tmp_path).fails_with("arrays.npz", "damaged")


def test_trained_models_run_without_the_training_libraries(models):
    script = f"""
import sys
sys.modules.update(dict.fromkeys(["numba", "sklearn", "scipy", "lightgbm", "gec_rules.training"]))
from gec_rules.methods import alek, lattice, patterns
from gec_rules.syntax.tree import Tree
trees = [Tree("We rely at a dogs".split(), "PRP VBP IN DT NNS".split(), [1, -1, 1, 4, 2], ["dep"] * 5)]
classifier = patterns.load_classifier({str(models / "patterns")!r})
found = alek.load_detector().detect(trees), classifier.detect(trees)
print(all(own[0] for own in (*found, lattice.load_converter({str(models / "lattice")!r}).edits(trees))))
"""
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout == "True\n"


def test_rules_mined_from_jfleg_bring_its_own_sentences_closer_to_their_corrections(shared, tmp_path):
    wrong, right, table = (
        shared / "data/jfleg/dev.src",
        shared / "data/jfleg/dev.ref0",
        tmp_path / "rules.tsv",
    )
    assert command("mine", "phrases", "--parallel", wrong, right, "--out", table).text == ""

    def distance(text):
        lines = zip(text.splitlines(), right.read_text().splitlines(), strict=True)
        return sum(len(operations(one.split(), two.split())) for one, two in lines)

    output = command("correct", wrong, "--method", "phrases", "--model", table).text
    assert distance(output) < 0.6 * distance(wrong.read_text())
