"""GLEU (Napoles et al., 2015 and 2016) as JFLEG's script computes it under Python 2."""

import math
from collections import Counter
from collections.abc import Sequence
from operator import mul
from random import Random
from typing import NamedTuple

from scorer.files.records import Tokens

ORDER = 4
ROUNDS = 500
SEED_STEP = 101
# A sentence's ten counts are packed into one integer, so that a round is a single sum.
COUNT_BITS = 48

# The lengths of output and reference, then a numerator and a denominator for each order of n-gram.
Tally = tuple[int, ...]


class Gleu(NamedTuple):
    """The mean and deviation over the rounds, and each sentence's tally against each of its references."""

    mean: float
    deviation: float
    tallies: list[list[Tally]]

    def of_sentence(self, index: int) -> float:
        """Smoothed, so the score of a corpus is not the mean of these."""
        own = self.tallies[index]
        return sum(_score([count or 1 for count in tally]) for tally in own) / len(own)


def gleu(
    sources: Sequence[Tokens], outputs: Sequence[Tokens], references: Sequence[Sequence[Tokens]]
) -> Gleu:
    """`references` has those of each sentence. A round scores the corpus against one drawn for each."""
    tallies = [_tallies(*sentence) for sentence in zip(sources, outputs, references, strict=True)]
    shifts = range(0, (2 + 2 * ORDER) * COUNT_BITS, COUNT_BITS)
    places = [1 << shift for shift in shifts]
    packed = [([sum(map(mul, tally, places)) for tally in own], len(own)) for own in tallies]
    scores = []
    for number in range(ROUNDS if any(count > 1 for _, count in packed) else 1):
        draw = Random(SEED_STEP * number).random
        total = sum([own[int(draw() * count)] for own, count in packed])
        scores.append(_score([total >> shift & (1 << COUNT_BITS) - 1 for shift in shifts]))
    mean = math.fsum(scores) / len(scores)
    return Gleu(mean, math.sqrt(math.fsum((score - mean) ** 2 for score in scores) / len(scores)), tallies)


def _score(tally: Sequence[int]) -> float:
    if not all(tally):
        return 0.0
    precision = sum(math.log(part / whole) for part, whole in zip(tally[2::2], tally[3::2], strict=True))
    return math.exp(min(0, 1 - tally[1] / tally[0]) + precision / ORDER)


def _tallies(source: Tokens, output: Tokens, references: Sequence[Tokens]) -> list[Tally]:
    counted = {tokens: _ngrams(tokens) for tokens in {source, output, *references}}
    made, given = counted[output], counted[source]
    tallies = {}
    for reference in set(references):
        wanted, credit = counted[reference], [0] * (ORDER + 1)
        for ngram, count in made.items():
            if ngram in wanted:
                credit[len(ngram)] += 1 if count == 1 else min(count, wanted[ngram])
            elif ngram in given:  # left as it was, where the reference changed it
                credit[len(ngram)] -= min(count, given[ngram])
        tally = [len(output), len(reference)]
        for order in range(1, ORDER + 1):
            tally += max(credit[order], 0), max(len(output) - order + 1, 0)
        tallies[reference] = tuple(tally)
    return [tallies[reference] for reference in references]


def _ngrams(tokens: Tokens) -> Counter[Tokens]:
    length = len(tokens)
    return Counter([tokens[at : at + n] for n in range(1, ORDER + 1) for at in range(length - n + 1)])
