"""What each rule adds: the run's score with that one rule left out."""

from dataclasses import replace
from typing import NamedTuple

from gec_rules.runs.folder import Run
from scorer.statistics.result import Score


class Contribution(NamedTuple):
    """The score without the rule, in points, and what the rule adds to F."""

    rule: str
    precision: float
    recall: float
    f: float
    gain: float


def ablate(run: Run, score: Score) -> list[Contribution]:
    """Each rule is really left out, so that others may take its place. Trees are not parsed again."""
    rows = []
    for rule in run.corrector.rules:
        # A choice's evidence bears on its neighbours' confidence, even where it proposes nothing.
        touched = [
            index
            for index, result in enumerate(run.results)
            if result.tree and (rule.classes or any(record["rule"] == rule.name for record in result.log))
        ]
        reduced, results = run.corrector.without(rule), run.results[:]
        sources = (replace(results[index].source, tree=results[index].tree) for index in touched)
        for index, result in zip(touched, list(reduced.results(sources)), strict=True):
            results[index] = result
        without = (run.score(results) if touched else None) or score
        rows.append(
            Contribution(
                rule.name,
                100 * without.precision,
                100 * without.recall,
                100 * without.f,
                100 * (score.f - without.f),
            )
        )
    return sorted(rows, key=lambda row: -row.gain)


def ablation_cells(rows: list[Contribution]) -> list[list[str]]:
    header = ["rule", "P without", "R without", "F without", "gain in F"]
    return [header, *([row.rule, *(f"{value:.2f}" for value in row[1:])] for row in rows)]
