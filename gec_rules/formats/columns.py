"""What the two column formats share."""

import re

from gec_rules.morphology.wordlists import unquoted
from gec_rules.syntax.tree import NO_HEAD, Tree, word_in_cycle
from scorer.errors import InputError

LABEL_COLUMN = 7
NEEDS_QUOTES = re.compile('""|[,;]')


def split_columns(line: str, expected: int) -> list[str]:
    """Fields between tabs, or between spaces if an editor has replaced the tabs."""
    if len(fields := line.split()) == expected and line.isascii() and '"' not in line:
        return fields
    line = line.lstrip("\ufeff")
    fields = [field.strip() for field in line.strip().split("\t")]
    if len(fields) != expected or "" in fields:
        fields = line.split()
    if '"' not in line:
        return fields
    # A spreadsheet quotes every text, or else only those that need it. Other marks are the word's own.
    quotes_all = len(fields) != expected or unquoted(fields[LABEL_COLUMN]) != fields[LABEL_COLUMN]
    return [unquoted(own) if quotes_all or NEEDS_QUOTES.search(own[1:-1]) else own for own in fields]


def whole_number(text: str, what: str, name: str, line: int) -> int:
    try:
        return int(text)
    except ValueError:
        raise InputError(f"the {what} must be a whole number, not {text[:40]!r}", name, line) from None


def check_tree(tree: Tree, name: str, lines: list[int]) -> None:
    for index, head in enumerate(tree.heads):
        if not NO_HEAD <= head < len(tree):
            cause = f"the head of {tree.words[index]!r} is outside its sentence of {len(tree)} words"
            raise InputError(cause, name, lines[index])
    looped = word_in_cycle(tree.heads)
    if looped is not None:
        raise InputError(f"the heads form a cycle through {tree.words[looped]!r}", name, lines[looped])
