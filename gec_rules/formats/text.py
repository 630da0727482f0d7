"""Plain text. Every character belongs to one sentence, so all that no edit touches comes back as it was."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from gec_rules.edit import Edit, Splice
from gec_rules.formats.source import RawText, SourceSentence
from gec_rules.syntax.tokenizer import Tokenizer, Word

FENCE = re.compile(r" {0,3}(```[^`]*|~~~[^~]*)$")
# A paragraph is cut at a sentence's end past the first size, and at any line's end past the second.
LONG_PARAGRAPH, LONGEST_PARAGRAPH = 20_000, 200_000


def read(lines: Iterable[str], name: str, tokenizer: Tokenizer | None = None) -> Iterator[SourceSentence]:
    tokenizer = tokenizer or Tokenizer()
    number, offset, line = 0, 0, 1
    for paragraph, is_code in _paragraphs(lines):
        for raw in split(paragraph, offset, [] if is_code else list(tokenizer.sentences(paragraph))):
            yield SourceSentence(number, [word.text for word in raw.words], line, raw=raw)
            number += bool(raw.words)
            line += raw.text.count("\n")
        offset += len(paragraph)


def _paragraphs(lines: Iterable[str]) -> Iterator[tuple[str, bool]]:
    held: list[str] = []
    size, in_code = 0, False
    for line in lines:
        is_fence = bool(FENCE.match(line))
        if in_code or is_fence:
            if held:
                yield "".join(held), False
            held, size, in_code = [], 0, in_code != is_fence
            yield line, True
            continue
        held.append(line)
        size += len(line)
        ends_sentence = line.rstrip().endswith((".", "?", "!"))
        if not line.strip() or size > (LONG_PARAGRAPH if ends_sentence else LONGEST_PARAGRAPH):
            yield "".join(held), False
            held, size = [], 0
    if held:
        yield "".join(held), False


def split(paragraph: str, offset: int, sentences: list[list[Word]]) -> Iterator[RawText]:
    """The paragraph cut where each sentence starts, with word offsets counted within each piece."""
    starts = [0, *(sentence[0].start for sentence in sentences[1:]), len(paragraph)]
    for start, end, sentence in zip(starts, starts[1:], sentences or [[]], strict=False):
        words = [Word(word.text, word.start - start, word.end - start, word.verbatim) for word in sentence]
        yield RawText(paragraph[start:end], offset + start, words)


def with_characters(raw: RawText, edits: Sequence[Edit]) -> list[Edit]:
    """The edits with their character offsets in the whole text, in order and without overlap."""
    placed, floor = [], 0
    for edit in edits:
        start, end, text = _splice(raw, edit)
        start, floor = max(start, floor), max(end, floor)
        placed.append(replace(edit, characters=Splice(raw.offset + start, raw.offset + floor, text)))
    return placed


def _splice(raw: RawText, edit: Edit) -> Splice:
    text, words = raw.text, raw.words
    if edit.start == len(words):
        return Splice(words[-1].end, words[-1].end, " " + edit.replacement)
    start = words[edit.start].start
    is_glued = edit.start > 0 and words[edit.start - 1].end == start and text[start - 1].isalnum()
    if edit.start == edit.end:
        return Splice(start, start, " " + edit.replacement if is_glued else edit.replacement + " ")
    end = words[edit.end - 1].end
    if edit.replacement:
        stays_glued = (
            not is_glued or edit.replacement[0] in "'’" or edit.replacement.lower() in ("n't", "n’t")
        )
        return Splice(start, end, edit.replacement if stays_glued else " " + edit.replacement)
    space_before = text[words[edit.start - 1].end : start] if edit.start else ""
    space_after = text[end : words[edit.end].start] if edit.end < len(words) else ""
    # A deletion takes one side's space with it, and never a line's end.
    if space_after and not {"\n", "\r"} & set(space_after):
        return Splice(start, end + len(space_after), "")
    return Splice(start - (0 if {"\n", "\r"} & set(space_before) else len(space_before)), end, "")


def corrected_text(text: str, edits: Iterable[Edit], offset: int = 0) -> str:
    """`offset` is where this piece starts in the whole text."""
    pieces, position = [], 0
    for splice in filter(None, (edit.characters for edit in edits)):
        pieces += [text[position : splice.start - offset], splice.text]
        position = splice.end - offset
    return "".join(pieces) + text[position:]
