"""What each rule adds: the run's score with that one rule left out."""

from dataclasses import replace
from typing import NamedTuple

from gec_rules.engine.result import Result
from gec_rules.formats.source import SourceSentence
from gec_rules.rules.declaration import Rule
from gec_rules.runs.folder import Run
from scorer.statistics.result import Score


class Contribution(NamedTuple):
    """The score without the rule, in points, and what the rule adds to the `measure`: F or GLEU."""

    rule: str
    precision: float
    recall: float
    f: float
    gain: float
    measure: str = "F"


def ablate(run: Run, score: Score) -> list[Contribution]:
    """Each rule is really left out, so that others may take its place."""
    rows = []
    for rule in run.corrector.rules:
        touched = [index for index, result in enumerate(run.results) if _may_change(result, rule)]
        reduced, results = run.corrector.without(rule), run.results[:]
        sources = (_source(run, index, rule) for index in touched)
        for index, result in zip(touched, list(reduced.results(sources)), strict=True):
            results[index] = result
        is_same = all(results[index].edits == run.results[index].edits for index in touched)
        without = score if is_same else run.score(results) or score
        figures = without.precision, without.recall, without.value, score.value - without.value
        precision, recall, value, gain = (100 * figure for figure in figures)
        rows.append(
            Contribution(rule.name, precision, recall, value, gain, "F" if score.gleu is None else "GLEU")
        )
    return sorted(rows, key=lambda row: -row.gain)


def _may_change(result: Result, rule: Rule) -> bool:
    """A rule may act without proposing: a choice by its evidence, and a sure rule by judging a result."""
    return result.tree is not None and (
        bool(rule.classes)
        or any(
            record["rule"] == rule.name or (record["status"] == "overridden" and not record["overridden_by"])
            for record in result.log
        )
    )


def _source(run: Run, index: int, rule: Rule) -> SourceSentence:
    """The run's tree is used again, unless it was made from words that this rule may have respelt."""
    source, tree = run.sources[index], run.results[index].tree
    if rule.on == "spellings":
        tree = None if run.corrector.settings.reparse else source.tree
    return replace(source, tree=tree)


def ablation_cells(rows: list[Contribution]) -> list[list[str]]:
    measure = rows[0].measure if rows else "F"
    header = ["rule", "P without", "R without", f"{measure} without", f"gain in {measure}"]
    return [header, *([row.rule, *(f"{value:.2f}" for value in row[1:5])] for row in rows)]
