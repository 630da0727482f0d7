"""The `lm` profile's judge: the `full` profile's, with a second opinion where that leaves doubt."""

import logging
from collections.abc import Sequence
from itertools import chain
from pathlib import Path

from gec_rules.edit import apply_edits
from gec_rules.engine.casing import recased
from gec_rules.engine.proposal import Analysis, Proposal
from gec_rules.evidence.calibration import Blend, logit
from gec_rules.evidence.judge import LOWEST_DOUBTFUL_MARGIN, Judge
from gec_rules.evidence.language_model.loading import LoadedModel
from gec_rules.evidence.language_model.margins import Question, margins
from gec_rules.evidence.pack import Pack
from gec_rules.rules.lexicon import Lexicon
from scorer.errors import InputError

# The model is asked only about proposals whose confidence from the cheap evidence lies between these.
OPEN_FROM, OPEN_TO = 0.1, 0.95
WIDEST_MARGIN = 10.0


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

    def opinions(self, analyses: Sequence[Analysis]) -> dict[Proposal, tuple[float, float, float]]:
        """For each open proposal: the forest's log odds, the margin, and its gap to the best rival's."""
        log_odds = super().scored(analyses)
        for proposal, odds in log_odds.items():
            proposal.confidence = self.pack.calibration.confidence(proposal, odds)
            if self.pack.version > 1:  # the blends of format 1 read the forests' own log odds
                log_odds[proposal] = logit(proposal.confidence)
        asked = [
            [own for own in analysis.proposals if own in log_odds and OPEN_FROM <= own.confidence <= OPEN_TO]
            for analysis in analyses
        ]
        questions = [
            _question(analysis, own) for analysis, group in zip(analyses, asked, strict=True) for own in group
        ]
        found = dict(zip(chain.from_iterable(asked), margins(self.model, questions), strict=True))
        signals = {}
        for group in asked:
            for proposal in group:
                proposal.lm_margin = found[proposal]
                if proposal.lm_margin < 0:
                    proposal.least_confidence = 0.0
                best = max(
                    found[rival] for rival in group if rival is proposal or _are_rivals(proposal, rival)
                )
                margin = max(-WIDEST_MARGIN, min(WIDEST_MARGIN, found[proposal]))
                signals[proposal] = (log_odds[proposal], margin, max(-WIDEST_MARGIN, found[proposal] - best))
        return signals


def _are_rivals(one: Proposal, other: Proposal) -> bool:
    """Both mend the same stretch of text, so that a gain for one may be owed to the other's error."""
    if one.is_respelling != other.is_respelling:
        return False
    return one.spans[0][0] <= other.spans[-1][1] + 1 and other.spans[0][0] <= one.spans[-1][1] + 1


def _question(analysis: Analysis, proposal: Proposal) -> Question:
    words = analysis.sentence.tree.words
    edits = recased(analysis.sentence, proposal.edits(words))
    start, end = edits[0].start, edits[-1].end
    return Question(words, start, end, apply_edits(words[:end], edits)[start:])
