import json
import pickle
import subprocess
import sys
from random import Random

import pytest
from scoring.scoring_samples import GOLD, SYSTEM, SYSTEM_M2, block, edit

import scorer
from scorer import Block, Gold, InputError, read_blocks


def verdicts(gold, system, **options):
    (record,) = Gold([gold]).score([system], **options).sentences
    return record.counts, [verdict.correct for verdict in record.system]


def test_every_form_of_input_gives_the_same_counts(files):
    lines = SYSTEM.splitlines()
    blocks = list(read_blocks(SYSTEM_M2.splitlines(), "edits"))
    systems = [
        SYSTEM,
        lines,
        map(str.split, lines),
        "system.txt",
        files / "edits.m2",
        files,
        SYSTEM_M2,
        blocks,
    ]
    assert {Gold(GOLD).score(system).counts for system in systems} == {(3, 4, 4)}
    golds = [Gold("gold.m2"), Gold(files / "gold.m2"), Gold(Gold(GOLD).blocks), Gold("\ufeff" + GOLD)]
    assert {gold.score(lines).signature for gold in golds} == {Gold(GOLD).score(lines).signature}
    assert Gold("S It work .").score("It works .").counts == (0, 1, 0)


def test_a_corrected_sentence_may_start_like_m2():
    assert (
        Gold([block("S is letter ."), block("A is too .")]).score("S is a letter .\nA is too .\n").proposed
        == 1
    )


def test_signature_changes_with_the_gold_and_with_each_option():
    options = [{}, {"beta": 1}, {"types": "Nn"}, {"optional": True}, {"max_unchanged_words": 1}]
    options += [{"ignore_whitespace_casing": True}, {"measure": "span"}]
    signatures = {Gold(GOLD).score(SYSTEM_M2, **chosen).signature for chosen in options}
    signatures.add(Gold(GOLD.replace("kittens", "dogs")).score(SYSTEM_M2).signature)
    assert len(signatures) == 8


def test_tables_by_type_and_rule():
    score = Gold(GOLD).score(SYSTEM_M2)
    assert score.by_type == {
        "Prep": (1, 2, 1, 1),
        "ArtOrDet": (1, 1, 1, 1),
        "SVA": (1, 1, 1, 1),
        "Nn": (0, 0, 0, 1),
    }
    assert {name: row.precision for name, row in score.by_rule.items()} == {
        "preposition": 0.5,
        "agreement": 1,
        "article": 1,
    }
    data = score.to_dict(sentences=True)
    assert json.loads(json.dumps(data)) == data == pickle.loads(pickle.dumps(score)).to_dict(sentences=True)
    assert data["version"] == 1
    assert [gold["found"] for gold in data["sentences"][0]["gold_edits"]] == [True, False]


def test_an_empty_line_is_an_empty_sentence():
    score = Gold(GOLD).score(SYSTEM.replace("The café opens on nine .", ""))
    assert score.sentences[2].proposed == ((0, 6, "", False),)
    assert score.sentences[3].counts == (1, 1, 1)


def test_a_gold_edit_matches_at_most_once():
    twice = edit(1, 1, "the")
    assert verdicts(block("saw dog", twice), "saw the the dog")[0] == (1, 2, 1)
    assert verdicts(block("saw dog", twice, twice), "saw the dog")[0] == (1, 1, 2)
    assert verdicts(block("saw dog", twice, twice), "saw the the dog")[0] == (2, 2, 2)


def test_equal_annotators_go_to_the_lowest_id():
    gold = Gold([Block(("a",), {2: (edit(0, 1, "b"),), 1: (edit(0, 1, "b"),), 0: ()})])
    assert gold.score(["b"]).sentences[0].annotator == 1


@pytest.mark.parametrize("measure", ["maxmatch", "span", "token-detection", "sentence-detection"])
def test_optional_edits_count_neither_for_nor_against(measure):
    gold = block("He said he left", edit(2, 2, "that", optional=True))
    made = block("He said he left", edit(2, 2, "that"))
    assert verdicts(gold, made, measure=measure, optional=True) == ((0, 0, 0), [None])
    assert verdicts(gold, block("He said he left"), measure=measure, optional=True) == ((0, 0, 0), [])
    assert verdicts(gold, made, measure=measure) == ((1, 1, 1), [True])


@pytest.mark.parametrize(
    ("source", "gold", "own", "counts", "expected"),
    [
        ("a cats sat", [(0, 2, "the cat")], [(0, 1, "the"), (1, 2, "cat")], (1, 1, 1), [True, True]),
        ("a cats sat", [(0, 1, "the"), (1, 2, "cat")], [(0, 2, "the cat")], (2, 2, 2), [True]),
        ("a cats sat", [(0, 1, "the")], [(0, 2, "the cat")], (1, 2, 1), [False]),
        ("a cats sat", [(0, 1, "the")], [(0, 1, "the"), (1, 2, "cat")], (1, 2, 1), [True, False]),
        ("a cats sat", [], [(0, 1, "the"), (2, 3, "sit")], (0, 1, 0), [False, False]),
        ("on the the mat", [(1, 2, "")], [(2, 3, ""), (3, 4, "rug")], (1, 2, 1), [True, False]),
        ("saw cats", [(1, 1, "the")], [(1, 2, "cat"), (1, 1, "the")], (1, 2, 1), [True, False]),
        ("saw cats", [], [(1, 2, "cats")], (0, 0, 0), [None]),
    ],
    ids=["merged", "split", "half right", "neighbours", "merged wrong", "shifted", "unsorted", "no change"],
)
def test_own_edits_are_judged_however_maxmatch_cuts_them(source, gold, own, counts, expected):
    gold, own = (block(source, *(edit(*fields) for fields in edits)) for edits in (gold, own))
    assert verdicts(gold, own) == (counts, expected)


def test_rule_counts_add_up_to_the_systems_edits():
    random = Random(0)
    for _ in range(300):
        tokens = tuple(random.choices("abc", k=8))
        own = [
            edit(at, at + random.randint(0, 1), random.choice(["x", "x y"]), rule=random.choice("rs"))
            for at in random.sample(range(8), 4)
        ]
        score = Gold([Block(tokens, {0: tuple(own[:2])})]).score([Block(tokens, {0: tuple(own)})])
        assert sum(row.proposed for row in score.by_rule.values()) == 4
        assert sum(row.correct for row in score.by_rule.values()) >= score.correct


def test_a_system_with_other_source_tokens_is_warned_about_and_still_judged():
    score = Gold([block("He do n't know", edit(0, 1, "They"))]).score(
        [block("He don't know", edit(0, 1, "They"))]
    )
    assert score.sentences[0].system[0].correct
    assert "source differs" in score.warnings[0]


@pytest.mark.parametrize(
    ("types", "counts"),
    [
        ("five", (3, 4, 4)),
        ("Prep", (1, 2, 1)),
        ("PREP", (1, 2, 1)),
        ("U:PREP", (1, 1, 1)),
        ("DET,Nn", (1, 1, 2)),
    ],
)
@pytest.mark.parametrize("gold", [GOLD, GOLD.replace("ArtOrDet", "M:DET").replace("Prep", "U:PREP")])
def test_types_in_either_set_of_names(gold, types, counts):
    assert Gold(gold).score(SYSTEM_M2, types=types).counts == counts


def test_with_types_and_no_classifier_a_wrong_edit_of_unknown_type_still_counts():
    score = Gold(GOLD).score(SYSTEM, types=["SVA"])
    assert score.counts == (1, 2, 1)
    assert "there are 1; gec_rules.ParsingGold gives them types" in score.warnings[0]
    assert Gold(GOLD).score(SYSTEM_M2.replace("Prep", "Mine"), types="SVA").counts == (1, 2, 1)
    assert Gold(GOLD).score(SYSTEM, types="Vt").warnings == ["the gold has no edit of the types Vt"]


def test_detection_credits_the_right_place_with_the_wrong_word():
    score = Gold(GOLD).score(SYSTEM.replace("has", "had"))
    assert score.counts == (2, 4, 4)
    assert score.detection == {"sentence": (3, 4, 3), "token": (3, 4, 4), "span": (3, 4, 4)}


def test_detection_leaves_out_unchanged_words_inside_a_merged_edit():
    score = Gold([block("a b c d")]).score(["x b c y"])
    assert (score.proposed, score.detection["token"].proposed) == (1, 2)


def test_a_repeated_phrase_is_scored():
    source = [f"w{index}" for index in range(50)]
    gold = Gold([Block(tuple(source), {0: (edit(3, 4, "x"),)})])
    output = [*source[:3], "x", *source[4:20], *source[20:25] * 196]
    assert gold.score([output]).correct == 1


@pytest.mark.parametrize(
    ("gold", "system", "options", "cause"),
    [
        (block("a"), "b " * 10_001, {}, "<system>:1: a sentence of 10,001 tokens is over the limit"),
        (block("a " * 1100), "b " * 1100, {}, "<system>:1: .* 1,000,000 lattice cells"),
        (block("a", *[edit(0, 0, "b")] * 9), "b a", {}, "over 8 insertions"),
        (block("a b"), block("a b", edit(0, 2, "x"), edit(1, 2, "y")), {}, "edits 0 2 and 1 2 overlap"),
        (block("a"), block("a", edit(0, 2, "x")), {}, "does not fit sentence 1"),
        (block("a", edit(0, 1, None)), "a", {}, "needs a correction"),
        (block("a"), "a", {"measure": "span"}, "needs edits with corrections"),
        (block("a"), "a", {"measure": "bleu"}, "unknown measure"),
        (block("a"), "a", {"beta": float("nan")}, "beta must be"),
        (block("a"), "a", {"max_unchanged_words": -1}, "0 or more"),
        (block("a"), "a", {"types": "Nouns"}, "unknown error type 'Nouns'"),
        (block("a"), "a", {"types": ""}, "no error type"),
    ],
    ids=lambda value: value[:20] if isinstance(value, str) else "",
)
def test_refusals(gold, system, options, cause):
    with pytest.raises(InputError, match=cause):
        Gold([gold]).score([system], **options)


def test_the_public_names_load_and_scoring_needs_no_heavy_library():
    assert all(getattr(scorer, name).__name__ == name for name in scorer.__all__)
    code = "import sys, scorer.m2scorer, scorer.interface.gold, scorer.tables.score_text; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert not {"numpy", "spacy", "gec_rules"} & set(loaded.split())
