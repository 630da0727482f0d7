"""A lattice model or a phrase table as one more piece of evidence for the `full` profile."""

from collections.abc import Callable, Container, Sequence
from dataclasses import dataclass
from functools import partial
from math import exp, log
from pathlib import Path

from gec_rules.edit import Edit
from gec_rules.engine.proposal import Analysis, Proposal
from gec_rules.methods.lattice import load_converter
from gec_rules.methods.phrases import load_table
from gec_rules.syntax.tree import Tree
from scorer.files.error_types import FIVE_TYPES

# Of the log odds so far, of making the same edit, and of its confidence in it; then a bias.
# `benchmarks/methods_evidence.py` prints them.
SCALES = {"lattice": (0.9, 0.7, 1.6, -0.8), "phrase table": (1.1, 0.8, 1.7, -0.1)}
LEAST_CONFIDENCE, LEAST_LATTICE_CONFIDENCE = 0.03, 0.05


@dataclass(frozen=True)
class Baseline:
    """It moves the confidence of the rules' proposals, and makes none of its own."""

    name: str
    error_types: Container[str]
    edits: Callable[[list[Tree]], list[list[Edit]]]

    def opinions(self, analyses: Sequence[Analysis]) -> dict[Proposal, tuple[bool, float]]:
        """For each proposal that it can judge: whether it makes the same edit, and how surely."""
        found = {}
        for analysis, edits in zip(
            analyses, self.edits([own.sentence.tree for own in analyses]), strict=True
        ):
            made = {(own.start, own.end, own.replacement.lower()): own.confidence for own in edits}
            for proposal in analysis.proposals:
                spans = [span for span in proposal.spans if span[3] in self.error_types]
                if spans and LEAST_CONFIDENCE <= proposal.confidence < 1:
                    surest = max(made.get((start, end, text.lower()), 0) for start, end, text, _ in spans)
                    found[proposal] = (surest > 0, surest)
        return found

    def __call__(self, analyses: Sequence[Analysis]) -> None:
        slope, for_agreeing, for_confidence, bias = SCALES[self.name]
        for proposal, (agrees, confidence) in self.opinions(analyses).items():
            pull = for_agreeing * agrees + for_confidence * confidence
            log_odds = slope * log(proposal.confidence / (1 - proposal.confidence)) + pull + bias
            proposal.confidence = max(proposal.least_confidence, 1 / (1 + exp(-log_odds)))
            if agrees:
                proposal.support += ((f"the {self.name} makes the same edit", round(pull, 2)),)


def load_baseline(path: Path) -> Baseline:
    if path.is_dir():
        edits = partial(load_converter(path).edits, min_confidence=LEAST_LATTICE_CONFIDENCE)
        return Baseline("lattice", ("ArtOrDet", "Prep"), edits)
    table = load_table(path)
    return Baseline("phrase table", FIVE_TYPES, lambda trees: [table.edits(own.words) for own in trees])
