"""Fitting the few slopes and offsets that turn log odds into chances on learners' text."""

from collections.abc import Mapping, Sequence

import numpy as np
from scipy import sparse
from scipy.optimize import minimize
from scipy.special import expit

from gec_rules.engine.proposal import Proposal
from gec_rules.evidence.calibration import Calibration, kind_of

# How strongly each sort of number is pulled to its prior. A group's term is pulled to that of all groups.
PULLS = {"slope": 4.0, "group": 0.3, "kind": 2.5, "shared term": 2.0, "term": 25.0}
LEAST_TERM = 0.03


def _values(proposal: Proposal, log_odds: float) -> dict[tuple[str, ...], float]:
    group = proposal.group
    values = {("slope", group): log_odds, ("group", group): 1.0, ("kind", group, kind_of(proposal)): 1.0}
    terms = proposal.terms.items()
    return {
        **values,
        **{("shared term", name): value for name, value in terms},
        **{("term", group, name): value for name, value in terms},
    }


def fit_scale(
    proposals: Sequence[Proposal],
    log_odds: Mapping[Proposal, float],
    right: Mapping[Proposal, float],
) -> Calibration:
    rows = [_values(own, log_odds[own]) for own in proposals]
    names = sorted({name for row in rows for name in row})
    column = {name: at for at, name in enumerate(names)}
    values, *places = zip(
        *((value, at, column[name]) for at, row in enumerate(rows) for name, value in row.items()),
        strict=True,
    )
    design = sparse.csr_matrix((values, places), (len(rows), len(names)))
    truth = np.array([right[own] for own in proposals])
    prior, pull = (
        np.array([float(name[0] == "slope") for name in names]),
        np.array([PULLS[name[0]] for name in names]),
    )

    def loss(numbers: np.ndarray) -> tuple[float, np.ndarray]:
        scores, away = design @ numbers, numbers - prior
        value = np.logaddexp(0, scores).sum() - truth @ scores + pull @ away**2 / 2
        return value, design.T @ (expit(scores) - truth) + pull * away

    fitted = dict(zip(names, minimize(loss, prior, jac=True, method="L-BFGS-B").x.tolist(), strict=True))
    used = abs(design).sum(axis=0).A1 > 0
    scale = Calibration()
    for ((sort, group, *rest), number), is_used in zip(fitted.items(), used, strict=True):
        if sort == "slope":
            scale.slopes[group] = round(number, 2)
        elif sort == "group":
            scale.offsets[group] = round(number, 2)
        elif sort == "kind":
            scale.offsets[rest[0]] = round(number + fitted["group", group], 2)
        elif (
            sort == "term" and is_used and abs(slope := number + fitted["shared term", rest[0]]) >= LEAST_TERM
        ):
            scale.terms.setdefault(group, {})[rest[0]] = round(slope, 2)
    return scale
