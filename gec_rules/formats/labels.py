"""A token and its label on each line, as in MultiGED: `c` is correct, `i` incorrect, and `NA` unknown."""

from collections.abc import Iterable, Iterator

from gec_rules.formats.source import SourceSentence
from gec_rules.morphology.wordlists import unquoted
from scorer.errors import InputError
from scorer.files.m2 import GoldEdit

LABELS = ("c", "i", "NA")


def read(lines: Iterable[str], name: str) -> Iterator[SourceSentence]:
    """An incorrect token is an edit of the type UNK, which says that no correction is known."""
    for number, (line, rows) in enumerate(_sentence_rows(lines, name)):
        edits = tuple(
            GoldEdit(at, at + 1, (word,), "UNK") for at, (word, label) in enumerate(rows) if label == "i"
        )
        yield SourceSentence(number, [word for word, _ in rows], line, annotators={0: edits})


def _sentence_rows(lines: Iterable[str], name: str) -> Iterator[tuple[int, list[tuple[str, str]]]]:
    rows: list[tuple[str, str]] = []
    number, is_labelled = 0, None
    for number, line in enumerate(lines, 1):
        fields = [unquoted(field) for field in line.lstrip("\ufeff").split() if field != '""']
        if fields:
            is_labelled = len(fields) > 1 if is_labelled is None else is_labelled
            if is_labelled != (len(fields) > 1):
                raise InputError("some tokens have a label and some have none", name, number)
            word, label = (fields[0], "NA") if len(fields) == 1 else ("_".join(fields[:-1]), fields[-1])
            if label in LABELS:
                rows.append((word.replace('\\"', '"'), label))
            elif number > 1:  # the first line may be a header
                raise InputError(f"a token's label is c, i or NA, not {label[:40]!r}", name, number)
        elif rows:
            yield number - len(rows), rows
            rows = []
    if rows:
        yield number + 1 - len(rows), rows
