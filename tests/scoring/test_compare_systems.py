import csv
import json
import math
from xml.etree import ElementTree

import pytest
from scoring.scoring_samples import GOLD, SYSTEM, block, edit

from scorer import Gold, InputError, format_ranking, paired_test, plot_svg, rank
from scorer.statistics.ranking import system_names

AWKWARD = "=a_b|<i>&50%\n[x]"


def fixing(right, sentences=100):
    """A system that changes every sentence, and gets these ones right: its F is their share."""
    gold = Gold([block("a", edit(0, 1, "b"))] * sentences)
    return gold.score(["b" if index in right else "c" for index in range(sentences)])


def test_the_p_value_is_the_sign_tests_where_that_is_exact():
    # Twelve sentences differ: nine for the first system, three for the second.
    test = paired_test(fixing(range(50)), fixing(range(9, 53)))
    assert test.difference == pytest.approx(0.06)
    assert test.p_value == pytest.approx(2 * sum(math.comb(12, k) for k in range(4)) / 2**12, abs=0.01)
    assert test.low < test.difference < test.high


def test_equal_and_far_apart_systems():
    assert paired_test(fixing(range(50)), fixing(range(50))) == (0, 0, 0, 1)
    assert paired_test(fixing(range(10)), fixing(range(90)), samples=999).p_value == 0.001


def test_the_interval_is_the_binomial_one_where_that_applies():
    (entry,) = rank({"half": fixing(range(200), 400)}).entries
    assert (entry.low, entry.high) == pytest.approx((0.5 - 0.049, 0.5 + 0.049), abs=0.004)


def test_results_depend_on_the_seed_but_not_on_other_systems():
    first, second = fixing(range(50)), fixing(range(9, 53))
    ranking = rank({"c": fixing(range(5)), "b": second, "a": first, "also a": first}, seed=3)
    assert [(entry.rank, entry.name) for entry in ranking.entries] == [
        (1, "a"),
        (1, "also a"),
        (3, "b"),
        (4, "c"),
    ]
    assert ranking.tests["a", "b"] == paired_test(first, second, seed=3) != paired_test(first, second, seed=4)


def test_unlike_scores_are_not_compared():
    gold = Gold(GOLD)
    with pytest.raises(InputError, match="same gold and options"):
        paired_test(gold.score(SYSTEM), gold.score(SYSTEM, beta=1))
    with pytest.raises(InputError, match="choose one measure"):
        paired_test(gold.score(SYSTEM), gold.score(SYSTEM, measure="token-detection"))


def test_names_stay_text_in_every_format():
    ranking = rank({AWKWARD: fixing(range(50)), "plain": fixing(range(9))}, samples=100)
    assert r"=a\_b\|\<i\>\&50%\\n\[x\]" in format_ranking(ranking, "markdown")
    latex = r"=a\_b\textbar{}\textless{}i\textgreater{}\&50\%\textbackslash{}n{[}x]"
    assert format_ranking(ranking, "latex", pairs=True).count(latex) == 2
    row = next(csv.DictReader(format_ranking(ranking, "csv").splitlines()))
    assert (row["name"], row["f"], row["signature"]) == (r"'=a_b|<i>&50%\n[x]", "0.5", ranking.signature)
    assert json.loads(format_ranking(ranking, "json"))["systems"][0]["name"] == AWKWARD
    assert r"=a_b|<i>&50%\n[x]" in ElementTree.fromstring(plot_svg(ranking)).itertext()


def test_names_are_as_short_as_tells_them_apart():
    assert system_names(["a/out.txt", "b/out.txt", "b/best", "b/best"]) == [
        "a/out.txt",
        "b/out.txt",
        "best",
        "best (2)",
    ]


@pytest.mark.parametrize("beta", [0, 0.5, 1000])
def test_the_command_ranks_and_plots(command, files, beta):
    (files / "worse.txt").write_bytes(SYSTEM.replace("has", "had").encode())
    status, out, error = command(
        f"compare gold.m2 worse.txt system.txt --plot plot.svg --pairs --beta {beta}"
    )
    rows = [line.split() for line in out.splitlines()]
    assert (status, error) == (0, "")
    assert [row[:3] for row in rows[1:3]] == [["1", "system.txt", "75.00"], ["2", "worse.txt", "50.00"]]
    assert rows[5][:3] == ["system.txt", "worse.txt", "25.00"]
    assert out.endswith("|samples:10000|seed:0\n")
    better, worse = ElementTree.parse(files / "plot.svg").findall("{*}circle")
    assert float(better.get("cx")) > float(worse.get("cx"))
    assert float(better.get("cy")) < float(worse.get("cy"))


@pytest.mark.parametrize(
    "rest", ["missing.txt", "--samples 5", "--seed -1", "system.txt " * 200], ids=range(4)
)
def test_a_failed_comparison_writes_nothing(command, files, rest):
    status, out, error = command(f"compare --plot plot.svg gold.m2 system.txt {rest}")
    assert (status, out, error.count("\n")) == (2, "", 1)
    assert not (files / "plot.svg").exists()
