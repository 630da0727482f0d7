"""Edits to plain text that add or remove punctuation, which our own rules never do."""

import re
from collections.abc import Sequence
from dataclasses import replace

from gec_rules.edit import Edit, Splice
from gec_rules.formats.source import RawText
from gec_rules.formats.text import with_characters

CLINGS_LEFT = re.compile(r"[.,;:!?%)\]”…]+|n['’]t|['’](s|m|d|re|ve|ll)?|-", re.IGNORECASE)
CLINGS_RIGHT = re.compile(r"[(\[“$£€-]")


def placed(raw: RawText, edits: Sequence[Edit]) -> list[Edit]:
    """Edits that do not touch each other, with their characters."""
    return [
        replace(edit, characters=_splice(raw, edit)) if _is_near_mark(raw, edit) else edit
        for edit in with_characters(raw, edits)
    ]


def _is_near_mark(raw: RawText, edit: Edit) -> bool:
    words = [*(word.text for word in raw.words[edit.start : edit.end + 1]), *edit.replacement.split()]
    return not all(word.isalnum() for word in words)


def _gap(left: str, right: str, written: str) -> str:
    return "" if CLINGS_LEFT.fullmatch(right) or CLINGS_RIGHT.fullmatch(left) else written or " "


def _splice(raw: RawText, edit: Edit) -> Splice:
    """All from the word before the edit to the word after it, spaced anew."""
    words, new = raw.words, edit.replacement.split()
    before, after = words[max(edit.start - 1, 0) : edit.start], words[edit.end : edit.end + 1]
    start, end = before[0].end if before else words[0].start, after[0].start if after else words[-1].end
    old = words[edit.start : edit.end]
    leading = raw.text[start : old[0].start] if old else ""
    trailing = raw.text[old[-1].end if old else start : end]
    # The spaces that were there stay, since they may hold a line's end.
    spaces = [leading, *[""] * (len(new) - 1), trailing] if new else [max(leading, trailing, key=_weight)]
    lefts, rights = [before[0].text if before else "", *new], [*new, after[0].text if after else ""]
    gaps = [_gap(*own) if own[0] and own[1] else "" for own in zip(lefts, rights, spaces, strict=True)]
    # Where a word takes a word's place, the text's own spacing stands. So it does beside a straight quote,
    # which may open or close.
    is_swap = bool(old and new)
    if (is_swap and (old[0].text + new[0]).isalnum()) or (
        lefts[0] == '"' and not (leading if old else trailing)
    ):
        gaps[0] = leading
    if (is_swap and (old[-1].text + new[-1]).isalnum()) or (rights[-1] == '"' and not trailing):
        gaps[-1] = trailing
    text = "".join(gap + word for gap, word in zip(gaps, [*new, ""], strict=True))
    return Splice(raw.offset + start, raw.offset + end, text)


def _weight(space: str) -> tuple[int, int]:
    return space.count("\n"), len(space)
