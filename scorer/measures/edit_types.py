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
            edit = edit if has_type(edit) else edit._replace(type="")
            edits.append(edit._replace(type=gold_type(edit, sentence)) if correct else edit)
        blocks.append(Block(wanted.tokens if is_text else own.tokens, {0: tuple(edits)}))
    blocks = list(map(_as_any_annotator, classify(blocks, is_text), sentences, gold))
    return System(system.name, "edits", blocks, system.lines)


def _aligned(sentence: SentenceScore) -> list[SystemVerdict]:
    return [
        SystemVerdict(GoldEdit(start, end, (correction or "",), ""), matched)
        for start, end, correction, matched in sentence.proposed
    ]


def _as_any_annotator(block: Block, sentence: SentenceScore, gold: Block) -> Block:
    """An edit that only a passed-over annotator made has that annotator's type."""
    preferred_last = sorted(gold.annotators, key=sentence.annotator.__eq__)
    known: dict[tuple[object, ...], str] = {
        (edit.start, edit.end, (correction,)): edit.type
        for annotator in preferred_last
        for edit in gold.annotators[annotator]
        for correction in edit.corrections
    }
    edits = (edit._replace(type=known.get(edit[:3], edit.type)) for edit in first_edits(block))
    return Block(block.tokens, {0: tuple(edits)})
