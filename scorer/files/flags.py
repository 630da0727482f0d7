"""Flagged spans as JSON Lines: one object for each span."""

import json
from collections.abc import Iterable, Sequence

from scorer.errors import InputError
from scorer.files.m2 import Block, GoldEdit

FORMAT_VERSION = 1


def read_flags(lines: Iterable[str], name: str, gold: Sequence[Block]) -> list[Block]:
    """The gold's sentences, each with the spans flagged in it."""
    flags: list[list[GoldEdit]] = [[] for _ in gold]
    for number, line in enumerate(lines, 1):
        if line.strip():
            try:
                sentence, flag = _parse_flag(line, gold)
            except InputError as error:
                raise InputError(error.cause, name, number) from None
            flags[sentence].append(flag)
    return [Block(block.tokens, {0: tuple(own)}) for block, own in zip(gold, flags, strict=True)]


def _parse_flag(line: str, gold: Sequence[Block]) -> tuple[int, GoldEdit]:
    try:
        record = json.loads(line)
    except (ValueError, RecursionError) as error:
        raise InputError(f"not valid JSON ({getattr(error, 'msg', 'too large or too deep')})") from None
    if not isinstance(record, dict):
        raise InputError("expected one JSON object on each line")
    if record.get("version", FORMAT_VERSION) != FORMAT_VERSION:
        raise InputError(f"format version {record['version']!r} is not supported, only {FORMAT_VERSION}")
    sentence, start, end = (_whole_number(record, key) for key in ("sentence", "start", "end"))
    if not 0 <= sentence < len(gold):
        raise InputError(f"there is no sentence {sentence}: the gold has sentences 0 to {len(gold) - 1}")
    length = len(gold[sentence].tokens)
    if not 0 <= start <= end <= length:
        raise InputError(
            f"the span {start} {end} does not fit sentence {sentence}, which has {length} tokens"
        )
    replacement, kind, rule = (_text(record, key) for key in ("replacement", "type", "rule"))
    corrections = () if replacement is None else (" ".join(replacement.split()),)
    return sentence, GoldEdit(start, end, corrections, kind or "", rule=rule)


def _whole_number(record: dict[str, object], key: str) -> int:
    if key not in record:
        raise InputError(f'"{key}" is missing')
    value = record[key]
    if isinstance(value, float) and value.is_integer():  # as data frames write them
        return int(value)
    if not isinstance(value, int) or isinstance(value, bool):
        raise InputError(f'"{key}" must be a whole number, not {json.dumps(value)[:40]}')
    return value


def _text(record: dict[str, object], key: str) -> str | None:
    value = record.get(key)
    if value is not None and not isinstance(value, str):
        raise InputError(f'"{key}" must be text, not {json.dumps(value)[:40]}')
    return value and value.strip()
