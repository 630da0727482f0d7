"""What one more signal adds to the `full` profile's five-type F1, for the benchmarks that try some."""

from collections.abc import Mapping, Sequence

import numpy as np
from scipy.special import logit
from sklearn.linear_model import LogisticRegression
from sklearn.model_selection import cross_val_predict

from gec_rules.corrector import Corrector
from gec_rules.engine.chooser import Manner, choose
from gec_rules.engine.proposal import Analysis, Proposal
from gec_rules.formats.source import SourceSentence
from gec_rules.training.candidates import gold_changes, share_right
from scorer.files.error_types import five_type

LEAST_CONFIDENCE = 0.03


class Blending:
    """Weighed sentences. F1 counts exact edits, at the best threshold, so it only ranks signals."""

    def __init__(
        self, corrector: Corrector, sources: Sequence[SourceSentence], analyses: Sequence[Analysis]
    ) -> None:
        self.lexicon, self.analyses = corrector.lexicon, analyses
        self.errors = sum(bool(five_type(edit.type)) for own in sources for edit in own.annotators[0])
        self.right = {
            own: share_right(own, source, gold_changes(source, only_five=True))
            for source, analysis in zip(sources, analyses, strict=True)
            for own in analysis.proposals
        }

    def f1(self) -> float:
        winners = [
            own
            for one in self.analyses
            for own in choose([one], [], self.lexicon, LEAST_CONFIDENCE, Manner(True))[0]
        ]
        winners.sort(key=lambda own: -own.confidence)
        sizes = np.array([len(own.spans) for own in winners])
        correct = np.cumsum(sizes * [self.right[own] for own in winners])
        return float(np.max(200 * correct / (np.cumsum(sizes) + self.errors)))

    def _examples(self, signals: Mapping[Proposal, Sequence[float]]) -> tuple[np.ndarray, list[bool]]:
        rows = np.column_stack([logit([own.confidence for own in signals]), list(signals.values())])
        return rows, [self.right[own] > 0.5 for own in signals]

    def scales(self, signals: Mapping[Proposal, Sequence[float]]) -> list[float]:
        """Of the log odds and of each signal, and then the bias."""
        fitted = LogisticRegression().fit(*self._examples(signals))
        return np.round([*fitted.coef_[0], *fitted.intercept_], 1).tolist()

    def f1_with(self, signals: Mapping[Proposal, Sequence[float]]) -> float:
        """The signals' weights beside the confidence are fitted by five-fold cross-validation."""
        before = [own.confidence for own in signals]
        after = cross_val_predict(LogisticRegression(), *self._examples(signals), method="predict_proba")[
            :, 1
        ]
        for proposal, confidence in zip(signals, after, strict=True):
            proposal.confidence = confidence
        found = self.f1()
        for proposal, confidence in zip(signals, before, strict=True):
            proposal.confidence = confidence
        return found
