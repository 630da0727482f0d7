"""Which of a system's own edits were right, given that MaxMatch merges, splits and shifts them.

Both lists of edits lead from the source to the same output. Wherever both stand at the same source and
output offsets, outside any edit, the sentence is cut. A system edit shares the fate of the MaxMatch edits
in its piece: it is right if all of them matched.
"""

from collections.abc import Sequence

from scorer.files.m2 import GoldEdit
from scorer.files.records import SystemVerdict, Tokens
from scorer.files.system import in_order
from scorer.measures.maxmatch import Trial

# Source start and end, output start and end.
Extent = tuple[int, int, int, int]


def judge_edits(
    edits: Sequence[GoldEdit], own_source: Tokens, source: Tokens, output: Tokens, trial: Trial
) -> tuple[SystemVerdict, ...]:
    """`own_source` is the system's copy of the sentence, which should be the gold's `source`."""
    edits = in_order(edits)
    matched = [edit for edit in trial.counted if edit.gold is not None]
    if len(own_source) != len(source):  # the offsets cannot be compared, so the words must do
        pairs = {(source[start:end], output[left:right]) for start, end, left, right, *_ in matched}
        return tuple(
            SystemVerdict(edit, (own_source[edit.start : edit.end], _words(edit)) in pairs) for edit in edits
        )

    extents = _extents(edits)
    cuts = sorted(_corners(extents, len(source)) & _corners([edit[:4] for edit in trial.path], len(source)))
    exact = {(start, end, output[left:right]) for start, end, left, right, *_ in matched}
    verdicts = []
    for edit, (start, end, left, right) in zip(edits, extents, strict=True):
        low = max(cut for cut in cuts if cut <= (start, left))
        high = min(cut for cut in cuts if cut >= (end, right))
        fates = [
            other.gold is not None
            for other in trial.counted
            if low <= (other.start, other.output_start) and (other.end, other.output_end) <= high
        ]
        if source[start:end] == _words(edit) or not fates:
            verdicts.append(SystemVerdict(edit, None))
        else:
            verdicts.append(SystemVerdict(edit, all(fates) or (start, end, _words(edit)) in exact))
    return tuple(verdicts)


def judge_by_other_edits(
    edits: Sequence[GoldEdit], others: Sequence[SystemVerdict]
) -> tuple[SystemVerdict, ...]:
    """Each edit is judged as its twin among `others`, or else as all those that it touches."""
    twins = {other[:3]: correct for other, correct in others}
    verdicts = []
    for edit in in_order(edits):
        fates = [
            correct
            for other, correct in others
            if correct is not None and other.start <= edit.end and edit.start <= other.end
        ]
        verdicts.append(SystemVerdict(edit, twins.get(edit[:3], all(fates) if fates else None)))
    return tuple(verdicts)


def _words(edit: GoldEdit) -> Tokens:
    return tuple(edit.corrections[0].split())


def _extents(edits: Sequence[GoldEdit]) -> list[Extent]:
    extents, shift = [], 0
    for edit in edits:
        left = edit.start + shift
        shift += len(_words(edit)) - (edit.end - edit.start)
        extents.append((edit.start, edit.end, left, edit.end + shift))
    return extents


def _corners(extents: Sequence[Extent], length: int) -> set[tuple[int, int]]:
    """The pairs of source and output offsets that a list of edits passes between edits."""
    corners: set[tuple[int, int]] = set()
    position = shift = 0
    for start, end, _, right in extents:
        corners.update((offset, offset + shift) for offset in range(position, start + 1))
        position, shift = end, right - end
    return corners | {(offset, offset + shift) for offset in range(position, length + 1)}
