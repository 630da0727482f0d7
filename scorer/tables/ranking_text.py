"""A ranking in each output format."""

import json
from typing import Any

from scorer.errors import InputError
from scorer.statistics.ranking import Ranking
from scorer.tables import layout
from scorer.tables.layout import Table, percent

FORMATS = ("text", "markdown", "latex", "csv", "json")


def format_ranking(ranking: Ranking, form: str = "text", pairs: bool = False) -> str:
    """As text, markdown, latex, csv or json. `pairs` adds every pair's test; in CSV it gives only those."""
    data = ranking.to_dict()
    if form == "json":
        return json.dumps(data, indent=2) + "\n"
    if form == "csv":
        records = data["pairs" if pairs and data["pairs"] else "systems"]
        rows = [[*map(_rounded, record.values()), ranking.signature] for record in records]
        return layout.as_csv([[*records[0], "signature"], *rows])
    renderers = {"text": layout.as_text, "markdown": layout.as_markdown, "latex": layout.as_latex}
    if form not in renderers:
        raise InputError(f"unknown format {form!r}; choose from {', '.join(FORMATS)}")
    parts = [renderers[form](_system_table(data), 2)]
    if pairs and data["pairs"]:
        parts.append(renderers[form](_pair_table(data), 2))
    signature = layout.printable(f"Signature: {ranking.signature}")
    footers = {"text": signature, "markdown": layout.escape_markdown(signature), "latex": f"% {signature}"}
    return "\n".join([*parts, footers[form] + "\n"])


def _system_table(data: dict[str, Any]) -> Table:
    header = ["Rank", "System", "Precision", "Recall", f"F{data['beta']:g}", "95% interval", "p against next"]
    rows = [
        [str(row["rank"]), row["name"], *(percent(row[key]) for key in ("precision", "recall", "f"))]
        + [_interval(row), _p_value(row["p_value_next"])]
        for row in data["systems"]
    ]
    return [header, *rows]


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


def _rounded(value: str | float | None) -> str | float | None:
    return round(value, 6) if isinstance(value, float) else value
