"""The worked examples of Sidorov (2013), section 2."""

from itertools import combinations
from math import comb
from random import Random

import pytest
from building import ESSAYS, command, tree

from gec_rules import InputError, Tree, syntactic_ngrams

IDEAS = tree("colorless/JJ/2/amod green/JJ/2/amod ideas/NNS/3/nsubj sleep/VBP/-1/root furiously/RB/3/advmod")


@pytest.mark.parametrize(
    "size, continuous, expected",
    [
        (2, True, {"sleep ideas", "ideas green", "ideas colorless", "sleep furiously"}),
        (3, True, {"sleep ideas colorless", "sleep ideas green"}),
        (4, True, set()),
        (
            3,
            False,
            {
                "sleep [ideas, furiously]",
                "ideas [colorless, green]",
                "sleep ideas colorless",
                "sleep ideas green",
            },
        ),
        # The paper also brackets the first one's single branch, against its own rule and its 3-grams.
        (
            4,
            False,
            {
                "sleep ideas [colorless, green]",
                "sleep [ideas colorless, furiously]",
                "sleep [ideas green, furiously]",
            },
        ),
        (5, False, {"sleep [ideas [colorless, green], furiously]"}),
    ],
)
def test_words(size, continuous, expected):
    assert syntactic_ngrams(IDEAS, size, continuous=continuous) == dict.fromkeys(expected, 1)


def test_tags_labels_lemmas_and_mixes():
    assert syntactic_ngrams(IDEAS, 2, "tag") == {"VBP NNS": 1, "NNS JJ": 2, "VBP RB": 1}
    assert syntactic_ngrams(IDEAS, 2, "label")["nsubj amod"] == 2
    assert syntactic_ngrams(IDEAS, 2, "word,tag") == {"sleep NNS": 1, "ideas JJ": 2, "sleep RB": 1}
    assert syntactic_ngrams(IDEAS, 3, ["tag", "lemma", "tag"]) == {"VBP idea JJ": 2}


def test_counts_agree_with_brute_force():
    random = Random(0)
    for _ in range(40):
        heads = [-1] + [random.randrange(index) for index in range(1, 9)]
        own = Tree(list("abcdefghi"), ["X"] * 9, heads, ["dep"] * 9)
        for size in (2, 3, 5):
            connected = sum(
                sum(heads[at] not in part for at in part) == 1 for part in combinations(range(9), size)
            )
            assert len(syntactic_ngrams(own, size, continuous=False)) == connected


def test_a_word_with_very_many_dependents_is_refused_at_once():
    star = Tree(["w"] * 401, ["X"] * 401, [-1] + [0] * 400, ["dep"] * 401)
    assert syntactic_ngrams(star, 2) == {"w w": 400}
    with pytest.raises(InputError, match=f"{comb(400, 5):,} 6-grams"):
        syntactic_ngrams(star, 6, continuous=False)


def test_the_notations_own_marks_are_escaped():
    assert syntactic_ngrams(tree("1,000/CD/-1/root [/X/0/dep"), 2) == {"1\\,000 \\[": 1}


def test_command_counts_commonest_first():
    lines = command("ngrams", ESSAYS, "--elements", "tag,label", "--min-count", 5).text.splitlines()
    counts = [int(line.split("\t")[0]) for line in lines]
    assert counts == sorted(counts, reverse=True) and min(counts) >= 5
    assert any(line.endswith("\tNN det") for line in lines)
    assert command("ngrams", ESSAYS, "--elements", "word,tag", "-n", 3).fails_with("each of 3 positions")
