import json

import pytest
from scoring.scoring_samples import GOLD, SYSTEM, block, edit, write_texts

from scorer import Block, Gold, paired_test, rank
from scorer.files.references import references_in

SOURCE = "My brother go to school by bus on most day ."
OUTPUT = SOURCE.replace("go", "goes")
REFERENCE = OUTPUT.replace("day", "days")


def gleu(source, output, *references):
    return Gold([source], references=[[own] for own in references]).score([output], measure="gleu")


def test_one_sentence_against_one_reference():
    score = gleu(SOURCE, OUTPUT, REFERENCE)
    assert score.gleu_details.tallies == [[(11, 11, 9, 11, 6, 10, 5, 9, 4, 8)]]
    assert (round(score.gleu, 6), score.gleu_details.deviation) == (0.607680, 0)
    assert (gleu(SOURCE, REFERENCE, REFERENCE).value, gleu(SOURCE, "", REFERENCE).value) == (1, 0)


def test_an_ngram_that_the_reference_has_once_is_never_penalised():
    # Rewarded: one a, and c. Penalised: b, but not the other two a's.
    assert gleu("a a a b c", "a a a b c", "a c").gleu_details.tallies[0][0][2:4] == (1, 5)


@pytest.mark.parametrize(
    ("output", "references", "expected"),
    [
        ("src", "0123", (0.382146, 0.009891)),
        ("ref0", "123", (0.557264, 0.006433)),
        ("src", "0", (0.338472, 0)),
    ],
)
def test_the_published_figures(shared, command, output, references, expected):
    stem = shared / "data" / "jfleg" / "dev"
    files = " ".join(f"{stem}.ref{number}" for number in references)
    _, out, error = command(f"score {stem}.{output} {stem}.src --measure gleu --json --references {files}")
    data = json.loads(out)
    assert ((round(data["gleu"], 6), round(data["gleu_deviation"], 6)), error) == (expected, "")
    assert "f" not in data


def test_each_annotator_of_an_m2_gold_is_a_reference():
    annotators = {1: (edit(9, 10, "days||weekdays"), edit(2, 3, "goes")), 0: (edit(2, 3, "went"),)}
    score = Gold([Block(tuple(SOURCE.split()), annotators)]).score([OUTPUT], measure="gleu")
    assert score.gleu == gleu(SOURCE, OUTPUT, SOURCE.replace("go", "went"), REFERENCE).gleu
    assert score.counts == (1, 1, 2)


def test_a_reference_leaves_out_what_cannot_be_applied():
    gold = block("a b c d", edit(0, 2, "x"), edit(1, 3, "y"), edit(3, 4, "", "UNK"))
    assert references_in(gold) == [("x", "c", "d")]


def test_intervals_and_significance():
    gold = Gold([SOURCE] * 40, references=[[REFERENCE] * 40] * 2)
    better, worse = (gold.score([REFERENCE] * n + [OUTPUT] * (40 - n), measure="gleu") for n in (20, 17))
    test = paired_test(better, worse)
    assert test.difference == better.gleu - worse.gleu > 0
    assert test.p_value == pytest.approx(2 / 2**3, abs=0.02)  # three sentences differ, all one way
    (entry,) = rank({"better": better}).entries
    assert entry.low < better.gleu < entry.high


def test_the_commands(command, files):
    write_texts(files)
    expected = Gold(GOLD).score(SYSTEM, measure="gleu").gleu
    assert json.loads(command("score system.txt gold.m2 --task jfleg --json")[1])["gleu"] == expected
    _, out, _ = command("score . source.txt --by-sentence --references ref.txt")
    assert f"GLEU {100 * expected:.2f} 0.00" in " ".join(out.split()) and "Precision" not in out
    _, out, _ = command("compare source.txt system.txt Best=ref.txt --references ref.txt")
    assert [line.split()[:3] for line in out.splitlines()[:3]] == [
        ["Rank", "System", "GLEU"],
        ["1", "Best", "100.00"],
        ["2", "system.txt", f"{100 * expected:.2f}"],
    ]


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("score system.txt source.txt", "--references FILE"),
        (
            "score system.txt source.txt --references ref.txt short.txt",
            "short.txt: has 1 line, but source.txt",
        ),
        ("score system.txt gold.m2 --references ref.txt", "An M2 gold needs no --references"),
        ("score - source.txt --references -", "only one file"),
        ("compare source.txt system.txt --plot a.svg --references ref.txt", "no precision and recall"),
    ],
)
def test_refusals(command, files, line, message):
    write_texts(files)
    (files / "short.txt").write_text("He has two cats .\n")
    status, out, error = command(line)
    assert (status, out, error.count("\n")) == (2, "", 1)
    assert message in error
