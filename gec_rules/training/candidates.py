"""Annotated sentences as the forests' examples: each proposal's signals, and whether it is right."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.lib.recfunctions import unstructured_to_structured

from gec_rules.edit import trimmed
from gec_rules.engine.analysing import analyses_of
from gec_rules.engine.parsing import BATCH_SENTENCES
from gec_rules.engine.proposal import Analysis, Proposal
from gec_rules.evidence.judge import Judge
from gec_rules.formats.source import SourceSentence
from gec_rules.rules.catalogue import built_in_rules, profile_rules, within_five_types
from gec_rules.rules.declaration import Rule
from gec_rules.training.workshop import Workshop, usable
from gec_rules.workers.ordered import batched
from scorer.files.error_types import five_type


class Candidates(NamedTuple):
    """`right` is the share of a proposal's edits that the gold has."""

    rows: np.ndarray
    right: np.ndarray
    groups: np.ndarray
    rules: np.ndarray


def joined_candidates(parts: Iterable[Candidates]) -> Candidates:
    filled = [part for part in parts if len(part.right)] or [Candidates(*[np.empty(0)] * 4)]
    return Candidates(*map(np.concatenate, zip(*filled, strict=True)))


def gold_changes(source: SourceSentence, only_five: bool = False) -> set[tuple[int, int, tuple[str, ...]]]:
    """The edits of every annotator. Two that touch also count as one, as they do in MaxMatch."""
    spans = []
    for edits in source.annotators.values():
        own = [
            (edit.start, edit.end, text)
            for edit in edits
            if edit.type != "UNK" and (five_type(edit.type) or not only_five)
            for text in edit.corrections
        ]
        spans += own + [
            (one[0], two[1], f"{one[2]} {two[2]}") for one, two in pairwise(own) if one[1] == two[0]
        ]
    return {trimmed(source.words, *span) for span in spans}


def share_right(proposal: Proposal, source: SourceSentence, gold: set) -> float:
    return sum(trimmed(source.words, *span[:3]) in gold for span in proposal.spans) / len(proposal.spans)


def judged_rules(judge: Judge) -> list[Rule]:
    """Those of the `full` profile that the judge's pack can weigh."""
    rules = profile_rules(built_in_rules(), "full")
    rules = within_five_types(rules) if judge.pack.version == 1 else rules
    return [rule for rule in rules if not rule.classes or rule.name in judge.pack.weights]


def proposals_for(sources: Sequence[SourceSentence], judge: Judge, shop: Workshop) -> list[Analysis]:
    """An analysis for each of some `usable` sentences, not yet weighed."""
    return list(filter(None, analyses_of(sources, judged_rules(judge), judge.lexicon, shop.trees)))


def candidates_of(sources: Iterable[SourceSentence], judge: Judge, shop: Workshop) -> Candidates:
    parts = []
    for batch in batched(usable(sources), BATCH_SENTENCES):
        analyses = proposals_for(batch, judge, shop)
        proposals, signals = judge.candidates(analyses)
        rows = (
            unstructured_to_structured(np.column_stack([*signals.values()]), names=[*signals])
            if signals
            else np.empty(0)
        )
        right = []
        for source, analysis in zip(batch, analyses, strict=True):
            gold = gold_changes(source)
            right += [share_right(proposal, source, gold) for proposal in analysis.proposals]
        groups = np.array([own.group for own in proposals], "S48")
        rules = np.array([own.rule.name for own in proposals], "S48")
        parts.append(Candidates(rows, np.array(right, np.float32), groups, rules))
        for analysis in analyses:
            analysis.sentence.release()
    return joined_candidates(parts)
