"""From blocks of prose to sentences. Every character of the file belongs to one of them."""

from collections.abc import Iterable, Iterator
from importlib import import_module

from gec_rules.formats.fragments import fragments
from gec_rules.formats.names import COLUMNED
from gec_rules.formats.prose import Prose
from gec_rules.formats.source import Place, RawText, SourceSentence
from gec_rules.formats.text import apostrophe_of, split
from gec_rules.syntax.tokenizer import Tokenizer

READERS = {"csv": "table", "tsv": "table", "jsonl": "json_lines"}


def document_sentences(
    source: str, format: str, name: str, tokenizer: Tokenizer, column: str | None = None
) -> Iterator[SourceSentence]:
    """The whole file is parsed at once, so that a fault in it is found before any output."""
    read = import_module(f"gec_rules.formats.documents.{READERS.get(format, format)}").blocks
    blocks = read(source, name, column) if format in COLUMNED else read(source, name)
    return sentences_of(source, list(blocks), tokenizer)


def sentences_of(source: str, blocks: Iterable[Prose], tokenizer: Tokenizer) -> Iterator[SourceSentence]:
    """The markup between two blocks is a filler."""
    number, position, line, apostrophe = 0, 0, 1, "'"
    line_end = "\n" if "\n" in source else "\r"
    for block in blocks:
        if not any(map(str.isalpha, block.text)):
            continue
        start, end = block.span(0, len(block.text))
        yield SourceSentence(number, [], line, raw=RawText(source[position:start], position, []))
        line += source.count(line_end, position, start)
        sentences = list(tokenizer.sentences(block.text))
        apostrophe = apostrophe_of(block.text, apostrophe)
        pieces = zip(
            split(block.text, 0, sentences, apostrophe), fragments(block.text, sentences), strict=True
        )
        for index, (raw, is_fragment) in enumerate(pieces):
            part = block.part(raw.offset, raw.offset + len(raw.text))
            yield SourceSentence(
                number,
                [word.text for word in raw.words],
                line,
                given_place=Place(block.record, 0, index) if block.record else None,
                raw=raw._replace(offset=part.offset, prose=part),
                is_fragment=block.is_fragment or is_fragment or _is_open_ended(raw, block),
            )
            number += 1
            line += part.source.count(line_end)
        position = end
    yield SourceSentence(number, [], line, raw=RawText(source[position:], position, []))


def _is_open_ended(raw: RawText, block: Prose) -> bool:
    """Its full stop may be inside a formula, or in the list that follows."""
    last = raw.words[-1]
    return last.verbatim or (block.leads_on and last.text.isalnum())
