"""Types for a system's edits: the gold's where they match it, and a classifier's where they do not."""

from collections.abc import Callable, Sequence

from scorer.files.m2 import Block, GoldEdit
from scorer.files.records import SentenceScore, SystemVerdict
from scorer.files.system import System, first_edits

# Gives a type to each edit that has none. If told to, it also cuts such an edit into single errors.
Classifier = Callable[[Sequence[Block], bool], Sequence[Block]]


def gold_type(edit: GoldEdit, sentence: SentenceScore) -> str:
    """The type of the gold edit that a right edit made, or made a part of."""

    def distance(gold: GoldEdit) -> tuple[int, bool]:
        apart = abs(gold.start - edit.start) + abs(gold.end - edit.end)
        return apart, set(gold.corrections).isdisjoint(edit.corrections)

    touching = [
        gold for gold, found in sentence.gold if found and gold.start <= edit.end and edit.start <= gold.end
    ]
    return min(touching, key=distance).type if touching else edit.type


def lacks_types(system: System, has_type: Callable[[GoldEdit], object]) -> bool:
    return system.kind == "text" or not all(all(map(has_type, first_edits(block))) for block in system.blocks)


def with_types(
    system: System,
    gold: Sequence[Block],
    sentences: Sequence[SentenceScore],
    has_type: Callable[[GoldEdit], object],
    classify: Classifier,
) -> System:
    """The system as typed edits. `sentences` is its MaxMatch score against all of the gold."""
    is_text = system.kind == "text"
    blocks = []
    for wanted, own, sentence in zip(gold, system.blocks, sentences, strict=True):
        verdicts = _aligned(sentence) if is_text else sentence.system
        edits = []
        for edit, correct in verdicts:
            if not has_type(edit):
                edit = edit._replace(type="")
                edit = edit._replace(type=gold_type(edit, sentence)) if correct else edit
            edits.append(edit)
        blocks.append(Block(wanted.tokens if is_text else own.tokens, {0: tuple(edits)}))
    blocks = [_as_any_annotator(*pair) for pair in zip(classify(blocks, is_text), blocks, gold, strict=True)]
    return System(system.name, "edits", blocks, system.lines)


def _aligned(sentence: SentenceScore) -> list[SystemVerdict]:
    return [
        SystemVerdict(GoldEdit(start, end, (correction or "",), ""), matched)
        for start, end, correction, matched in sentence.proposed
    ]


def _as_any_annotator(classified: Block, before: Block, gold: Block) -> Block:
    """An edit that only a passed-over annotator made needs no classifier's guess."""
    known = {
        (edit.start, edit.end, (correction,)): edit.type
        for edits in gold.annotators.values()
        for edit in edits
        for correction in edit.corrections
    }
    settled = {edit for edit in first_edits(before) if edit.type}
    edits = [
        edit if edit in settled else edit._replace(type=known.get(edit[:3], edit.type))
        for edit in first_edits(classified)
    ]
    return Block(classified.tokens, {0: tuple(edits)})
