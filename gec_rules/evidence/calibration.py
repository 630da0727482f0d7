"""The scale and the thresholds that turn the forests' log odds into confidences for learners' text."""

from dataclasses import dataclass, field
from math import exp, log
from operator import mul
from typing import Any

import numpy as np

from gec_rules.engine.proposal import Proposal

WRITTEN_GROUP = "written"


def is_firm(proposal: Proposal) -> bool:
    """Made by a written rule that declares it more often right than wrong."""
    declared = proposal.rule.confidence if proposal.fix.confidence is None else proposal.fix.confidence
    return not proposal.rule.classes and declared >= 0.5


def group_of(proposal: Proposal) -> str:
    """Which forest judges a proposal. Each choice has its own, which also takes written rules' guesses."""
    return proposal.site.rule.name if proposal.site and not is_firm(proposal) else WRITTEN_GROUP


def kind_of(proposal: Proposal) -> str:
    """A written rule's name; or a choice's name with what it does, such as `insert the`."""
    group = group_of(proposal)
    if group == WRITTEN_GROUP or not proposal.site:
        return proposal.rule.name
    return f"{group}: {proposal.site.model.kind(proposal.fix)}"


@dataclass
class Calibration:
    """A slope for each forest and an offset for each kind of edit. With neither, odds stay as they are."""

    slopes: dict[str, float] = field(default_factory=dict)
    offsets: dict[str, float] = field(default_factory=dict)
    reader_threshold: float = 0.5
    beta_thresholds: list[tuple[float, float]] = field(default_factory=lambda: [(0.5, 0.4), (1.0, 0.25)])
    all_type_thresholds: list[tuple[float, float]] = field(default_factory=list)

    def confidence(self, proposal: Proposal, log_odds: float) -> float:
        scaled = self.slopes.get(group_of(proposal), 1.0) * log_odds + self.offsets.get(
            kind_of(proposal), 0.0
        )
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
    scales: list[float] = field(default_factory=lambda: [1.0, 1.0, 1.0])

    def terms(self, proposal: Proposal, signals: tuple[float, ...]) -> list[float]:
        return list(map(mul, self.weights.get(group_of(proposal)) or self.weights[""], signals))

    def log_odds(self, proposal: Proposal, signals: tuple[float, ...]) -> float:
        bias = self.biases.get(kind_of(proposal), self.biases[""])
        return bias + sum(map(mul, self.scales, self.terms(proposal, signals)))
