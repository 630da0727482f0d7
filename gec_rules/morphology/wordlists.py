"""The commented text tables in `lexicons/`."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path

from gec_rules.installation.siblings import beside_us
from scorer.files.decoding import TextFile

LEXICONS = beside_us("lexicons")


def unquoted(field: str) -> str:
    """Spreadsheets put quotation marks round a field, and double those inside it."""
    return field[1:-1].replace('""', '"') if len(field) > 2 and field[0] == field[-1] == '"' else field


def numbered_rows(path: Path) -> Iterator[tuple[int, list[str]]]:
    """The tab-separated fields of each line that is neither blank nor a comment."""
    with TextFile(path) as file:
        for number, line in enumerate(file.lines(), 1):
            if line.strip() and not line.lstrip().startswith("#"):
                yield number, [field.strip() for field in line.strip().split("\t")]


def edited_rows(path: Path) -> Iterator[tuple[int, list[str]]]:
    """The rows of a table that a user may have saved from a spreadsheet."""
    for number, fields in numbered_rows(path):
        if not fields[0].startswith('"#'):
            yield number, list(map(unquoted, fields))


def rows(name: str) -> list[list[str]]:
    return [fields for _, fields in numbered_rows(LEXICONS / name)]


def read_entries(path: Path) -> frozenset[str]:
    """A list whose entries stand on lines of their own or between commas."""
    entries = (entry for _, fields in edited_rows(path) for entry in ",".join(fields).split(","))
    return frozenset(" ".join(entry.lower().split()) for entry in entries) - {""}


@cache
def word_list(name: str) -> frozenset[str]:
    return read_entries(LEXICONS / f"{name}.txt")


@cache
def words(text: str) -> frozenset[str]:
    """A closed class of words, short enough to stand in the code that uses it."""
    return frozenset(text.split())
