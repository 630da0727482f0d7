"""Measures that compare given edits with no alignment: BEA-2019's span-based scores, and detection.

A measure turns each edit into units (itself, its span, its tokens or its sentence), and equal units match.
"""

from collections.abc import Hashable, Iterator, Sequence
from typing import NamedTuple

from scorer.files.counts import Counts
from scorer.files.m2 import Block, GoldEdit
from scorer.files.records import GoldVerdict, ProposedEdit, SentenceScore, SystemVerdict
from scorer.measures.options import Options


class _Marked(NamedTuple):
    edit: GoldEdit
    units: Sequence[Hashable]


def score_spans(
    gold: Sequence[Block], system: Sequence[Block], options: Options, merge_overlaps: bool
) -> Iterator[SentenceScore]:
    """With `merge_overlaps`, a unit that the system marks twice is one false alarm, not two."""
    totals = Counts()

    def merit(record: SentenceScore) -> tuple[float, int, int, int]:
        # The BEA-2019 scorer compares F after rounding, and its choices can only be repeated that way.
        correct, proposed, wanted = record.counts
        return round(totals.plus(record.counts).f(options.beta), 4), correct, -proposed, -wanted

    for block, own in zip(gold, system, strict=True):
        trials = [
            _compare(edits, annotator, wanted, options, merge_overlaps)
            for edits in own.annotators.values()
            for annotator, wanted in block.annotators.items()
        ]
        best = max(trials, key=merit) if len(trials) > 1 else trials[0]
        totals = totals.plus(best.counts)
        yield best


def _compare(
    edits: Sequence[GoldEdit],
    annotator: int,
    gold: Sequence[GoldEdit],
    options: Options,
    merge_overlaps: bool,
) -> SentenceScore:
    if not edits and not gold:
        return SentenceScore(annotator, Counts(), (), ())
    proposed = _mark(edits, options.measure, set())
    offered = {unit for marked in proposed for unit in marked.units}
    wanted = _mark(gold, options.measure, offered)
    excused: set[Hashable] = set()
    if options.optional:
        excused = {unit for edit, units in wanted if edit.optional for unit in units}
        wanted = [marked for marked in wanted if not marked.edit.optional]

    gold_units = [unit for marked in wanted for unit in marked.units]
    required = set(gold_units)
    allowed = required | excused
    alarms = [unit for marked in proposed for unit in marked.units if unit not in allowed]
    by_sentence = options.measure == "sentence-detection"
    if by_sentence:
        gold_units = gold_units[:1]
    correct = sum(unit in offered for unit in gold_units)
    wrong = len(set(alarms)) if merge_overlaps or by_sentence else len(alarms)

    verdicts = [
        SystemVerdict(
            edit, True if required.intersection(units) else None if excused.issuperset(units) else False
        )
        for edit, units in proposed
    ]
    return SentenceScore(
        annotator,
        Counts(correct, correct + wrong, len(gold_units)),
        tuple(
            ProposedEdit(edit.start, edit.end, edit.corrections[0] if edit.corrections else None, right)
            for edit, right in verdicts
            if right is not None
        ),
        tuple(GoldVerdict(edit, not offered.isdisjoint(units)) for edit, units in wanted),
        tuple(verdicts),
    )


def _mark(edits: Sequence[GoldEdit], measure: str, offered: set[Hashable]) -> list[_Marked]:
    if measure == "sentence-detection":
        return [_Marked(edit, [0]) for edit in edits]
    if measure == "token-detection":  # an insertion marks the token after it
        return [_Marked(edit, range(edit.start, max(edit.end, edit.start + 1))) for edit in edits]
    if measure == "span-detection":
        return [_Marked(edit, [(edit.start, edit.end)]) for edit in edits]
    marked = []
    for edit in edits:
        if edit.type != "UNK":  # an error that the annotator could not correct
            kind = edit.type if measure == "span-typed" else None
            choices = [(edit.start, edit.end, kind, correction) for correction in edit.corrections]
            marked.append(_Marked(edit, [next((unit for unit in choices if unit in offered), choices[0])]))
    return marked
