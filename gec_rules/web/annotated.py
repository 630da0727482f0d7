"""LanguageTool's `data` parameter: text with markup, which is checked without it and keeps it."""

import json
from collections.abc import Callable

from gec_rules.formats.prose import Prose
from gec_rules.formats.prose_builder import ProseBuilder
from scorer.errors import InputError

SHAPE = 'data must be JSON such as {"annotation": [{"text": "A "}, {"markup": "<b>", "interpretAs": ""}]}'
Part = tuple[str, str | None]  # as written, and for markup what it is read as


def prose_of(parts: list[Part], checked: Callable[[str], str]) -> Prose:
    """`checked` refuses a text that is too long, and mends any other without moving its characters."""
    checked("".join(written if read is None else read for written, read in parts))
    builder, start = ProseBuilder(checked("".join(written for written, _ in parts))), 0
    for written, read in parts:
        if read is None:
            builder.text(start, start + len(written))
        else:
            builder.stand_in(start, start + len(written), checked(read))
        start += len(written)
    return builder.take()


def parts_of(data: str) -> list[Part]:
    try:
        given = json.loads(data)
        items = given["annotation"] if "annotation" in given else [{"text": given["text"]}]
        parts = [
            (item["text"], None) if "text" in item else (item["markup"], item.get("interpretAs") or "")
            for item in items
        ]
    except (ValueError, KeyError, TypeError, RecursionError):
        raise InputError(SHAPE) from None
    if not all(isinstance(written, str) and isinstance(read, str | None) for written, read in parts):
        raise InputError(SHAPE)
    return parts
