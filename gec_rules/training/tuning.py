"""Setting the scale of a pack's confidences, and its thresholds, on annotated development text."""

from collections.abc import Sequence

import numpy as np
from scipy.optimize import minimize
from scipy.special import expit

from gec_rules.engine.chooser import Manner, choose
from gec_rules.engine.proposal import Analysis, Proposal
from gec_rules.evidence.calibration import Calibration, group_of, kind_of
from gec_rules.evidence.judge import Judge
from gec_rules.formats.source import SourceSentence
from gec_rules.rules.catalogue import built_in_rules, profile_rules
from gec_rules.rules.lexicon import Lexicon
from gec_rules.training.candidates import analyses_of, gold_changes, share_right
from scorer.files.error_types import five_type

BETAS = (0.25, 0.5, 1.0, 2.0)
THRESHOLDS = np.round(np.arange(0.04, 0.9, 0.01), 2)
READER_PRECISION, FLAT_TOP = 0.65, 0.99
# How strongly a kind's offset is pulled to that of its forest, and a slope to 1.
SHRINKAGE = 2.0


def tune(sources: Sequence[SourceSentence], judge: Judge) -> Calibration:
    analyses = analyses_of(sources, judge)
    return calibrate(sources, analyses, judge.scored(analyses), judge.lexicon)


def calibrate(
    sources: Sequence[SourceSentence],
    analyses: Sequence[Analysis],
    log_odds: dict[Proposal, float],
    lexicon: Lexicon,
) -> Calibration:
    """The scale is fitted on the proposals that win their place, since only those become edits."""
    proposals = list(log_odds)
    right: dict[Proposal, float] = {}
    for source, analysis in zip(sources, analyses, strict=True):
        gold = gold_changes(source)
        right |= {proposal: share_right(proposal, source, gold) for proposal in analysis.proposals}
    calibration = Calibration()
    for _ in range(2):
        for proposal in proposals:
            proposal.confidence = calibration.confidence(proposal, log_odds[proposal])
        winners = [
            own
            for analysis in analyses
            for own in choose(analysis, [], lexicon, 0.04, Manner(True, False, True))
            if own in log_odds
        ]
        if not winners:
            return calibration
        calibration = _scale(
            [group_of(own) for own in winners],
            [kind_of(own) for own in winners],
            np.array([log_odds[own] for own in winners]),
            np.array([right[own] for own in winners]),
            {kind_of(own): group_of(own) for own in proposals},
        )
    for proposal in proposals:
        proposal.confidence = calibration.confidence(proposal, log_odds[proposal])
    written = [rule for rule in profile_rules(built_in_rules(), "full") if not rule.classes]
    edits = [
        (own.confidence, len(own.spans), len(own.spans) * share_right(own, source, gold_changes(source)))
        for source, analysis in zip(sources, analyses, strict=True)
        for own in choose(analysis, written, lexicon, 0.04, Manner(True, False, True))
    ]
    errors = sum(
        bool(five_type(edit.type))
        for source in sources
        for edit in next(iter(source.annotators.values()), ())
    )
    _set_thresholds(calibration, np.array(edits).reshape(-1, 3), errors)
    return calibration


def _scale(
    groups: list[str],
    kinds: list[str],
    log_odds: np.ndarray,
    right: np.ndarray,
    group_of_kind: dict[str, str],
) -> Calibration:
    group_names, kind_names = sorted({*groups, *group_of_kind.values()}), sorted(group_of_kind)
    in_group = np.array(groups)[:, None] == np.array(group_names)
    design = np.hstack(
        [in_group * log_odds[:, None], in_group, np.array(kinds)[:, None] == np.array(kind_names)]
    )
    count = len(group_names)
    prior = np.array([1.0] * count + [0.0] * (count + len(kind_names)))
    pull = SHRINKAGE * np.array([1.0] * count + [0.1] * count + [1.0] * len(kind_names))

    def loss(numbers: np.ndarray) -> tuple[float, np.ndarray]:
        scores, away = design @ numbers, numbers - prior
        value = np.logaddexp(0, scores).sum() - right @ scores + pull @ away**2 / 2
        return value, design.T @ (expit(scores) - right) + pull * away

    numbers = minimize(loss, prior, jac=True, method="L-BFGS-B").x
    shared = dict(zip(group_names, numbers[count:], strict=False))
    own = zip(kind_names, numbers[2 * count :], strict=True)
    return Calibration(
        {name: round(float(slope), 2) for name, slope in zip(group_names, numbers, strict=False)},
        {kind: round(float(offset + shared[group_of_kind[kind]]), 1) for kind, offset in own},
    )


def _set_thresholds(calibration: Calibration, edits: np.ndarray, errors: int) -> None:
    """F is flat near its top. Take the low end of it, since annotators miss errors that we find."""
    proposed, correct = (
        np.array([edits[edits[:, 0] >= low, column].sum() for low in THRESHOLDS]) for column in (1, 2)
    )
    calibration.beta_thresholds = []
    for beta in BETAS:
        scores = correct / (proposed + beta**2 * errors + 1e-9)
        top = THRESHOLDS[scores >= FLAT_TOP * scores.max()]
        calibration.beta_thresholds.append((beta, float(top[0])))
    precise = THRESHOLDS[correct >= READER_PRECISION * np.maximum(proposed, 1)]
    calibration.reader_threshold = max(0.5, float(precise[0])) if len(precise) else 0.5
