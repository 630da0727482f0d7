"""Trying the rules on text that the counts and weights have not seen: clean, and with errors put in."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

import numpy as np

from gec_rules.engine.analysing import analyses_of
from gec_rules.evidence.calibration import WRITTEN_GROUP
from gec_rules.evidence.judge import DECLARED, LOWEST_DOUBTFUL_MARGIN, Judge
from gec_rules.evidence.pack import load_pack
from gec_rules.evidence.terms import LEAST_MENDED, Record, record_signals
from gec_rules.formats.source import SourceSentence
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.sentence import Sentence
from gec_rules.training.candidates import Candidates, candidates_of, joined_candidates, judged_rules
from gec_rules.training.corpus import held_out_trees
from gec_rules.training.pseudo_errors import pseudo_corpus
from gec_rules.training.workshop import Workshop

# Tokens tried in all, whatever the size of the corpus; and the share of them from text that is only counted.
MOST_TOKENS, UNPARSED_SHARE = 700_000, 0.4
LEAST_CONFIDENCE_OF_ALARM = 0.3


class Trial(NamedTuple):
    """`alarms` are by rule, on the clean `tokens`. `errors` are those put in, by type."""

    candidates: Candidates
    alarms: Counter[str]
    errors: Counter[str]
    tokens: int


@dataclass
class Trier:
    evidence: Path
    shop: Workshop

    @cached_property
    def judge(self) -> Judge:
        return Judge(load_pack(self.evidence), Lexicon(self.evidence), LOWEST_DOUBTFUL_MARGIN)

    def on_annotated(self, sources: list[SourceSentence]) -> Candidates:
        return candidates_of(sources, self.judge, self.shop)

    def on_shard(self, job: tuple[Path, int]) -> Trial:
        (shard, room), lexicon = job, self.judge.lexicon
        clean, tokens = [], 0
        for tree in reversed(held_out_trees(shard)):
            if tokens < room:
                clean.append(SourceSentence(0, tree.words, tree=tree if tree.tags else None))
                tokens += len(tree)
        trees = self.shop.trees(clean)
        written = [rule for rule in judged_rules(self.judge) if not rule.classes]
        alarms = Counter(
            name
            for analysis in filter(None, analyses_of(clean, written, lexicon, lambda _: trees))
            for name in {
                own.rule.name for own in analysis.proposals if own.confidence >= LEAST_CONFIDENCE_OF_ALARM
            }
        )
        spoilt = pseudo_corpus(map(Sentence, trees), lexicon, f"{self.shop.seed} {shard.name}")
        errors = Counter(edit.type for source in spoilt for edit in source.annotators[0])
        return Trial(self.on_annotated(spoilt), alarms, errors, tokens)

    def on_native(
        self, shards: Sequence[Path], unparsed: Sequence[Path]
    ) -> tuple[Candidates, dict[str, Record]]:
        share = UNPARSED_SHARE if unparsed else 0.0
        jobs = [(own, int(MOST_TOKENS * (1 - share) / len(shards))) for own in shards]
        jobs += [(own, int(MOST_TOKENS * share / len(unparsed))) for own in unparsed]
        trials: list[Trial] = self.shop.each("pseudo-errors", self.on_shard, jobs)
        found = joined_candidates(own.candidates for own in trials)
        alarms, errors = (
            sum((own.alarms for own in trials), Counter()),
            sum((own.errors for own in trials), Counter()),
        )
        tokens, records = max(1, sum(own.tokens for own in trials)), {}
        for rule in judged_rules(self.judge):
            if not rule.classes:
                right = found.right[found.rules == rule.name.encode()] if len(found.right) else found.right
                mended, made = int(right.sum()), errors[rule.error_type]
                records[rule.name] = Record(
                    round(1000 * alarms[rule.name] / tokens, 4),
                    round(mended / made, 4) if made else None,
                    round(mended / len(right), 3) if made and len(right) else None,
                    mended,
                )
        return found, records


def for_forests(found: Candidates, records: dict[str, Record]) -> Candidates:
    """With the rules' records among the signals, and only the proposals that a forest will judge."""
    if not len(found.right):
        return found
    rules, groups = found.rules.astype(str), found.groups.astype(str)
    for name, column in record_signals(rules.tolist(), records).items():
        found.rows[name] = column
    unlearnt = [name for name, own in records.items() if own.mended < LEAST_MENDED]
    kept = (
        ~np.char.startswith(groups, DECLARED)
        & (groups != "")
        & ~((groups == WRITTEN_GROUP) & np.isin(rules, unlearnt))
    )
    return Candidates(*(column[kept] for column in found))
