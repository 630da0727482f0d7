"""CSV and TSV, of which one column is prose. Python's own reader does not say where a cell stands."""

import re
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from gec_rules.formats.prose import Prose
from gec_rules.formats.prose_builder import ProseBuilder
from scorer.errors import InputError

SEPARATORS = ",\t;|"
# A title and empty rows may stand above the header.
OPENING_ROWS = 20


class Cell(NamedTuple):
    """Its text is `start` to `end`, inside any quotation marks."""

    start: int
    end: int
    is_quoted: bool


class Header(NamedTuple):
    separator: str
    row: int
    names: list[str]


def blocks(source: str, name: str, column: str | None) -> Iterator[Prose]:
    if not source.strip():
        return
    header, index = _chosen(source, name, column)
    for number, row in enumerate(_rows(source, header.separator, name)):
        if number <= header.row or len(row) <= index:
            continue
        if any(source[start:end].strip() for start, end, _ in row[len(header.names) :]):
            if len(header.names) > 1:
                cause = f"has {len(row)} cells, but the header has {len(header.names)}"
                cause += f"; a text with {header.separator!r} in it needs quotation marks"
                raise InputError(cause, name, _line(source, row[0].start))
            row = [Cell(row[0].start, row[-1].end, False)]
        if not source.startswith("=", row[index].start):  # a formula
            yield _prose(source, row[index], str(number + 1), header.separator)


def quoted(text: str) -> str:
    return f'"{_doubled(text)}"'


def _doubled(text: str) -> str:
    return text.replace('"', '""')


def _prose(source: str, cell: Cell, record: str, separator: str) -> Prose:
    position, end, is_quoted = cell
    builder = ProseBuilder(source, _doubled if is_quoted else str)
    while is_quoted and (quote := source.find('""', position, end)) >= 0:
        builder.text(position, quote)
        builder.escaped(quote, position := quote + 2, '"')
    builder.text(position, end)
    return builder.take(record=record, separator=None if is_quoted else separator)


def _chosen(source: str, name: str, column: str | None) -> tuple[Header, int]:
    """The header, and the place in it of the column: by its name, in any case, or by its number."""
    headers = [
        Header(separator, number, [source[start:end].strip() for start, end, _ in row])
        for separator in SEPARATORS
        for number, row in enumerate(islice(_rows(source, separator), OPENING_ROWS))
    ]
    wanted = (column or "").strip()
    header = max(headers, key=lambda own: (_is_like_names(own.names), -own.row))
    if wanted.isdecimal():  # a row's number must not make it the header
        headers = [header]
    for spell in (str, str.casefold) if wanted else ():
        if having := [own for own in headers if spell(wanted) in map(spell, own.names)]:
            header = max(having, key=lambda own: (len(own.names), -own.row))
            names = list(map(spell, header.names))
            if names.count(spell(wanted)) > 1:
                raise InputError(f"has several columns named {wanted!r}; rename one", name)
            return header, names.index(spell(wanted))
    if wanted.isdecimal() and 0 < int(wanted) <= len(header.names):
        return header._replace(row=-1), int(wanted) - 1
    listed = ", ".join(repr(own[:30]) for own in header.names[:40] if own) or "none"
    problem = f"has no column {wanted!r}" if wanted else "is a table; name the text's column with --column"
    raise InputError(f"{problem}. Its columns: {listed}", name)


def _is_like_names(cells: list[str]) -> bool:
    return sum(map(bool, cells)) > 1 and not cells[0].startswith("sep=")


def _rows(source: str, separator: str, name: str | None = None) -> Iterator[list[Cell]]:
    """With a name for the file, a quotation mark that is never closed is an error."""
    # Many files with tabs know no quoting, and a cell of theirs may begin with a lone quotation mark.
    is_grid = (
        separator == "\t" and len({line.count("\t") for line in source.split("\n") if line.strip()}) == 1
    )
    inner = r'[^"\t\n]*+' if is_grid and "\t" in source else '[^"]*+'
    pattern = re.compile(
        rf'(?: *"({inner}(?:""{inner})*+)" *|([^{separator}\r\n]*+))(?:([{separator}])|\r\n?|\n|\Z)'
    )
    row: list[Cell] = []
    for found in pattern.finditer(source):
        if name and separator != "\t" and found[2] and found[2][0] == '"' and found[2].count('"') % 2:
            raise InputError("a cell's quotation mark is not closed", name, _line(source, found.start()))
        row.append(Cell(*found.span(2 if found[1] is None else 1), found[1] is not None))
        if not found[3]:
            yield row
            row = []


def _line(source: str, position: int) -> int:
    return source.count("\n", 0, position) + 1
