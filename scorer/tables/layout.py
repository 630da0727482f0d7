"""Tables as text, Markdown, LaTeX and CSV. A name from a user's file stays plain text in each."""

import csv
import io
import re
import unicodedata
from collections.abc import Callable, Sequence

from scorer.errors import InputError

# The first row is the header. The first column holds names; the others hold figures, unless told.
Table = Sequence[Sequence[str]]

FORMATS = ("text", "markdown", "latex", "csv", "json")
DAGGER = "†"
LATEX_WORDS = {
    DAGGER: r"\rlap{$^\dagger$}",
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "|": r"\textbar{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    # At the start of a row these would be read as arguments of the \\ before them.
    "[": "{[}",
    "*": "{*}",
}


class Best(str):
    """A cell to be marked: in bold, or with a star in plain text."""


def printable(text: str) -> str:
    """With line breaks, terminal codes and undecodable bytes spelled out."""
    if text.isprintable():
        return text
    return "".join(letter if letter.isprintable() else ascii(letter)[1:-1] for letter in text)


def percent(value: float | None) -> str:
    return "-" if value is None else f"{100 * value:.2f}"


def as_text(table: Table, names: int = 1) -> str:
    return "".join("  ".join(row).rstrip() + "\n" for row in _padded(table, names, str, "{}*"))


def as_markdown(table: Table, names: int = 1) -> str:
    header, *rows = _padded(table, names, escape_markdown, "**{}**")
    rule = [
        ":" + "-" * (len(cell) - 1) if i < names else "-" * (len(cell) - 1) + ":"
        for i, cell in enumerate(header)
    ]
    return "".join(f"| {' | '.join(row)} |\n" for row in [header, rule, *rows])


def as_latex(table: Table, names: int = 1) -> str:
    header, *rows = (
        " & ".join(row) + r" \\" for row in _padded(table, names, _escape_latex, r"\textbf{{{}}}")
    )
    columns = "l" * names + "r" * (len(table[0]) - names)
    lines = [
        rf"\begin{{tabular}}{{{columns}}}",
        r"\hline",
        header,
        r"\hline",
        *rows,
        r"\hline",
        r"\end{tabular}",
    ]
    return "\n".join(lines) + "\n"


def as_table(table: Table, form: str, names: int = 1) -> str:
    renderers = {"text": as_text, "markdown": as_markdown, "latex": as_latex}
    if form not in renderers:
        raise InputError(f"unknown format {form!r}; choose from {', '.join(FORMATS)}")
    return renderers[form](table, names)


def as_remark(text: str, form: str) -> str:
    """A line under a table. In LaTeX it is a comment."""
    text = printable(text)
    return {"markdown": escape_markdown(text), "latex": f"% {text}"}.get(form, text) + "\n"


def records_as_csv(records: Sequence[dict[str, str | float | None]], signature: str) -> str:
    """A column for each key that any record has, and the signature on every row."""
    keys = list(dict.fromkeys(key for record in records for key in record))
    rows = [[record.get(key) for key in keys] for record in records]
    rounded = [[round(cell, 6) if isinstance(cell, float) else cell for cell in row] for row in rows]
    return as_csv([[*keys, "signature"], *([*row, signature] for row in rounded)])


def as_csv(rows: Sequence[Sequence[str | float | None]]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(
        [_defuse_formula(printable(cell)) if isinstance(cell, str) else cell for cell in row] for row in rows
    )
    return text.getvalue()


def escape_markdown(text: str) -> str:
    return re.sub(r"[\\`*_\[\]<>|&~$]", r"\\\g<0>", text)


def _escape_latex(text: str) -> str:
    return re.sub(r"[\\~^|<>\[*&%$#_{}†]", lambda found: LATEX_WORDS.get(found[0], "\\" + found[0]), text)


def _defuse_formula(text: str) -> str:
    return "'" + text if text.lstrip().startswith(("=", "+", "-", "@")) else text


def _padded(table: Table, names: int, escape: Callable[[str], str], best: str) -> list[list[str]]:
    rows = [
        [(best if isinstance(cell, Best) else "{}").format(escape(printable(cell))) for cell in row]
        for row in table
    ]
    widths = [max(2, *map(display_width, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        for index, cell in enumerate(row):
            padding = " " * (widths[index] - display_width(cell))
            row[index] = cell + padding if index < names else padding + cell
    return rows


def display_width(text: str) -> int:
    if text.isascii():
        return len(text)
    return sum(2 if unicodedata.east_asian_width(c) in "WF" else not unicodedata.combining(c) for c in text)
