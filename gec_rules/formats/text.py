"""Plain text. Every character belongs to one sentence, so all that no edit touches comes back as it was."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from gec_rules.edit import Edit, Splice
from gec_rules.formats import spacing
from gec_rules.formats.fragments import fragments
from gec_rules.formats.prose import spliced
from gec_rules.formats.source import RawText, SourceSentence
from gec_rules.syntax.tokenizer import Tokenizer, Word

FENCE = re.compile(r" {0,3}(```[^`]*|~~~[^~]*)$")
# A paragraph is cut at a sentence's end past the first size, and at any line's end past the second.
LONG_PARAGRAPH, LONGEST_PARAGRAPH = 20_000, 200_000


def read(lines: Iterable[str], name: str, tokenizer: Tokenizer | None = None) -> Iterator[SourceSentence]:
    tokenizer = tokenizer or Tokenizer()
    number, offset, line, apostrophe = 0, 0, 1, "'"
    for paragraph, is_code in _paragraphs(lines):
        sentences = [] if is_code else list(tokenizer.sentences(paragraph))
        apostrophe = apostrophe if is_code else apostrophe_of(paragraph, apostrophe)
        flags = list(fragments(paragraph, sentences)) or [False]
        for raw, is_fragment in zip(split(paragraph, offset, sentences, apostrophe), flags, strict=True):
            words = [word.text for word in raw.words]
            yield SourceSentence(number, words, line, raw=raw, is_fragment=is_fragment)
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


def apostrophe_of(text: str, otherwise: str = "'") -> str:
    """The kind that the text uses more, or else the kind that goes with its quotation marks."""
    for straight, curly in ((r"\w'\w", r"\w’\w"), ('"', "[“”‘’]")):
        if lead := len(re.findall(curly, text)) - len(re.findall(straight, text)):
            return "’" if lead > 0 else "'"
    return otherwise


def split(
    paragraph: str, offset: int, sentences: list[list[Word]], apostrophe: str = "'"
) -> Iterator[RawText]:
    """The paragraph cut where each sentence starts, with word offsets counted within each piece."""
    starts = [0, *(sentence[0].start for sentence in sentences[1:]), len(paragraph)]
    for start, end, sentence in zip(starts, starts[1:], sentences or [[]], strict=False):
        words = [Word(word.text, word.start - start, word.end - start, word.verbatim) for word in sentence]
        yield RawText(paragraph[start:end], offset + start, words, apostrophe)


def with_characters(raw: RawText, edits: Sequence[Edit]) -> list[Edit]:
    """The edits with their character offsets in the whole file, in order and without overlap.

    An edit that would harm a file's markup gets none.
    """
    placed, position = [], raw.offset
    for edit, (start, end, text) in zip(edits, spacing.splices(raw, edits), strict=True):
        own: Splice | None = Splice(raw.offset + start, raw.offset + end, text)
        if raw.prose:
            own = raw.prose.splice(Splice(start, end, text))
            own = own if own and own.start >= position else None
            position = own.end if own else position
        placed.append(replace(edit, characters=own))
    return placed


def alternative_splice(raw: RawText, edit: Edit, alternative: str) -> Splice:
    """One of `edit.alternatives` in plain text. Its span may differ from the edit's own by a space."""
    start, end, text = spacing.splice(raw, edit.start, edit.end, alternative.split())
    return Splice(raw.offset + start, raw.offset + end, text)


def corrected_text(text: str, edits: Iterable[Edit], offset: int = 0) -> str:
    """`offset` is where this piece starts in the whole text."""
    return spliced(text, [edit.characters for edit in edits if edit.characters], offset)
