"""Opening a file of any format as a stream of sentences."""

import logging
import os
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from gec_rules.formats import text as plain_text
from gec_rules.formats.detection import detect
from gec_rules.formats.documents.sentences import document_sentences, sentences_of
from gec_rules.formats.names import ANNOTATED, COLUMNED, FORMATS, MARKED_UP
from gec_rules.formats.source import SourceSentence
from gec_rules.syntax.tokenizer import Tokenizer
from scorer.errors import InputError
from scorer.files.decoding import TextFile

if TYPE_CHECKING:
    from gec_rules.formats.word.reading import WordDocument

UNREADABLE = {
    "ann": "holds annotations but no sentences; it goes with its CoNLL file, as --gold or with --source",
    "conll as csv": "has commas or semicolons between its columns; save it with tabs, or give --column",
}
NOT_PROSE = "this is {}, which correcting would damage; if it really is prose, give --format text"
UNSURE = "%s: taken for prose with spaces before its punctuation; if it is tokenised, give --format tokens"
PathLike = str | os.PathLike[str]


class Input(TextFile):
    """A file with its format, which is detected unless it is given. `column` holds a table's text."""

    def __init__(self, path: PathLike, format: str | None = None, column: str | None = None) -> None:
        if format not in (None, *FORMATS):
            raise InputError(f"unknown format {format!r}; choose from {', '.join(FORMATS)}")
        self.format, self.column, self._is_sure = format or "", column, True
        self._suffix = Path(str(path).lower().removesuffix(".gz")).suffix
        super().__init__(path)
        if not self.format:
            self.format, self._is_sure = detect(self.lines(), self._suffix, column is not None)

    def __enter__(self) -> "Input":
        return self

    def _inspect(self) -> None:
        head = self._bytes.read(1 << 14)
        self._bytes.seek(0)
        is_word = head.startswith(b"PK\x03\x04") and (self._suffix == ".docx" or b"word/" in head)
        if self.format == "docx" or (is_word and not self.format):
            self.format, self.encoding, self.byte_order_mark = "docx", "utf-8", b""
        else:
            super()._inspect()

    @cached_property
    def word_document(self) -> "WordDocument":
        from gec_rules.formats.word.reading import WordDocument

        return WordDocument(self._bytes.read(), self.name)

    def check_readable(self) -> None:
        if self.format not in FORMATS:
            raise InputError(UNREADABLE.get(self.format) or NOT_PROSE.format(self.format), self.name)

    def sentences(self, tokenizer: Tokenizer | None = None) -> Iterator[SourceSentence]:
        self.check_readable()
        if not self._is_sure:
            logging.getLogger("gec_rules").warning(UNSURE, self.name)
        tokenizer = tokenizer or Tokenizer()
        if self.format == "docx":
            return sentences_of(self.word_document.text, self.word_document.blocks(), tokenizer)
        if self.format in MARKED_UP + COLUMNED:
            return document_sentences(self.read(), self.format, self.name, tokenizer, self.column)
        read = import_module(f"gec_rules.formats.{self.format}").read
        is_raw = self.format in ("text", "sgml", "bea")
        return iter(read(self.lines(), self.name, tokenizer) if is_raw else read(self.lines(), self.name))

    def essay(self, nid: str) -> list[str]:
        """The paragraphs of an essay for which another file has only the annotations."""
        return self._essays.get(nid if self.format == "sgml" else "", [])

    @cached_property
    def _essays(self) -> dict[str, list[str]]:
        from gec_rules.formats.sgml import paragraphs

        # The sentences are being read from the same bytes.
        position = self._bytes.tell()
        lines = self.read().splitlines()
        self._bytes.seek(position)
        if self.format == "text":
            return {"": [line.strip() for line in lines if line.strip()]}
        essays: dict[str, list[str]] = {}
        for paragraph in paragraphs(lines, self.name) if self.format == "sgml" else ():
            essays.setdefault(paragraph.document, []).append(paragraph.text)
        return essays


def read_sentences(
    path: PathLike, format: str | None = None, column: str | None = None
) -> Iterator[SourceSentence]:
    with Input(path, format, column) as file:
        yield from _worded(file)


def read_string(text: str, format: str, tokenizer: Tokenizer) -> Iterator[SourceSentence]:
    if format == "text":
        return plain_text.read(text.splitlines(keepends=True), "<text>", tokenizer)
    if format not in MARKED_UP:
        raise InputError(f"unknown format {format!r}; choose from text, {', '.join(MARKED_UP)}")
    return document_sentences(text, format, "<text>", tokenizer)


def _worded(file: Input) -> Iterator[SourceSentence]:
    return (source for source in file.sentences() if not source.is_filler)


def with_annotations(
    sentences: Iterable[SourceSentence], path: PathLike, corpus: Input | None = None
) -> Iterator[SourceSentence]:
    """The sentences, which are those of `corpus`, with the edits of another file."""
    from gec_rules.formats import ann, bea, character_edits, sgml

    with Input(path) as file:
        if file.format in ("m2", "labels"):
            yield from _with_m2(sentences, file)
        elif file.format == "ann":
            yield from ann.annotate(sentences, file.lines(), file.name)
        elif file.format == "sgml":
            paragraphs = sgml.paragraphs(file.lines(), file.name, corpus.essay if corpus else None)
            yield from character_edits.annotate(sentences, paragraphs, file.name)
        elif file.format == "bea":
            yield from character_edits.annotate(sentences, bea.paragraphs(file.lines(), file.name), file.name)
        elif file.format != "docx" and not any(map(str.strip, file.lines())):
            logging.warning("%s: is empty, so every sentence is taken to be right", file.name)
            yield from (replace(source, annotators={}) for source in sentences)
        else:
            cause = "holds no annotations: expected M2, .conll.ann, SGML, BEA-2019's JSON or labelled tokens"
            raise InputError(cause, file.name)


def _with_m2(sentences: Iterable[SourceSentence], file: Input) -> Iterator[SourceSentence]:
    blocks = file.sentences()
    for source in sentences:
        block = next(blocks, None)
        if block is None:
            raise InputError(f"ends after {source.number} sentences, but the source goes on", file.name)
        if block.words != source.words:
            cause = f"this is not the source's sentence {source.id}, {' '.join(source.words)[:60]!r}"
            raise InputError(cause, file.name, block.line)
        source.annotators = block.annotators
        yield source
    if extra := next(blocks, None):
        raise InputError(f"the source ends before this sentence, after {extra.number}", file.name, extra.line)


def read_annotated(corpus: PathLike, gold: PathLike | None = None) -> Iterator[SourceSentence]:
    """A corpus with its edits, which are in `gold` or in the corpus file itself."""
    with Input(corpus) as file:
        sentences = _worded(file)
        if gold is None and file.format not in ANNOTATED:
            raise InputError("holds no annotations; name their file with --gold", file.name)
        yield from sentences if gold is None else with_annotations(sentences, gold, file)


def read_with_gold(
    path: PathLike, format: str | None, gold: PathLike | None, column: str | None = None
) -> list[SourceSentence]:
    """Sentences whose only edits are those of `gold`, if there is one."""
    with Input(path, format, column) as file:
        sentences = (replace(source, annotators={}) for source in _worded(file))
        return list(sentences if gold is None else with_annotations(sentences, gold, file))
