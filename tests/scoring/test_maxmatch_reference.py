"""The fast scorer against the plain one, on small vocabularies with many repeats."""

from random import Random

import pytest
from scoring import plain_maxmatch
from scoring.scoring_samples import random_case, random_edits

from scorer import Block, Gold
from scorer.measures.lattice import Lattice, set_bits

VOCABULARIES = ["a", "aab", "abc", "aabcdefgh"]


@pytest.mark.parametrize("vocabulary", VOCABULARIES)
def test_trimmed_bit_lattice_has_the_same_steps(vocabulary):
    random = Random(vocabulary)
    for _ in range(500):
        source, output, _ = random_case(random, vocabulary, longest=12)
        lattice = Lattice(source, output, random.randint(0, 2))
        offset, shift = lattice.offset, len(output) - len(source)
        steps = {((i, i), (i + 1, i + 1)) for i in range(offset)}
        steps |= {
            ((i, i + shift), (i + 1, i + 1 + shift)) for i in range(offset + len(lattice.source), len(source))
        }
        _, inserted, deleted, replaced, kept = zip(*lattice.rows, strict=True)
        for masks, down, across in [(inserted, 0, 1), (deleted, 1, 0), (replaced, 1, 1), (kept, 1, 1)]:
            cells = [
                (row + offset, column + offset) for row, mask in enumerate(masks) for column in set_bits(mask)
            ]
            steps |= {((i - down, j - across), (i, j)) for i, j in cells}
        assert steps == plain_maxmatch.lattice(source, output), (source, output)


@pytest.mark.parametrize("vocabulary", [*VOCABULARIES, ("a", "A", "b", "ab")])
def test_one_sentence_counts_agree(vocabulary):
    random = Random(str(vocabulary))
    matched = 0
    for _ in range(800):
        source, output, gold = random_case(random, vocabulary, longest=9)
        limit = random.choice([0, 1, 2, 2, 3, 50])
        optional, casing = random.random() < 0.3, random.random() < 0.3
        score = Gold([Block(source, {0: gold})]).score(
            [output], max_unchanged_words=limit, optional=optional, ignore_whitespace_casing=casing
        )
        expected = plain_maxmatch.best_outcomes(source, output, gold, limit, optional, casing)
        assert (score.correct, score.proposed) in expected, (source, output, gold, limit, optional, casing)
        assert casing or len(expected) == 1
        assert score.correct <= min(score.proposed, score.gold)
        matched += score.correct > 0
    assert matched > 100


@pytest.mark.parametrize("beta", [0.5, 1, 2])
def test_totals_over_several_annotators_agree(beta):
    random = Random(beta)
    for _ in range(60):
        cases = [random_case(random, "aabc", longest=5) for _ in range(5)]
        blocks = [
            Block(source, {key: random_edits(random, source, output) for key in random.sample(range(4), 3)})
            for source, output, _ in cases
        ]
        outputs = [output for _, output, _ in cases]
        assert Gold(blocks).score(outputs, beta).counts == plain_maxmatch.totals(blocks, outputs, beta, 2)


def test_proposed_edits_turn_the_source_into_the_output():
    random = Random(0)
    for _ in range(1000):
        source, output, gold = random_case(random)
        (record,) = Gold([Block(source, {0: gold})]).score([output]).sentences
        tokens = list(source)
        for edit in reversed(record.proposed):
            tokens[edit.start : edit.end] = edit.correction.split()
        assert tuple(tokens) == output
        assert (
            sum(e.matched for e in record.proposed)
            == sum(v.found for v in record.gold)
            == record.counts.correct
        )
