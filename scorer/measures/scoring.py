"""From a gold and a system to a record of each sentence, by whichever measure of edits."""

from collections.abc import Iterator, Sequence

from scorer.errors import InputError
from scorer.files.m2 import Block, GoldEdit
from scorer.files.records import SentenceScore
from scorer.files.system import System, first_edits
from scorer.measures.attribution import judge_edits
from scorer.measures.maxmatch import choose_annotators
from scorer.measures.options import Options
from scorer.measures.spans import score_spans


def score_sentences(gold: Sequence[Block], system: System, options: Options) -> list[SentenceScore]:
    if options.aligns:
        return list(_by_maxmatch(gold, system, options))
    if not options.measure.endswith("detection"):
        edits = (edit for _, own in system.blocks for edits in own.values() for edit in edits)
        if system.kind == "text" or not all(edit.corrections for edit in edits):
            cause = f"the {options.measure} measure needs edits with corrections: an M2 file or a run folder"
            raise InputError(
                cause + ". For text, use --measure errant" * (system.kind == "text"), system.name
            )
    if system.kind != "text":
        return list(score_spans(gold, system.blocks, options, system.kind == "flags"))
    aligned = list(_by_maxmatch(gold, system, options))
    records = score_spans(gold, changes_as_flags(gold, aligned), options, True)
    return [
        record._replace(system=(), changed=found.changed)
        for record, found in zip(records, aligned, strict=True)
    ]


def changes_as_flags(gold: Sequence[Block], sentences: Sequence[SentenceScore]) -> list[Block]:
    """Corrected text as the spans it changed, to be scored for detection."""
    return [
        Block(block.tokens, {0: tuple(GoldEdit(start, end, (), "") for start, end in sentence.changed)})
        for block, sentence in zip(gold, sentences, strict=True)
    ]


def _by_maxmatch(gold: Sequence[Block], system: System, options: Options) -> Iterator[SentenceScore]:
    outputs = system.outputs()
    choices = choose_annotators(gold, outputs, system, options)
    for block, own, output, choice in zip(gold, system.blocks, outputs, choices, strict=True):
        best = choice.best
        record = best.record(output, options)
        if system.kind != "text" and (edits := first_edits(own)):
            record = record._replace(system=judge_edits(edits, own.tokens, block.tokens, output, best))
        yield record
