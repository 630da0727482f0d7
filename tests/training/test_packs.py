import json
import shutil
from collections import Counter
from random import Random

import lightgbm
import numpy as np
import pytest
from building import ANSWERS_M2, ESSAYS, command, tree

from gec_rules import Corrector
from gec_rules.counts import tables
from gec_rules.rules.lexicon import DEFAULT_PACK, Lexicon
from gec_rules.syntax.parser import BUILT_IN
from gec_rules.syntax.sentence import Sentence
from gec_rules.training import counting, forests
from gec_rules.training.pseudo_errors import with_errors


def native_text():
    """A tiny language in which one always sits `on` things and waits `at` places."""
    random = Random(0)
    subjects = ["The teacher", "A farmer", "My sister", "The old doctor"]
    endings = [
        "sits on a chair",
        "sits on the floor",
        "waits at the station",
        "waits at a corner",
        "likes apples",
        "wants to read books",
    ]
    return "\n".join(
        " ".join(f"{random.choice(subjects)} {random.choice(endings)}." for _ in range(8)) for _ in range(500)
    )


@pytest.fixture(scope="module")
def train(tmp_path_factory):
    folder = tmp_path_factory.mktemp("packs")
    (folder / "native.txt").write_text(native_text())

    def build(name, *flags, cache="cache"):
        arguments = (
            folder / "native.txt",
            "--out",
            folder / name,
            "--cache",
            folder / cache,
            "--licence",
            "CC0",
        )
        outcome = command("train", "pack", *arguments, *flags)
        assert outcome.status == 0, outcome.error
        return folder / name

    return build


@pytest.fixture(scope="module")
def pack(train):
    return train("first")


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_a_pack_learns_its_corpus(pack):
    corrector = Corrector(pack=pack, select="preposition-choice", min_confidence=0)
    assert corrector.correct("The teacher sits at a chair.").text == "The teacher sits on a chair."
    assert "sit\tverb" in (pack / "governed-prepositions.tsv").read_text()
    about = json.loads((pack / "manifest.json").read_text())["about"]
    assert about["licences"] == ["CC0"] and about["seed"] == 0 and about["parser"].startswith("built-in")
    assert "native.txt sha256:" in about["sources"]["native"][0]


def test_the_same_inputs_give_the_same_bytes(pack, train):
    assert contents(train("again", "--jobs", 2, cache="empty cache")) == contents(pack)


def test_a_stopped_build_goes_on_from_its_cache(pack, train, monkeypatch):
    (evidence,) = (pack.parent / "cache").glob("builds/*/evidence-*")
    shutil.rmtree(evidence)
    monkeypatch.setattr("gec_rules.syntax.parser.Parser.parse", lambda *_: pytest.fail("parsed again"))
    assert contents(train("resumed")) == contents(pack)


def test_a_learner_corpus_adapts_the_confidences_only(pack, train):
    adapted = contents(train("adapted", "--learner", ESSAYS, "--dev", ANSWERS_M2))
    changed = {name for name, data in adapted.items() if data != contents(pack).get(name)}
    assert "manifest.json" in changed and len(changed) > 1
    assert all(".forest." in name for name in changed - {"manifest.json"})


def test_a_pack_builds_on_a_base_and_counts_text_that_it_does_not_parse(pack, train):
    (pack.parent / "more.txt").write_text("We flew to Peru in a purple balloon.\n" * 100)
    built = train("built on", "--base", pack, "--counts", pack.parent / "more.txt")
    kept = "preposition-choice.0.weights.npy"
    assert contents(built)[kept] == contents(pack)[kept] and "preposition-choice.2.weights.npy" in contents(
        built
    )
    lexicon = Lexicon(built)
    assert lexicon.ngrams.log_count("a", "purple", "balloon") == pytest.approx(np.log(96), abs=0.05)
    assert lexicon.capital_share("peru") == 1 and not Lexicon(pack).ngrams.log_count("purple")


def test_a_pack_records_each_written_rules_alarms_and_recall(pack):
    records = json.loads((pack / "manifest.json").read_text())["rules"]
    assert records["subject-verb"]["alarms"] == 0 and records["subject-verb"]["recall"] > 0.3


def test_counting_in_parts_gives_the_counts_of_the_whole(tmp_path, monkeypatch):
    monkeypatch.setattr(counting, "ENTRIES_AT_ONCE", 100)
    random = np.random.default_rng(0)
    shards = random.choice(random.integers(1 << 32, size=900, dtype=np.uint32), (3, 400))
    files = [tmp_path / f"{number}.npy" for number in range(3)]
    for hashes, path in zip(shards, files, strict=True):
        counting.save_count(hashes, path)
    parts = counting.parts_of(files, 10_000)
    found = {key: count for part in parts for key, count in zip(*counting.commonest(part), strict=True)}
    assert len(parts) > 5 and found == {
        key: count for key, count in Counter(shards.flat).items() if count > 1
    }


@pytest.mark.parametrize("name", ["manifest.json", "ngrams.counts.npy", "countability.tsv"])
def test_a_damaged_pack_is_named(name, pack, tmp_path):
    copy = shutil.copytree(pack, tmp_path / "pack")
    (copy / name).write_bytes((pack / name).read_bytes()[:-20])
    assert command("correct", ESSAYS, "--pack", copy).fails_with(name, "damaged pack")


def test_a_newer_pack_asks_for_an_upgrade(tmp_path):
    (tmp_path / "manifest.json").write_text('{"version": 3, "files": {}}')
    assert command("correct", ESSAYS, "--pack", tmp_path).fails_with("format version 3; upgrade")


def test_shipped_models_keep_to_their_sizes_and_to_open_data():
    def size(folder):
        return sum(path.stat().st_size for path in folder.rglob("*") if path.is_file())

    assert size(DEFAULT_PACK) <= 50_000_000 and size(BUILT_IN) <= 10_000_000
    assert json.loads((DEFAULT_PACK / "manifest.json").read_text())["about"]["sources"]["learner"] == []


def test_pseudo_errors_come_with_the_edits_that_undo_them(written):
    parsed = tree(
        "she/PRP/1/nsubj wants/VBZ/-1/root to/TO/3/aux read/VB/1/xcomp books/NNS/3/dobj in/IN/3/prep "
        "the/DT/7/det garden/NN/5/pobj"
    )
    random, types = Random(0), set()
    for _ in range(300):
        spoilt = with_errors(Sentence(parsed), written.lexicon, random, magnification=2)
        for edit in reversed(spoilt.annotators[0]):
            spoilt.words[edit.start : edit.end] = edit.corrections[0].split()
            types.add(edit.type)
        assert spoilt.words == parsed.words
    assert types >= {"Nn", "SVA", "Vform", "ArtOrDet", "Prep"}


def test_our_arrays_give_lightgbms_answers_for_real_text():
    random = np.random.default_rng(0)
    rows = random.normal(size=(2000, 3)).round(1).astype(np.float32)
    right = np.concatenate([rows[:1000, 0] > 0, rows[1000:, 1] > 0])
    augmented = np.vstack([forests._augmented(rows[:1000], False), forests._augmented(rows[1000:], True)])
    booster = lightgbm.train(forests.OPTIONS, lightgbm.Dataset(augmented, right), 20)
    forest = forests._as_arrays(booster.dump_model()["tree_info"], ("a", "b", "c"))
    assert forest.log_odds(dict(zip("abc", rows.T, strict=True)), np.arange(1000, 2000)) == pytest.approx(
        booster.predict(augmented[1000:], raw_score=True), abs=1e-5
    )


def test_a_hash_table_finds_what_it_kept_and_little_else():
    keys = np.random.default_rng(0).integers(1 << 32, size=20_000, dtype=np.uint32)
    fingerprints, kept, slots = tables.build(keys[:10_000], 10_000)
    positions, found = tables.find(fingerprints, keys[kept])
    assert len(kept) > 8000 and list(positions) == list(range(len(kept))) and list(found) == list(slots)
    assert len(tables.find(fingerprints, keys[10_000:])[0]) < 10
