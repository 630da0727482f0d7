"""Agreement with the official scorer's counts for CoNLL-2014, and with ERRANT's scorer."""

import csv
import json
import sys
from random import Random

import pytest
from scoring.scoring_samples import block, edit

from scorer import Block, Gold, GoldEdit, format_block

ERRANT_FLAGS = {"span": "-cs", "span-typed": "-cse", "span-detection": "-ds", "token-detection": "-dt"}
TYPES = ["R:DET", "M:DET", "R:PREP", "R:SPELL", "UNK"]


@pytest.mark.parametrize("gold_name", ["combined", "combined-withalt"])
def test_conll2014_submissions(shared, gold_name):
    folder = shared / "data" / "conll2014"
    gold = Gold(folder / f"official-2014.{gold_name}.m2")
    table = csv.DictReader((folder / "expected.tsv").read_text("utf-8").splitlines(), delimiter="\t")
    rows = [row for row in table if row["gold"] == gold_name]
    assert len(rows) == 13
    for row in rows:
        score = gold.score(folder / "submissions" / row["submission"])
        assert score.counts == (int(row["correct"]), int(row["proposed"]), int(row["gold_edits"])), row
        assert f"{100 * score.f:.2f}" == row["f0.5"]
        assert score.warnings == []


@pytest.fixture
def errant(monkeypatch, capsys):
    """Run errant_compare; returns TP, FP and FN in all, and for each type."""
    compare = pytest.importorskip("errant.commands.compare_m2")

    def run(system, gold, *flags):
        monkeypatch.setattr(
            sys, "argv", ["errant", "-hyp", str(system), "-ref", str(gold), "-cat", "3", *flags]
        )
        compare.main()
        rows = [
            row
            for row in map(str.split, capsys.readouterr().out.splitlines())
            if row[2:] and row[2].isdigit()
        ]
        return tuple(map(int, rows[-1][:3])), {row[0]: tuple(map(int, row[1:4])) for row in rows[:-1]}

    return run


def errant_counts(score):
    return score.correct, score.proposed - score.correct, score.gold - score.correct


def write_random_m2(path, random, annotators):
    def edits():
        starts = random.choices(range(3), k=random.randint(0, 4))
        return tuple(
            GoldEdit(
                start, start + random.randint(0, 2), (random.choice(["", "x", "x y"]),), random.choice(TYPES)
            )
            for start in starts
        )

    blocks = [
        Block(tuple("abcd"), {key: edits() for key in random.sample(range(3), annotators)})
        for _ in range(600)
    ]
    path.write_text("".join(map(format_block, blocks)))
    return path


@pytest.mark.parametrize("measure", ERRANT_FLAGS)
@pytest.mark.parametrize(("beta", "system_annotators"), [(0.5, 1), (1, 2)])
def test_span_counts_equal_errants(errant, tmp_path, measure, beta, system_annotators):
    random = Random(measure)
    system = write_random_m2(tmp_path / "system.m2", random, system_annotators)
    gold = write_random_m2(tmp_path / "gold.m2", random, 3)
    flags = [ERRANT_FLAGS[measure], "-b", str(beta)]
    score = Gold(gold).score(system, beta, measure=measure)
    totals, by_type = errant(system, gold, *flags)
    assert errant_counts(score) == totals
    if measure != "token-detection":  # our table counts edits, where ERRANT's counts tokens
        rows = score.by_type.items()
        assert {name: (r.found, r.proposed - r.correct, r.gold - r.found) for name, r in rows} == by_type
    some = Gold(gold).score(system, beta, "DET", measure=measure)
    assert errant_counts(some) == errant(system, gold, *flags, "-filt", *TYPES[2:])[0]


@pytest.mark.parametrize("flags", ["-single -cat 1", "-multi -cat 2", "-filt M:DET R:SPELL -cat 3"])
def test_errants_flags_give_its_counts(errant, command, files, flags):
    random = Random(flags)
    system, gold = (
        write_random_m2(files / "system.m2", random, 1),
        write_random_m2(files / "gold.m2", random, 2),
    )
    data = json.loads(command(f"score system.m2 gold.m2 --measure span --json {flags}")[1])
    totals, by_type = errant(system, gold, *flags.split())
    assert (data["correct"], data["proposed"] - data["correct"], data["gold"] - data["correct"]) == totals
    rows = data["by_type"].items()
    assert {
        name: (r["found"], r["proposed"] - r["correct"], r["gold"] - r["found"]) for name, r in rows
    } == by_type


@pytest.mark.parametrize(
    ("source", "edits", "output", "counts"),
    [
        ("He have two cat .", [(3, 4, "cats"), (1, 2, "has")], "He has two cats .", (2, 2, 2)),
        ("I saw a cat .", [(3, 3, "big")], "I saw big big cat .", (1, 2, 1)),
        ("I saw cat .", [(2, 2, "a"), (2, 3, "dog"), (3, 3, "there")], "I saw a dog there .", (3, 3, 3)),
    ],
    ids=["out of order", "inserted twice", "on both sides"],
)
def test_where_the_official_scorer_differs(command, files, source, edits, output, counts):
    gold = block(source, *(edit(*fields) for fields in edits))
    (files / "gold.m2").write_text(format_block(gold))
    (files / "system.txt").write_text(output)
    assert Gold([gold]).score([output]).counts == counts
    for program in ("m2scorer", "score"):
        warned = "out of order in sentence 1" in command(f"{program} system.txt gold.m2")[2]
        assert warned == (edits != sorted(edits))


@pytest.mark.parametrize("measure", ERRANT_FLAGS)
def test_span_counts_equal_errants_between_real_annotators(errant, shared, tmp_path, measure):
    blocks = Gold(shared / "data" / "conll2014" / "official-2014.combined-withalt.m2").blocks
    system, gold = tmp_path / "system.m2", tmp_path / "gold.m2"
    for path, wanted in [(system, {0}), (gold, {1, 2, 3, 4})]:
        parts = [Block(tokens, {key: own[key] for key in own if key in wanted}) for tokens, own in blocks]
        path.write_text("".join(map(format_block, parts)), "utf-8")
    assert (
        errant_counts(Gold(gold).score(system, measure=measure))
        == errant(system, gold, ERRANT_FLAGS[measure])[0]
    )
