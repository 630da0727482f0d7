"""CoNLL-U. Multiword tokens give way to their words, and empty nodes are skipped."""

import re
from collections.abc import Iterable, Iterator

from gec_rules.formats.columns import check_tree, split_columns, whole_number
from gec_rules.formats.penn_tags import PENN_TAGS, penn_tag
from gec_rules.formats.source import SourceSentence
from gec_rules.syntax.schemes import guess_scheme
from gec_rules.syntax.tree import NO_HEAD, Tree
from scorer.errors import InputError

COLUMN_COUNT = 10
RANGE_OR_EMPTY_NODE = re.compile(r"\d+[-.][1-9]\d*")
SENTENCE_ID = re.compile(r"#\s*sent_id\s*=\s*([^\s\"]+(?: [^\s\"]+)*)")
Rows = list[tuple[int, list[str]]]


def read(lines: Iterable[str], name: str) -> Iterator[SourceSentence]:
    for number, (given_id, rows) in enumerate(_sentence_rows(lines, name)):
        words = ["_".join(fields[1].split()) for _, fields in rows]
        yield SourceSentence(number, words, rows[0][0], _tree(words, rows, name), given_id=given_id)


def _sentence_rows(lines: Iterable[str], name: str) -> Iterator[tuple[str, Rows]]:
    """Each sentence's `sent_id`, if it has one, and its rows."""
    rows: Rows = []
    given_id = next_id = ""
    for line_number, line in enumerate(lines, 1):
        fields = split_columns(line, COLUMN_COUNT)
        if not any(fields) or fields[0].lstrip('"').startswith("#"):
            next_id = found[1] if (found := SENTENCE_ID.search(line)) else next_id
            continue
        if len(fields) != COLUMN_COUNT:
            raise InputError(f"expected the 10 columns of CoNLL-U, found {len(fields)}", name, line_number)
        if RANGE_OR_EMPTY_NODE.fullmatch(fields[0]):
            continue
        position = whole_number(fields[0], "word's id", name, line_number)
        if rows and position == 1:
            yield given_id, rows
            rows = []
        if not rows:
            given_id, next_id = next_id, ""
        if position != len(rows) + 1:
            raise InputError(f"expected word {len(rows) + 1}, found {position}", name, line_number)
        rows.append((line_number, fields))
    if rows:
        yield given_id, rows


def _tree(words: list[str], rows: Rows, name: str) -> Tree | None:
    """None if the file has no heads or no tags: then the parser supplies both."""
    if all(row[6] == "_" for _, row in rows) or all(row[3] == row[4] == "_" for _, row in rows):
        return None
    heads = [NO_HEAD if row[6] == "_" else whole_number(row[6], "head", name, line) - 1 for line, row in rows]
    labels = [row[7] for _, row in rows]
    tree = Tree(words, [row[4] for _, row in rows], heads, labels, guess_scheme(labels, "ud"))
    check_tree(tree, name, [line for line, _ in rows])
    for index, (_, row) in enumerate(rows):
        if row[4] not in PENN_TAGS:
            tree.tags[index] = penn_tag(tree, index, row[3], row[5].split("|"))
    return tree
