"""Opening a file of any format as a stream of sentences."""

import logging
import os
from collections.abc import Iterable, Iterator
from dataclasses import replace
from importlib import import_module

from gec_rules.formats.detection import detect_format
from gec_rules.formats.source import SourceSentence
from scorer.errors import InputError
from scorer.files.decoding import TextFile

FORMATS = ("conll", "conllu", "m2", "sgml", "tokens", "text")
UNREADABLE = {
    "ann": "holds annotations but no sentences; it goes with its CoNLL file, as --gold or with --source",
    "csv": "has commas or semicolons between its columns; save it with tabs",
}
PathLike = str | os.PathLike[str]


class Input(TextFile):
    """A file with its format, which is detected unless it is given."""

    def __init__(self, path: PathLike, format: str | None = None) -> None:
        if format not in (None, *FORMATS):
            raise InputError(f"unknown format {format!r}; choose from {', '.join(FORMATS)}")
        super().__init__(path)
        self.format = format or detect_format(self.lines())

    def __enter__(self) -> "Input":
        return self

    def sentences(self) -> Iterator[SourceSentence]:
        if self.format in UNREADABLE:
            raise InputError(UNREADABLE[self.format], self.name)
        reader = import_module(f"gec_rules.formats.{self.format}")
        return iter(reader.read(self.lines(), self.name))


def read_sentences(path: PathLike, format: str | None = None) -> Iterator[SourceSentence]:
    with Input(path, format) as file:
        yield from (source for source in file.sentences() if not source.is_filler)


def with_annotations(sentences: Iterable[SourceSentence], path: PathLike) -> Iterator[SourceSentence]:
    """The sentences with the edits of an M2, `.conll.ann` or SGML file."""
    with Input(path) as file:
        if file.format == "m2":
            yield from _with_m2(sentences, file)
        elif file.format in ("ann", "sgml"):
            reader = import_module(f"gec_rules.formats.{file.format}")
            yield from reader.annotate(sentences, file.lines(), file.name)
        elif not any(map(str.strip, file.lines())):
            logging.warning("%s: is empty, so every sentence is taken to be right", file.name)
            yield from (replace(source, annotators={}) for source in sentences)
        else:
            raise InputError("holds no annotations: expected M2, .conll.ann or SGML", file.name)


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
        sentences = (source for source in file.sentences() if not source.is_filler)
        if gold is None and file.format not in ("m2", "sgml"):
            raise InputError("holds no annotations; name their file with --gold", file.name)
        yield from sentences if gold is None else with_annotations(sentences, gold)


def read_with_gold(path: PathLike, format: str | None, gold: PathLike | None) -> list[SourceSentence]:
    """Sentences whose only edits are those of `gold`, if there is one."""
    sentences = (replace(source, annotators={}) for source in read_sentences(path, format))
    return list(sentences if gold is None else with_annotations(sentences, gold))
