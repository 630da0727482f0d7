"""A score as text tables."""

from scorer.files.counts import Counts
from scorer.measures.options import MEASURES
from scorer.statistics.breakdown import Row
from scorer.statistics.result import Score
from scorer.tables.layout import Table, as_text, percent


def format_score(
    score: Score, by_type: bool = False, by_rule: bool = False, by_sentence: bool = False
) -> str:
    """The totals, the tables asked for, and the signature. Measures are percentages."""
    parts = [as_text(_sentence_table(score))] if by_sentence else []
    parts.append(as_text(_summary_table(score)))
    if by_type:
        parts.append(as_text(_type_table(score)))
    if by_rule and score.edits_known:
        parts.append(as_text(_rule_table(score)))
    elif by_rule:
        parts.append("No table by rule: corrected text names no rules. Score an M2 file or a run folder.\n")
    own = _sum(score.by_rule)
    if (by_type or by_rule) and score.edits_known and own[:2] != score.counts[:2]:
        parts.append("These tables count the system's own edits; the measure above merges or splits some.\n")
    return "\n".join([*parts, f"Signature: {score.signature}\n"])


def _summary_table(score: Score) -> Table:
    measures = {score.options.measure: score.counts}
    measures |= {f"{level}-detection": counts for level, counts in score.detection.items()}
    header = ["Measure", "Correct", "Proposed", "Gold", "Precision", "Recall", f"F{score.beta:g}"]
    return [header, *([MEASURES[name], *_cells(counts, score.beta)] for name, counts in measures.items())]


def _cells(counts: Counts, beta: float) -> list[str]:
    return [*map(str, counts), *map(percent, (counts.precision, counts.recall, counts.f(beta)))]


def _type_table(score: Score) -> Table:
    table = [["Type", "Found", "Gold", "Recall", "Correct", "Proposed", "Precision", f"F{score.beta:g}"]]
    for name, row in [*score.by_type.items(), ("All", _sum(score.by_type))]:
        recall = [str(row.found), str(row.gold), percent(row.recall)]
        table.append([name, *recall, *_precision_cells(row), percent(row.f(score.beta))])
    return table if score.edits_known else [row[:4] for row in table]


def _rule_table(score: Score) -> Table:
    rows = [*score.by_rule.items(), ("All", _sum(score.by_rule))]
    return [
        ["Rule", "Correct", "Proposed", "Precision"],
        *([name, *_precision_cells(row)] for name, row in rows),
    ]


def _precision_cells(row: Row) -> list[str]:
    return [str(row.correct), str(row.proposed), percent(row.precision)]


def _sentence_table(score: Score) -> Table:
    rows = [
        [str(number), str(sentence.annotator), *map(str, sentence.counts)]
        for number, sentence in enumerate(score.sentences, 1)
    ]
    return [["Sentence", "Annotator", "Correct", "Proposed", "Gold"], *rows]


def _sum(rows: dict[str, Row]) -> Row:
    return Row(*map(sum, zip(Row(0, 0), *rows.values(), strict=True)))
