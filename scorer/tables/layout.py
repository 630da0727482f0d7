"""Tables as text, Markdown, LaTeX and CSV. A name from a user's file stays plain text in each."""

import csv
import io
import re
import unicodedata
from collections.abc import Callable, Sequence

# The first row is the header. The first column holds names; the others hold figures, unless told.
Table = Sequence[Sequence[str]]

LATEX_WORDS = {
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


def printable(text: str) -> str:
    """With line breaks, terminal codes and undecodable bytes spelled out."""
    if text.isprintable():
        return text
    return "".join(letter if letter.isprintable() else ascii(letter)[1:-1] for letter in text)


def percent(value: float | None) -> str:
    return "-" if value is None else f"{100 * value:.2f}"


def as_text(table: Table, names: int = 1) -> str:
    return "".join("  ".join(row).rstrip() + "\n" for row in _padded(table, names, str))


def as_markdown(table: Table, names: int = 1) -> str:
    header, *rows = _padded(table, names, escape_markdown)
    rule = [
        ":" + "-" * (len(cell) - 1) if i < names else "-" * (len(cell) - 1) + ":"
        for i, cell in enumerate(header)
    ]
    return "".join(f"| {' | '.join(row)} |\n" for row in [header, rule, *rows])


def as_latex(table: Table, names: int = 1) -> str:
    header, *rows = (" & ".join(row) + r" \\" for row in _padded(table, names, _escape_latex))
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


def as_csv(rows: Sequence[Sequence[str | float | None]]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(
        [_defuse_formula(printable(cell)) if isinstance(cell, str) else cell for cell in row] for row in rows
    )
    return text.getvalue()


def escape_markdown(text: str) -> str:
    return re.sub(r"[\\`*_\[\]<>|&~$]", r"\\\g<0>", text)


def _escape_latex(text: str) -> str:
    return re.sub(r"[\\~^|<>\[*&%$#_{}]", lambda found: LATEX_WORDS.get(found[0], "\\" + found[0]), text)


def _defuse_formula(text: str) -> str:
    return "'" + text if text.lstrip().startswith(("=", "+", "-", "@")) else text


def _padded(table: Table, names: int, escape: Callable[[str], str]) -> list[list[str]]:
    rows = [[escape(printable(cell)) for cell in row] for row in table]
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
