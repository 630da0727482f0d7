"""Annotated sentences as the forests' examples: each proposal's signals, and whether it is right."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.lib.recfunctions import unstructured_to_structured

from gec_rules.edit import trimmed
from gec_rules.engine.proposal import Analysis, Proposal
from gec_rules.engine.proposing import propose
from gec_rules.evidence.calibration import group_of, kind_of
from gec_rules.evidence.judge import Judge
from gec_rules.formats.source import SourceSentence
from gec_rules.rules.catalogue import built_in_rules, profile_rules
from gec_rules.syntax.sentence import Sentence
from gec_rules.workers.ordered import batched
from scorer.files.error_types import five_type


class Candidates(NamedTuple):
    """`right` is the share of a proposal's edits that the gold has."""

    rows: np.ndarray
    right: np.ndarray
    groups: np.ndarray
    kinds: np.ndarray


def joined_candidates(parts: Iterable[Candidates]) -> Candidates:
    filled = [part for part in parts if len(part.right)] or [Candidates(*[np.empty(0)] * 4)]
    return Candidates(*map(np.concatenate, zip(*filled, strict=True)))


def gold_changes(source: SourceSentence) -> set[tuple[int, int, tuple[str, ...]]]:
    """The five-type edits of every annotator. Two that touch also count as one, as they do in MaxMatch."""
    spans = []
    for edits in source.annotators.values():
        own = [
            (edit.start, edit.end, text)
            for edit in edits
            if five_type(edit.type)
            for text in edit.corrections
        ]
        spans += own + [
            (one[0], two[1], f"{one[2]} {two[2]}") for one, two in pairwise(own) if one[1] == two[0]
        ]
    return {trimmed(source.words, *span) for span in spans}


def share_right(proposal: Proposal, source: SourceSentence, gold: set) -> float:
    return sum(trimmed(source.words, *span[:3]) in gold for span in proposal.spans) / len(proposal.spans)


def analyses_of(sources: Sequence[SourceSentence], judge: Judge) -> list[Analysis]:
    """The `full` profile's proposals for sentences that all have trees."""
    rules = profile_rules(built_in_rules(), "full")
    analyses = [Analysis(Sentence(source.tree), label=source.id) for source in sources if source.tree]
    for analysis in analyses:
        propose(analysis, rules, judge.lexicon)
    return analyses


def candidates_of(sources: Iterable[SourceSentence], judge: Judge) -> Candidates:
    parts = []
    for batch in batched(sources, 256):
        analyses = analyses_of(batch, judge)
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
        groups, kinds = (
            np.array([name(proposal) for proposal in proposals], "S48") for name in (group_of, kind_of)
        )
        parts.append(Candidates(rows, np.array(right, np.float32), groups, kinds))
    return joined_candidates(parts)
