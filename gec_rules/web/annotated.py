"""LanguageTool's `data` parameter: text with markup, which is checked without it and keeps it."""

import json
from dataclasses import dataclass

from scorer.errors import InputError

SHAPE = 'data must be JSON such as {"annotation": [{"text": "A "}, {"markup": "<b>", "interpretAs": ""}]}'


@dataclass(frozen=True)
class Annotated:
    """`places` has each plain character's offset in `whole`; None for one that stands in for markup."""

    whole: str
    plain: str
    places: list[int | None]

    @classmethod
    def of_text(cls, text: str) -> "Annotated":
        return cls(text, text, list(range(len(text))))

    @classmethod
    def of_data(cls, data: str) -> "Annotated":
        whole, plain = [], []
        places: list[int | None] = []
        offset = 0
        for written, stand_in in _parts(data):
            whole.append(written)
            plain.append(written if stand_in is None else stand_in)
            places += range(offset, offset + len(written)) if stand_in is None else [None] * len(stand_in)
            offset += len(written)
        return cls("".join(whole), "".join(plain), places)

    def span(self, start: int, end: int) -> tuple[int, int] | None:
        """Where some plain characters stand in the whole; None if there is markup among them."""
        places = self.places[start:end]
        first = places[0] if places else None
        if first is None or places != list(range(first, first + len(places))):
            return None
        return first, first + len(places)


def _parts(data: str) -> list[tuple[str, str | None]]:
    """Each part as written, and for markup what it is read as."""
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
