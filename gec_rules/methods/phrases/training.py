"""Mining phrase rules: candidates from the alignment, the feasibility check, condensing and ranking."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial
from itertools import chain
from typing import Any, NamedTuple

from gec_rules.methods.common.alignment import joined, operations, runs
from gec_rules.methods.common.pairs import Pair
from gec_rules.methods.phrases.matching import Phrase, PhraseFinder, composed
from gec_rules.methods.phrases.table import PhraseRule, PhraseTable
from gec_rules.workers.ordered import Workers, batched, ordered_map

BATCH_SENTENCES = 8192
RANKINGS: dict[str, Any] = {
    "rarity": lambda rule: (rule.in_correct, -rule.fixes, rule.applies, rule.wrong, rule.right),
    "coverage": lambda rule: (-rule.applies, -rule.fixes, rule.in_correct, rule.wrong, rule.right),
}


class Candidate(NamedTuple):
    """A rule whose two sides share `before` words of context on the left and `after` on the right."""

    wrong: Phrase
    right: Phrase
    before: int
    after: int

    def holds(self, other: "Candidate") -> bool:
        return other.before <= self.before and other.after <= self.after


def applied(wrong: Phrase, right: Phrase, words: Phrase) -> Phrase:
    """The sentence with the rule applied wherever it can be."""
    result: list[str] = []
    position = 0
    while position < len(words):
        is_match = words[position] == wrong[0] and words[position : position + len(wrong)] == wrong
        result += right if is_match else (words[position],)
        position += len(wrong) if is_match else 1
    return tuple(result)


def feasible_rules(pair: Pair, max_words: int, whole_sentences: bool) -> Iterator[list[Candidate]]:
    """For each difference, its expansions into unchanged context that make just that correction.

    With `whole_sentences`, as in the paper, one rule has to correct all of the sentence.
    """
    wrong, right = tuple(pair.wrong), tuple(pair.right)
    steps = operations(wrong, right)
    differences = [joined(steps)] if whole_sentences and steps else list(map(joined, runs(steps)))
    for number, (start, end, right_start, right_end) in enumerate(differences):
        new = right[right_start:right_end]
        floor = differences[number - 1].end if number else 0
        ceiling = differences[number + 1].start if number + 1 < len(differences) else len(wrong)
        room, goals = max_words - max(end - start, len(new)), (wrong[:start] + new + wrong[end:], right)
        candidates = (
            Candidate(
                wrong[start - before : end + after],
                wrong[start - before : start] + new + wrong[end : end + after],
                before,
                after,
            )
            for before in range(min(room, start - floor) + 1)
            for after in range(min(room - before, ceiling - end) + 1)
        )
        yield [own for own in candidates if own.wrong and applied(own.wrong, own.right, wrong) in goals]


def condensed(candidates: Sequence[Candidate], frequency: Mapping[Phrase, int], limit: int) -> set[Candidate]:
    """Each widest candidate, cut to its shortest part that correct text has at most `limit` times."""
    rare = [own for own in candidates if frequency[own.wrong] <= limit]
    rare.sort(key=lambda own: (len(own.wrong), frequency[own.wrong]))
    widest = (own for own in candidates if sum(other.holds(own) for other in candidates) == 1)
    return {next(filter(own.holds, rare), own) for own in widest}


def _phrase_counts(finder: PhraseFinder, sentences: Sequence[Sequence[str]]) -> Counter[Phrase]:
    return Counter(phrase for words in sentences for _, phrase in finder.find(composed(words)))


def mine_phrases(
    pairs: Sequence[Pair],
    correct: Iterable[Sequence[str]] = (),
    *,
    max_words: int = 4,
    condense: int = 10,
    ranking: str = "rarity",
    whole_sentences: bool = False,
    min_fixes: int = 1,
    min_precision: float = 0.5,
    workers: Workers = 1,
) -> PhraseTable:
    """The correct corpus is the pairs' right sides, and the sentences of `correct`."""
    pairs = [Pair(*map(composed, pair)) for pair in pairs]
    groups: list[list[Candidate]] = []
    fixes: Counter[tuple[Phrase, Phrase]] = Counter()
    for pair in pairs:
        found = list(feasible_rules(pair, max_words, whole_sentences))
        fixes.update({(own.wrong, own.right) for group in found for own in group})
        groups += found
    finder = PhraseFinder(wrong for wrong, _ in fixes)
    frequency: Counter[Phrase] = Counter()
    batches = batched(chain((pair.right for pair in pairs), correct), BATCH_SENTENCES)
    for counts in ordered_map(partial(_phrase_counts, finder), batches, workers):
        frequency.update(counts)
    applies = Counter(phrase for pair in pairs for phrase in {own for _, own in finder.find(pair.wrong)})
    kept = {(own.wrong, own.right) for group in groups for own in condensed(group, frequency, condense)}
    rules = [
        PhraseRule(" ".join(wrong), " ".join(right), 0, fixes[wrong, right], applies[wrong], frequency[wrong])
        for wrong, right in kept
        if fixes[wrong, right] >= max(min_fixes, min_precision * applies[wrong])
    ]
    return ranked(rules, ranking)


def ranked(rules: Iterable[PhraseRule], ranking: str) -> PhraseTable:
    in_order = sorted(rules, key=RANKINGS[ranking])
    return PhraseTable(rule._replace(rank=rank) for rank, rule in enumerate(in_order, 1))
