"""The scale and the thresholds that turn the forests' log odds into confidences for learners' text."""

from dataclasses import dataclass, field
from math import exp, log
from operator import mul
from typing import Any

import numpy as np

from gec_rules.engine.proposal import Proposal

WRITTEN_GROUP = "written"
# What a blend reads, in order, with the unit in which its scale takes each. Format 1 read the first three.
LM_TERMS = {"log_odds": 1.0, "lm_margin": 2.0, "lm_gap": 2.0, "lm_opening": 3.0, "lm_weakest": 3.0}


def is_firm(proposal: Proposal) -> bool:
    """Made by a written rule that declares it more often right than wrong."""
    return not proposal.rule.classes and proposal.declared_confidence >= 0.5


def forest_for(proposal: Proposal) -> str:
    """Each choice has a forest of its own, which also takes written rules' guesses."""
    return proposal.site.rule.name if proposal.site and not is_firm(proposal) else WRITTEN_GROUP


def kind_of(proposal: Proposal) -> str:
    """A written rule's name; or a choice's name with what it does, such as `insert the`."""
    if not proposal.site or is_firm(proposal):
        return proposal.rule.name
    return f"{proposal.site.rule.name}: {proposal.site.model.kind(proposal.fix)}"


def logit(chance: float) -> float:
    chance = min(max(chance, 0.001), 0.999)
    return log(chance / (1 - chance))


@dataclass
class Calibration:
    """For each group, a slope for its log odds and one for each term; an offset for each kind of edit.

    A kind that development text lacked takes its group's offset. With none of these, odds stay as they are.
    """

    slopes: dict[str, float] = field(default_factory=dict)
    offsets: dict[str, float] = field(default_factory=dict)
    reader_threshold: float = 0.5
    beta_thresholds: list[tuple[float, float]] = field(default_factory=lambda: [(0.5, 0.4), (1.0, 0.25)])
    all_type_thresholds: list[tuple[float, float]] = field(default_factory=list)
    terms: dict[str, dict[str, float]] = field(default_factory=dict)

    def confidence(self, proposal: Proposal, log_odds: float) -> float:
        group = proposal.group
        scaled = self.slopes.get(group, 1.0) * log_odds
        scaled += self.offsets.get(kind_of(proposal), self.offsets.get(group, 0.0))
        for name, slope in self.terms.get(group, {}).items():
            scaled += slope * proposal.terms.get(name, 0.0)
        return max(proposal.least_confidence, 1 / (1 + exp(-scaled)))

    def threshold(self, beta: float | None, all_types: bool = False) -> float:
        if beta is None:
            return self.reader_threshold
        betas, thresholds = zip(
            *((all_types and self.all_type_thresholds) or self.beta_thresholds), strict=True
        )
        return round(float(np.interp(log(beta), np.log(betas), thresholds)), 3)


@dataclass
class Blend:
    """How a language model's margin joins a forest's log odds. The key "" serves groups and kinds not met."""

    revision: str = ""
    weights: dict[str, list[float]] = field(default_factory=dict)
    biases: dict[str, float] = field(default_factory=dict)
    calibration: Calibration = field(default_factory=Calibration)
    about: dict[str, Any] = field(default_factory=dict)
    scales: list[float] = field(default_factory=list)  # one for each term, in format 1

    def log_odds(self, proposal: Proposal, signals: tuple[float, ...]) -> float:
        terms = map(mul, self.weights.get(proposal.group) or self.weights[""], signals)
        bias = self.biases.get(kind_of(proposal), self.biases[""])
        return bias + sum(map(mul, self.scales, terms) if self.scales else terms)
