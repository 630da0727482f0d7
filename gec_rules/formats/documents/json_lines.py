"""JSON Lines, of which one field is prose."""

import json
import re
from collections.abc import Iterator
from itertools import accumulate
from typing import Any

from gec_rules.formats.prose import Prose
from gec_rules.formats.prose_builder import MAX_NESTING, ProseBuilder, too_deep
from scorer.errors import InputError

STRING_OR_BRACKET = re.compile(r'"(?:[^"\\]++|\\.)*+"?(\s*:\s*)?|[\[\]{}]')
ESCAPE = re.compile(r"\\u[dD][89abAB]..\\u[dD][c-fC-F]..|\\u....|\\.")
DEPTH_STEPS = {"{": 1, "[": 1, "}": -1, "]": -1}


def record_of(line: str, name: str, number: int) -> dict[str, Any]:
    if line.count("[") + line.count("{") > MAX_NESTING and any(
        depth > MAX_NESTING for depth, _ in _depths(line)
    ):
        raise too_deep(name, number)
    try:
        record = json.loads(line.lstrip("\ufeff"), strict=False)
    except ValueError as error:
        cause = f"expected a JSON object on each line: {getattr(error, 'msg', error)}"
        raise InputError(cause, name, number) from None
    if not isinstance(record, dict):
        raise InputError("expected a JSON object on each line", name, number)
    return record


def blocks(source: str, name: str, column: str | None) -> Iterator[Prose]:
    fields: dict[str, None] = {}
    for number, found in enumerate(re.finditer(r"([^\r\n]*)(?:\r\n?|\n|\Z)", source), 1):
        if not found[1].strip():
            continue
        record = record_of(found[1], name, number)
        fields |= {key: None for key, value in record.items() if isinstance(value, str)}
        if column is None:
            break
        if isinstance(record.get(column), str):
            start, end = _value_span(found[1], column)
            yield _prose(source, found.start() + start, found.start() + end, str(number), found[1].isascii())
    if source.strip() and column not in fields:
        problem = (
            f"has no text field {column!r}"
            if column
            else "is JSON Lines; name the text's field with --column"
        )
        listed = ", ".join(repr(own[:30]) for own in list(fields)[:40]) or "none"
        raise InputError(f"{problem}. Its text fields: {listed}", name)


def _depths(line: str) -> Iterator[tuple[int, re.Match[str]]]:
    parts = list(STRING_OR_BRACKET.finditer(line))
    return zip(accumulate(DEPTH_STEPS.get(part[0], 0) for part in parts), parts, strict=True)


def _value_span(line: str, key: str) -> tuple[int, int]:
    """Inside its quotation marks. Of two fields with one name, the last counts."""
    start = max(
        part.end()
        for depth, part in _depths(line)
        if depth == 1 and part[1] and json.loads(line[part.start() : part.start(1)], strict=False) == key
    )
    _, end = json.JSONDecoder(strict=False).raw_decode(line, start)
    return start + 1, end - 1


def _escape(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)[1:-1]


def _escape_to_ascii(text: str) -> str:
    return json.dumps(text)[1:-1]


def _prose(source: str, position: int, end: int, record: str, is_ascii: bool) -> Prose:
    builder = ProseBuilder(source, _escape_to_ascii if is_ascii else _escape)
    for found in ESCAPE.finditer(source, position, end):
        builder.text(position, found.start())
        character, position = json.loads(f'"{found[0]}"'), found.end()
        if "\ud800" <= character <= "\udfff":  # half of a character
            builder.opaque(*found.span())
        else:
            builder.escaped(*found.span(), character)
    builder.text(position, end)
    return builder.take(record=record)
