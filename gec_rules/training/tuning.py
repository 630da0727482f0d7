"""Setting the scale of a pack's confidences, and its thresholds, on annotated development text."""

from collections.abc import Sequence
from itertools import chain
from typing import NamedTuple

import numpy as np

from gec_rules.engine.chooser import Manner, choose
from gec_rules.engine.parsing import BATCH_SENTENCES
from gec_rules.engine.proposal import Analysis, Proposal
from gec_rules.engine.rivals import pool_rivals
from gec_rules.evidence.calibration import Calibration
from gec_rules.evidence.judge import Judge
from gec_rules.formats.source import SourceSentence
from gec_rules.training.candidates import gold_changes, judged_rules, proposals_for, share_right
from gec_rules.training.scales import fit_scale
from gec_rules.training.workshop import Workshop, usable
from gec_rules.workers.ordered import batched
from scorer.files.error_types import FIVE_TYPES, five_type

BETAS = (0.25, 0.5, 1.0, 2.0)
THRESHOLDS = np.round(np.arange(0.04, 0.9, 0.01), 2)
READER_PRECISION, FLAT_TOP = 0.68, 0.99
MANNER = Manner(by_confidence=True, judges_result=True)


class Made(NamedTuple):
    """A proposal that wins its place: its edits, and how many of them are right."""

    confidence: float
    doubt: float
    is_five: bool
    edits: int
    right: float
    right_of_five: float


def tune(sources: Sequence[SourceSentence], judge: Judge, shop: Workshop) -> Calibration:
    sources, analyses = usable(sources), []
    log_odds: dict[Proposal, float] = {}
    for batch in batched(sources, BATCH_SENTENCES):
        analyses += (own := proposals_for(batch, judge, shop))
        log_odds |= judge.scored(own)
    return calibrate(sources, analyses, log_odds, judge)


def calibrate(
    sources: Sequence[SourceSentence],
    analyses: Sequence[Analysis],
    log_odds: dict[Proposal, float],
    judge: Judge,
) -> Calibration:
    """The scale is fitted on the proposals that win their place, since only those become edits."""
    right: dict[Proposal, float] = {}
    for source, analysis in zip(sources, analyses, strict=True):
        gold = gold_changes(source)
        right |= {proposal: share_right(proposal, source, gold) for proposal in analysis.proposals}
    calibration = Calibration()
    for is_last in (False, False, True):
        for proposal, odds in log_odds.items():
            proposal.confidence = calibration.confidence(proposal, odds)
        if is_last:
            break
        chosen = choose(analyses, [], judge.lexicon, THRESHOLDS[0], Manner(by_confidence=True))
        winners = [own for applied in chosen for own in applied if own in log_odds]
        if not winners:
            return calibration
        calibration = fit_scale(winners, log_odds, right)
    _set_thresholds(calibration, sources, _made(sources, analyses, judge))
    return calibration


def _made(sources: Sequence[SourceSentence], analyses: Sequence[Analysis], judge: Judge) -> list[Made]:
    for analysis in analyses:
        pool_rivals(analysis)
    made, rules = [], judged_rules(judge)
    batches = (
        choose(own, rules, judge.lexicon, THRESHOLDS[0], MANNER) for own in batched(analyses, BATCH_SENTENCES)
    )
    for source, applied in zip(sources, chain.from_iterable(batches), strict=True):
        golds = gold_changes(source), gold_changes(source, only_five=True)
        for own in applied:
            right, right_of_five = (len(own.spans) * share_right(own, source, gold) for gold in golds)
            is_five = own.rule.error_type in FIVE_TYPES
            made.append(Made(own.confidence, own.doubt, is_five, len(own.spans), right, right_of_five))
    return made


def _set_thresholds(calibration: Calibration, sources: Sequence[SourceSentence], made: list[Made]) -> None:
    types = [edit.type for source in sources for edit in next(iter(source.annotators.values()), ())]
    confidence, doubt, is_five, edits, right, right_of_five = np.array(made).reshape(-1, len(Made._fields)).T
    sure, doubted = confidence >= THRESHOLDS[:, None], doubt >= THRESHOLDS[:, None]
    edits_of_five, right_of_five = edits * is_five, right_of_five * is_five
    errors_of_five = sum(map(bool, map(five_type, types)))
    calibration.beta_thresholds = _best(sure @ edits_of_five, sure @ right_of_five, errors_of_five)
    calibration.all_type_thresholds = _best(sure @ edits, sure @ right, len(types) - types.count("UNK"))
    precise = THRESHOLDS[
        doubted @ (right * is_five) >= READER_PRECISION * np.maximum(doubted @ edits_of_five, 1)
    ]
    calibration.reader_threshold = max(0.5, float(precise[0])) if len(precise) else 0.5


def _best(proposed: np.ndarray, correct: np.ndarray, errors: int) -> list[tuple[float, float]]:
    """F is flat near its top. Take the low end of it, since annotators miss errors that we find."""
    scores = {beta: correct / (proposed + beta**2 * errors + 1e-9) for beta in BETAS}
    return [(beta, float(THRESHOLDS[own >= FLAT_TOP * own.max()][0])) for beta, own in scores.items()]
