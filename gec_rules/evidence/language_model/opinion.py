"""The `lm` profile's judge: the `full` profile's, with a second opinion where that leaves doubt."""

import logging
from collections.abc import Sequence
from itertools import chain
from pathlib import Path

from gec_rules.edit import apply_edits
from gec_rules.engine.casing import recased
from gec_rules.engine.proposal import Analysis, Proposal
from gec_rules.engine.rivals import mend_one_fault
from gec_rules.evidence.calibration import LM_TERMS, Blend, logit
from gec_rules.evidence.judge import LOWEST_DOUBTFUL_MARGIN, Judge
from gec_rules.evidence.language_model.loading import LoadedModel
from gec_rules.evidence.language_model.margins import Question, Verdict, verdicts
from gec_rules.evidence.pack import Pack
from gec_rules.rules.lexicon import Lexicon
from scorer.errors import InputError
from scorer.files.error_types import FIVE_TYPES

# The model is asked only about proposals whose confidence from the cheap evidence lies between these.
# It moves those of the five types farthest, so it is asked about more of them.
OPEN_FROM, OPEN_FROM_IN_FIVE_TYPES, OPEN_TO = 0.1, 0.07, 0.95
WIDEST_MARGIN = 7.0
USUAL_OPENING, USUAL_WEAKEST = -9.0, -8.0


class SecondOpinion(Judge):
    def __init__(self, pack: Pack, lexicon: Lexicon, name: str, blend: Blend | None = None) -> None:
        super().__init__(pack, lexicon, LOWEST_DOUBTFUL_MARGIN)
        self.model = LoadedModel(name)
        self.name = Path(name).resolve().name if Path(name).is_dir() else name
        self.signature = {"lm": f"{self.name}@{self.model.revision}", "lm-precision": self.model.precision}
        self.blend = blend or self._fitted_blend()
        self.calibration = self.blend.calibration

    def _fitted_blend(self) -> Blend:
        """A model is known by its revision or by its name, with or without its owner's."""
        for name, blend in self.pack.blends.items():
            if (
                blend.revision == self.model.revision
                or name.rpartition("/")[2] == self.name.rpartition("/")[2]
            ):
                return blend
        if not self.pack.blends:
            raise InputError(
                "this pack has no confidences for a language model; add them with `gec-rules train lm`"
            )
        name, blend = next(iter(self.pack.blends.items()))
        logging.warning(
            "the pack has no confidences for %s, so those of %s are used; `gec-rules train lm` fits them",
            self.name,
            name,
        )
        return blend

    def scored(self, analyses: Sequence[Analysis]) -> dict[Proposal, float]:
        return {own: self.blend.log_odds(own, signals) for own, signals in self.opinions(analyses).items()}

    def opinions(self, analyses: Sequence[Analysis]) -> dict[Proposal, tuple[float, ...]]:
        """For each open proposal, the values of `LM_TERMS`."""
        log_odds = super().scored(analyses)
        for proposal, odds in log_odds.items():
            proposal.confidence = self.pack.calibration.confidence(proposal, odds)
            if self.pack.version > 1:  # the blends of format 1 read the forests' own log odds
                log_odds[proposal] = logit(proposal.confidence)
        asked = [
            [own for own in analysis.proposals if own in log_odds and _is_open(own)] for analysis in analyses
        ]
        questions = [
            _question(analysis, own) for analysis, group in zip(analyses, asked, strict=True) for own in group
        ]
        found = dict(zip(chain.from_iterable(asked), verdicts(self.model, questions), strict=True))
        signals = {}
        for group in asked:
            for proposal in group:
                proposal.lm_margin = found[proposal].margin
                if proposal.lm_margin < 0:
                    proposal.least_confidence = 0.0
                best = max(
                    found[own].margin for own in group if own is proposal or mend_one_fault(proposal, own)
                )
                signals[proposal] = own = (log_odds[proposal], *_bounded(found[proposal], best))
                proposal.terms = {
                    name: value / unit for (name, unit), value in zip(LM_TERMS.items(), own, strict=True)
                }
        return signals


def _is_open(proposal: Proposal) -> bool:
    least = OPEN_FROM_IN_FIVE_TYPES if proposal.rule.error_type in FIVE_TYPES else OPEN_FROM
    return least <= proposal.confidence <= OPEN_TO


def _bounded(verdict: Verdict, best_margin: float) -> list[float]:
    margin, opening, weakest = verdict
    values = margin, margin - best_margin, opening - USUAL_OPENING, weakest - USUAL_WEAKEST
    return [max(-WIDEST_MARGIN, min(WIDEST_MARGIN, value)) for value in values]


def _question(analysis: Analysis, proposal: Proposal) -> Question:
    words = analysis.sentence.tree.words
    edits = recased(analysis.sentence, proposal.edits(words))
    start, end = edits[0].start, edits[-1].end
    return Question(words, start, end, apply_edits(words[:end], edits)[start:])
