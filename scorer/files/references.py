"""A gold as source sentences and their corrected versions."""

import os
from collections.abc import Iterable, Sequence

from scorer.errors import InputError
from scorer.files.checks import require_same_length
from scorer.files.loading import SystemInput, load_system
from scorer.files.m2 import Block
from scorer.files.records import Tokens
from scorer.files.system import System, corrected, in_order


def load_references(
    source: SystemInput, references: Iterable[SystemInput]
) -> tuple[str, list[Block], list[System]]:
    """The source's name, its sentences as blocks with no edits, and each reference's text."""
    text = _load_text(source, [], "<source>")
    if not text.blocks:
        raise InputError("the source has no sentences", text.name)
    blocks = [Block(block.tokens, {0: ()}) for block in text.blocks]
    if isinstance(references, str | os.PathLike):
        references = [references]
    loaded = [_load_text(own, blocks, f"<reference {number}>") for number, own in enumerate(references, 1)]
    if not loaded:
        raise InputError("a source text needs at least one reference", text.name)
    for reference in loaded:
        require_same_length(blocks, text.name, reference)
    return text.name, blocks, loaded


def _load_text(source: SystemInput, sentences: Sequence[Block], unnamed: str) -> System:
    text = load_system(source, sentences)
    text = text._replace(name=unnamed) if text.name == "<system>" else text
    if text.kind != "text":
        cause = "holds edits, but a source and its references are text, one tokenised sentence a line"
        raise InputError(f"{cause}. An M2 gold needs no --references", text.name)
    return text


def references_in(block: Block) -> list[Tokens]:
    """The sentence as each annotator corrected it, with the first of any alternatives."""
    references = []
    for _, edits in sorted(block.annotators.items()):
        applied, position = [], 0
        for edit in in_order(edits):
            if edit.start >= position and edit.type != "UNK":  # UNK marks an error with no correction
                applied.append(edit)
                position = edit.end
        references.append(corrected(block.tokens, applied))
    return references
