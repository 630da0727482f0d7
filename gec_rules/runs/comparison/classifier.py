"""Error types for edits that have none, from the built-in parser's tags on both sides of each."""

from collections.abc import Iterator, Sequence

from gec_rules.runs.comparison.edit_kinds import Words, are_akin, is_one_error, tagged, type_of
from gec_rules.syntax.parser import Parser
from gec_rules.workers.ordered import batched
from gec_rules.workers.progress import with_progress
from scorer.files.error_types import Naming
from scorer.files.m2 import Block, GoldEdit
from scorer.files.records import Tokens
from scorer.files.system import corrected, first_edits

BATCH_SENTENCES = 256
# Longer sentences are rare and slow to parse, so their words go without tags.
MAX_TOKENS = 1000

# Where a change starts in the source, the words it takes out, and those it puts in.
Change = tuple[int, Words, Words]


class Classifier:
    """Types are in the names of the gold. A sentence is tagged once, however many systems share it."""

    def __init__(self, naming: Naming) -> None:
        self._naming, self._parser = naming, Parser()
        self._tagged: dict[Tokens, Words] = {}

    def classify(self, blocks: Sequence[Block], split: bool) -> list[Block]:
        """Each block's edits must be in order, and must not overlap."""
        outputs = {
            index: corrected(block.tokens, first_edits(block))
            for index, block in enumerate(blocks)
            if not all(edit.type for edit in first_edits(block))
        }
        self._tag([tokens for index, output in outputs.items() for tokens in (blocks[index].tokens, output)])
        return [
            Block(block.tokens, {0: tuple(self._typed(block, outputs[index], split))})
            if index in outputs
            else block
            for index, block in enumerate(blocks)
        ]

    def _tag(self, sentences: Sequence[Tokens]) -> None:
        new = [tokens for tokens in dict.fromkeys(sentences) if tokens not in self._tagged]
        for batch in batched(with_progress(new, "finding error types", len(new)), BATCH_SENTENCES):
            parsable = [tokens for tokens in batch if 0 < len(tokens) <= MAX_TOKENS]
            self._tagged |= {
                tokens: tagged(tokens, [""] * len(tokens)) for tokens in set(batch) - set(parsable)
            }
            self._tagged.update(
                zip(parsable, map(tagged, parsable, self._parser.tags(parsable)), strict=True)
            )

    def _typed(self, block: Block, output: Tokens, split: bool) -> Iterator[GoldEdit]:
        before, after, shift = self._tagged[block.tokens], self._tagged[output], 0
        for edit in first_edits(block):
            left, length = edit.start + shift, len(edit.corrections[0].split())
            shift += length - (edit.end - edit.start)
            old, new = before[edit.start : edit.end], after[left : left + length]
            if edit.type:
                yield edit
            elif split:
                for start, taken, put in single_errors(edit.start, old, new):
                    text = " ".join(word.text for word in put)
                    yield self._named(
                        edit._replace(start=start, end=start + len(taken), corrections=(text,)), taken, put
                    )
            else:
                yield self._named(edit, old, new)

    def _named(self, edit: GoldEdit, old: Words, new: Words) -> GoldEdit:
        edit = edit._replace(type=type_of(old, new))
        has_modal = any(word.tag == "MD" for word in old + new)
        if has_modal and edit.type.endswith("TENSE") and "Vm" in self._naming.present:
            return edit._replace(type="Vm")
        return edit._replace(type=self._naming.translated(edit) or edit.type)


def single_errors(start: int, old: Words, new: Words) -> Iterator[Change]:
    """MaxMatch joins wrong edits that lie near one another. This takes them apart."""
    from rapidfuzz.distance import LCSseq

    if is_one_error(old, new):
        yield start, old, new
        return
    left = top = 0
    texts = [word.text for word in old], [word.text for word in new]
    for same in LCSseq.editops(*texts).as_matching_blocks():
        if (left, top) != (same.a, same.b):
            yield from _peeled(start + left, old[left : same.a], new[top : same.b])
        left, top = same.a + same.size, same.b + same.size


def _peeled(start: int, old: Words, new: Words) -> list[Change]:
    """A stretch with no word unchanged, less the word-for-word changes at either end."""
    head: list[Change] = []
    tail: list[Change] = []
    while old and new and len(old + new) > 2 and not is_one_error(old, new):
        if are_akin(old[-1], new[-1]):
            tail.insert(0, (start + len(old) - 1, old[-1:], new[-1:]))
            old, new = old[:-1], new[:-1]
        elif are_akin(old[0], new[0]):
            head.append((start, old[:1], new[:1]))
            start, old, new = start + 1, old[1:], new[1:]
        else:
            break
    return [*head, (start, old, new), *tail]
