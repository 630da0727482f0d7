"""The few numbers that the scale reads beside a forest's log odds, and each written rule's record."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from gec_rules.engine.proposal import Proposal
from gec_rules.evidence.signals import Signals
from gec_rules.rules.choices import MISSING

# With fewer right proposals than this on spoilt text, a forest has not learnt when the rule is right.
LEAST_MENDED = 25
FEWEST_ALARMS = 0.002


class Record(NamedTuple):
    """A written rule's alarms in 1,000 tokens of clean text, and how it fared on spoilt text.

    `recall` is of all the errors of its type that were put in. A share of nothing is None.
    """

    alarms: float = 0.0
    recall: float | None = None
    precision: float | None = None
    mended: int = 0


def record_signals(rules: Sequence[str], records: Mapping[str, Record]) -> Signals:
    rows = [
        (own.alarms, own.recall or 0.0, own.precision or 0.0)
        if (own := records.get(name))
        else (MISSING,) * 3
        for name in rules
    ]
    columns = np.array(rows, np.float32).reshape(-1, 3).T
    return dict(zip(("rule_alarms", "rule_recall", "rule_precision"), columns, strict=True))


def add_terms(proposals: Sequence[Proposal], signals: Signals) -> None:
    """Each is about 0 in the usual case, and seldom beyond 2 either way."""
    declared, alarms, margin = signals["declared_confidence"], signals["rule_alarms"], signals["margin"]
    chance = declared.clip(0.02, 0.98)
    columns = {
        "declared": np.where(declared > 0, np.log(chance / (1 - chance)), 0),
        "alarms": np.where(alarms < 0, 0, np.log10(alarms.clip(0) + FEWEST_ALARMS) + 2),
        "margin": np.where(margin == MISSING, 0, margin.clip(-6, 8) / 3),
        "likelihood": signals["likelihood_gain"].clip(-8, 10) / 4,
        "length": np.log(signals["sentence_length"] / 18),
        "doubt_elsewhere": signals["doubt_elsewhere"].clip(0, 0.6) * 5,
        "doubt_near": signals["doubt_near"].clip(0, 6) / 3,
        "other_reading": signals["other_reading"],
        "faults_elsewhere": signals["faults_elsewhere"].clip(0, 3),
        "hard_words": (signals["hard_words"] - 2).clip(0, 6) / 3,
    }
    for proposal, row in zip(proposals, np.column_stack([*columns.values()]).tolist(), strict=True):
        proposal.terms = dict(zip(columns, row, strict=True))
