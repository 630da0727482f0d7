"""The M2 format: a tokenised sentence and each annotator's edits to it."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from scorer.errors import InputError

NOTHING = "-NONE-"
FIELDS = "A start end|||type|||correction|||REQUIRED|||comment|||annotator"
REMEMBERED_FIELDS = 4096


class GoldEdit(NamedTuple):
    """Replace tokens `start` to `end` (excluded) with any one of `corrections`; "" deletes.

    A system's edits take the same form. With no corrections at all, the span is only flagged.
    """

    start: int
    end: int
    corrections: tuple[str, ...]
    type: str
    optional: bool = False
    rule: str | None = None


class Block(NamedTuple):
    """A sentence, and the edits of each annotator in the file's order."""

    tokens: tuple[str, ...]
    annotators: dict[int, tuple[GoldEdit, ...]]


class NotM2Error(InputError):
    """The very first line is not M2: the wrong file, rather than a damaged one."""


def read_blocks(lines: Iterable[str], name: str) -> Iterator[Block]:
    """Blocks, one at a time. `name` is the file's name in error messages."""
    return (block for _, block in read_numbered_blocks(lines, name))


def read_numbered_blocks(lines: Iterable[str], name: str) -> Iterator[tuple[int, Block]]:
    """Each sentence with the number of its S line."""
    # S lines that follow one another directly share the A lines after them.
    sentences: list[tuple[int, tuple[str, ...]]] = []
    length = 0
    edits: dict[int, list[GoldEdit]] = {}
    for number, line in enumerate(lines, 1):
        # Files joined with `cat` have byte-order marks in the middle.
        line = line.lstrip("\ufeff").strip()
        if not line:
            continue
        mark = line[:2].rstrip()
        if mark == "A" and sentences:
            try:
                annotator, edit = _parse_edit(line, length)
            except InputError as error:
                raise InputError(error.cause, name, number) from None
            if annotator not in edits:
                edits[annotator] = []
            if edit:
                edits[annotator].append(edit)
        elif mark == "S":
            if sentences and sentences[-1][0] < number - 1:
                yield from _blocks(sentences, edits)
                sentences, length, edits = [], 0, {}
            tokens = tuple(line[2:].split())
            sentences.append((number, tokens))
            length += len(tokens)
        elif not sentences:
            raise NotM2Error(
                f"not an M2 file: expected 'S ' and a sentence, found {line[:40]!r}", name, number
            )
        elif mark != "I":
            raise InputError(
                f"expected a line that starts with 'S ' or 'A ', found {line[:40]!r}", name, number
            )
    if sentences:
        yield from _blocks(sentences, edits)


def format_block(block: Block) -> str:
    """The block as M2 text, ending in a blank line. An edit's rule goes in the comment field."""
    lines = ["S " + " ".join(block.tokens)]
    for annotator, edits in block.annotators.items():
        lines += [f"A {_format_edit(edit)}|||{annotator}" for edit in edits]
        if not edits:
            lines.append(f"A -1 -1|||noop|||{NOTHING}|||REQUIRED|||{NOTHING}|||{annotator}")
    return "\n".join(lines) + "\n\n"


def _blocks(
    sentences: list[tuple[int, tuple[str, ...]]], edits: dict[int, list[GoldEdit]]
) -> list[tuple[int, Block]]:
    """An edit goes to the sentence where it starts, and an insertion between two to the first."""
    if len(sentences) == 1:
        return [(sentences[0][0], _block(sentences[0][1], edits))]
    ends = list(accumulate(len(tokens) for _, tokens in sentences))
    shares: list[dict[int, list[GoldEdit]]] = [{annotator: [] for annotator in edits} for _ in sentences]
    for annotator, own in edits.items():
        for edit in own:
            index = bisect_left(ends, min(edit.start + 1, edit.end))
            offset = ends[index] - len(sentences[index][1])
            moved = edit._replace(start=edit.start - offset, end=min(edit.end, ends[index]) - offset)
            shares[index][annotator].append(moved)
    return [(line, _block(tokens, share)) for (line, tokens), share in zip(sentences, shares, strict=True)]


def _block(tokens: tuple[str, ...], edits: dict[int, list[GoldEdit]]) -> Block:
    return Block(tokens, {annotator: tuple(own) for annotator, own in edits.items()} or {0: ()})


def _parse_edit(line: str, length: int) -> tuple[int, GoldEdit | None]:
    fields = line.split("|||")
    if len(fields) != 6 or fields[3] != "REQUIRED":
        # Split from both ends, because a correction may itself start or end with a bar.
        *head, rest = line.split("|||", 2)
        fields = head + rest.rsplit("|||", 3)
        if len(fields) != 6 or "|||" in fields[2]:
            raise InputError(f"an A line has 6 fields ({FIELDS}); this one has {line.count('|||') + 1}")
    span, kind, correction, need, comment, annotator_id = fields
    start, end = _parse_span(span)
    try:
        annotator = int(annotator_id)
    except ValueError:
        raise InputError(f"the annotator must be a whole number, not {annotator_id[:40]!r}") from None
    kind = kind.strip()
    if not (0 <= start <= length and 0 <= end <= length) or kind == "noop":
        return annotator, None
    if start > end:
        raise InputError(f"the edit ends at {end}, before it starts at {start}")
    corrections = (correction,) if correction.isalpha() else _parse_corrections(correction)
    rule = None if comment == NOTHING or comment.strip() in ("", NOTHING) else comment.strip()
    optional = need != "REQUIRED" and need.strip() == "OPTIONAL"
    return annotator, tuple.__new__(
        GoldEdit, (start, end, corrections, kind, optional, rule)
    )  # twice as quick


@lru_cache(REMEMBERED_FIELDS)
def _parse_span(field: str) -> tuple[int, int]:
    try:
        _, start, end = field.split()
        return int(start), int(end)
    except ValueError:
        raise InputError(f"the offsets must be two whole numbers, not {field[2:42]!r}") from None


@lru_cache(REMEMBERED_FIELDS)
def _parse_corrections(field: str) -> tuple[str, ...]:
    texts = [" ".join(text.split()) for text in field.split("||")]
    return tuple(["" if text == NOTHING else text for text in texts] if NOTHING in texts else texts)


def _format_edit(edit: GoldEdit) -> str:
    if not edit.corrections:
        raise InputError(f"M2 cannot hold the span {edit.start} {edit.end}, which has no correction")
    for text in (*edit.corrections, edit.type, edit.rule or ""):
        if "||" in text or "\n" in text:
            raise InputError(f"M2 cannot hold {text!r}: a field has no '||' and no line break")
    # A lone deletion is left empty, as in the shared tasks' files: ERRANT compares this field as text.
    correction = "" if edit.corrections == ("",) else "||".join(text or NOTHING for text in edit.corrections)
    need = "OPTIONAL" if edit.optional else "REQUIRED"
    return f"{edit.start} {edit.end}|||{edit.type}|||{correction}|||{need}|||{edit.rule or NOTHING}"
