"""Tables of preposition patterns: mixed syntactic 3-grams, each with its correction."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from gec_rules.morphology.wordlists import edited_rows
from gec_rules.syntax.phrases import Attachment
from scorer.errors import InputError
from scorer.files.decoding import read_text

VERSION = 1
TITLE = "# gec-rules preposition patterns, version "
COLUMNS = ("head", "class", "preposition", "dependent tag", "correction", "right", "seen", "precision")
ABSENT, ANY_TAG = "*", "ANY"
Key = tuple[str, str, str, str]


class Pattern(NamedTuple):
    """`precision` is None for a written pattern, which has no counts."""

    correction: str
    precision: float | None = None


def pattern_key(attachment: Attachment) -> Key:
    preposition = attachment.preposition.lower or ABSENT
    return attachment.head.lemma, attachment.head_class, preposition, attachment.object.tag


class Patterns:
    """Later tables win over earlier ones, and a named tag wins over ANY."""

    def __init__(self, paths: Iterable[Path]) -> None:
        self.table: dict[Key, Pattern] = {}
        for path in paths:
            self.table |= _read(path)
        self.heads = {key[0] for key in self.table}

    def find(self, attachment: Attachment) -> Pattern | None:
        if attachment.head.lemma not in self.heads:
            return None
        return self._matching(pattern_key(attachment))

    def find_as_adjective(self, attachment: Attachment) -> Pattern | None:
        """Parsers often read `married` or `worried` as a passive verb."""
        head = attachment.head
        if head.tag != "VBN" or head.lower not in self.heads:
            return None
        return self._matching((head.lower, "adj", *pattern_key(attachment)[2:]))

    def _matching(self, key: Key) -> Pattern | None:
        return self.table.get(key) or self.table.get((*key[:3], ANY_TAG))


def _read(path: Path) -> dict[Key, Pattern]:
    version = re.search(re.escape(TITLE) + r"(\d+)", read_text(path)[:200])
    if version and int(version[1]) > VERSION:
        raise InputError(f"this table has format version {version[1]}; upgrade gec-rules to read it", path, 1)
    table: dict[Key, Pattern] = {}
    for line, cells in edited_rows(path):
        fields = [
            field.removeprefix("'") if field[1:2] in "=+-@" else field for field in " ".join(cells).split()
        ]
        if len(fields) not in (5, 8):
            raise InputError(
                f"expected 5 or 8 columns ({', '.join(COLUMNS)}), found {len(fields)}", path, line
            )
        head, head_class, preposition, tag, correction = fields[:5]
        if head_class not in ("noun", "verb", "adj"):
            raise InputError(f"the class must be noun, verb or adj, not {head_class!r}", path, line)
        key = (head.lower(), head_class, preposition.lower(), tag.upper())
        table.setdefault(key, Pattern(correction, _precision(fields[7], path, line) if fields[5:] else None))
    return table


def _precision(text: str, path: Path, line: int) -> float:
    number = text.replace(",", ".")
    if not re.fullmatch(r"\d(\.\d+)?([eE][-+]?\d+)?", number) or float(number) > 1:
        raise InputError(f"the precision must be a number from 0 to 1, not {text!r}", path, line)
    return float(number)
