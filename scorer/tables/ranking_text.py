"""A ranking in each output format."""

import json
from typing import Any

from scorer.errors import InputError
from scorer.statistics.ranking import Ranking
from scorer.statistics.type_ranking import Standing, rank_by_type
from scorer.tables.layout import DAGGER, Best, Table, as_remark, as_table, percent, records_as_csv

SIGNIFICANT = 0.05


def format_ranking(
    ranking: Ranking, form: str = "text", pairs: bool = False, by_type: bool = False, level: int | None = None
) -> str:
    """As text, markdown, latex, csv or json.

    `pairs` adds every pair's test, and `by_type` a row for each type. CSV then gives only that table.
    """
    check_tables(form, pairs, by_type)
    data = ranking.to_dict()
    types = rank_by_type(ranking, level) if by_type else {}
    if by_type:
        data["by_type"] = {
            kind: {name: own.to_dict(ranking.beta) for name, own in row.items()}
            for kind, row in types.items()
        }
    if form == "json":
        return json.dumps(data, indent=2) + "\n"
    if form == "csv":
        records = [
            {"type": kind, "name": name, **own}
            for kind, row in data.get("by_type", {}).items()
            for name, own in row.items()
        ]
        return records_as_csv(
            records or data["pairs" if pairs and data["pairs"] else "systems"], ranking.signature
        )
    parts = [as_table(_system_table(data, ranking), form, 2)]
    if pairs and data["pairs"]:
        parts.append(as_table(_pair_table(data), form, 2))
    if types:
        best, below = "*" if form == "text" else "Bold", "Dagger" if form == "latex" else DAGGER
        key = f"F{ranking.beta:g} by type. {best}: the best. {below}: below the best, with p < {SIGNIFICANT}."
        parts += [as_table(_type_table(types, form), form), as_remark(key, form)]
    return "\n".join([*parts, as_remark(f"Signature: {ranking.signature}", form)])


def check_tables(form: str, pairs: bool, by_type: bool) -> None:
    if form == "csv" and pairs and by_type:
        raise InputError("a CSV file holds one table; ask for --pairs or --by-type, or use --to json")


def _system_table(data: dict[str, Any], ranking: Ranking) -> Table:
    columns = {"precision": "Precision", "recall": "Recall", "f": ranking.title}
    if "gleu" in data["systems"][0]:
        columns = {"gleu": ranking.title}
    rows = [
        [str(row["rank"]), row["name"], *(percent(row[key]) for key in columns)]
        + [_interval(row), _p_value(row["p_value_next"])]
        for row in data["systems"]
    ]
    return [["Rank", "System", *columns.values(), "95% interval", "p against next"], *rows]


def _type_table(types: dict[str, dict[str, Standing]], form: str) -> Table:
    def cell(own: Standing) -> str:
        if own.is_best:
            return Best(percent(own.f))
        is_below = own.p_value is not None and own.p_value < SIGNIFICANT
        return percent(own.f) + (DAGGER if is_below else " " * (form == "text"))

    table = [["Type", "Gold", *next(iter(types.values()))]]
    for kind, row in types.items():
        # Each system is held to the annotators that suit it best, so their gold edits differ.
        golds = sorted(own.row.gold for own in row.values())
        gold = str(golds[0]) if golds[0] == golds[-1] else f"{golds[0]} to {golds[-1]}"
        table.append([kind, gold, *map(cell, row.values())])
    return table


def _pair_table(data: dict[str, Any]) -> Table:
    rows = [
        [row["first"], row["second"], percent(row["difference"]), _interval(row), _p_value(row["p_value"])]
        for row in data["pairs"]
    ]
    return [["System", "Against", "Difference", "95% interval", "p"], *rows]


def _interval(row: dict[str, Any]) -> str:
    return f"{percent(row['low'])} to {percent(row['high'])}"


def _p_value(value: float | None) -> str:
    if value is None:
        return "-"
    return f"{value:.4f}" if value >= 0.00005 else f"{value:.0e}"
