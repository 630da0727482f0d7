"""A score in each output format."""

import json
from typing import Any

from scorer.files.counts import Counts
from scorer.measures.options import MEASURES
from scorer.statistics.breakdown import Row, total
from scorer.statistics.result import Score
from scorer.tables.layout import Table, as_remark, as_table, percent, records_as_csv


def format_score(
    score: Score,
    by_type: bool = False,
    by_rule: bool = False,
    by_sentence: bool = False,
    form: str = "text",
    level: int | None = None,
) -> str:
    """The totals, the tables asked for, and the signature. `level` is that of `Score.by_category`."""
    if form == "json":
        return json.dumps(score.to_dict(by_sentence, level), indent=2) + "\n"
    if form == "csv":
        return _as_csv(score.to_dict(by_sentence, level), score, by_type, by_rule)
    tables = [_sentence_table(score)] if by_sentence else []
    if gleu := score.gleu_details:
        tables.append(
            [["Measure", "Score", "Deviation"], ["GLEU", percent(gleu.mean), percent(gleu.deviation)]]
        )
    if score.sentences:
        tables.append(_summary_table(score))
    if by_type and score.sentences:
        tables.append(_type_table(score, level))
    remarks = []
    if by_rule and score.edits_known:
        tables.append(_rule_table(score))
    elif by_rule:
        remarks.append("No table by rule: corrected text names no rules. Score an M2 file or a run folder.")
    shown = [score.by_type] * (by_type and bool(score.typed)) + [score.by_rule] * (
        by_rule and score.edits_known
    )
    if any(total(rows.values())[:2] != score.counts[:2] for rows in shown):
        remarks.append("These tables count the system's own edits; the measure above merges or splits some.")
    remarks.append(f"Signature: {score.signature}")
    return "\n".join(
        [*(as_table(table, form) for table in tables), *(as_remark(own, form) for own in remarks)]
    )


def _as_csv(data: dict[str, Any], score: Score, by_type: bool, by_rule: bool) -> str:
    """One long table, whose first column tells its parts apart."""
    parts = {
        "measure": {data["measure"]: score.totals()},
        "detection": data["detection"],
        "type": data["by_type"] if by_type else {},
        "rule": data["by_rule"] if by_rule else {},
        "sentence": {row.pop("sentence"): row for row in data.get("sentences", ())},
    }
    records = [
        {"table": part, "name": name} | {key: cell for key, cell in row.items() if not isinstance(cell, list)}
        for part, rows in parts.items()
        for name, row in rows.items()
    ]
    return records_as_csv(records, score.signature)


def _summary_table(score: Score) -> Table:
    measures = {"maxmatch" if score.options.aligns else score.options.measure: score.counts}
    measures |= {f"{level}-detection": counts for level, counts in score.detection.items()}
    header = ["Measure", "Correct", "Proposed", "Gold", "Precision", "Recall", f"F{score.beta:g}"]
    return [header, *([MEASURES[name], *_cells(counts, score.beta)] for name, counts in measures.items())]


def _cells(counts: Counts, beta: float) -> list[str]:
    return [*map(str, counts), *map(percent, (counts.precision, counts.recall, counts.f(beta)))]


def _type_table(score: Score, level: int | None) -> Table:
    table = [["Type", "Found", "Gold", "Recall", "Correct", "Proposed", "Precision", f"F{score.beta:g}"]]
    rows = score.by_category(level)
    for name, row in [*rows.items(), ("All", total(rows.values()))]:
        recall = [str(row.found), str(row.gold), percent(row.recall)]
        table.append([name, *recall, *_precision_cells(row), percent(row.f(score.beta))])
    return table if score.typed else [row[:4] for row in table]


def _rule_table(score: Score) -> Table:
    rows = [*score.by_rule.items(), ("All", total(score.by_rule.values()))]
    return [
        ["Rule", "Correct", "Proposed", "Precision"],
        *([name, *_precision_cells(row)] for name, row in rows),
    ]


def _precision_cells(row: Row) -> list[str]:
    return [str(row.correct), str(row.proposed), percent(row.precision)]


def _sentence_table(score: Score) -> Table:
    if gleu := score.gleu_details:
        rows = [[str(index + 1), percent(gleu.of_sentence(index))] for index in range(len(gleu.tallies))]
        return [["Sentence", "GLEU"], *rows]
    rows = [
        [str(number), str(sentence.annotator), *map(str, sentence.counts)]
        for number, sentence in enumerate(score.sentences, 1)
    ]
    return [["Sentence", "Annotator", "Correct", "Proposed", "Gold"], *rows]
