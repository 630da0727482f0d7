"""Correcting a spaCy `Doc`."""

from collections.abc import Iterable, Iterator
from dataclasses import astuple, replace
from itertools import pairwise
from typing import Any, Protocol

from spacy.tokens import Doc, Span

from gec_rules.edit import Edit, Splice
from gec_rules.formats.source import RawText, SourceSentence
from gec_rules.formats.text import corrected_text
from gec_rules.syntax.parser import tree_of
from gec_rules.syntax.tokenizer import VERBATIM, Tokenizer, Word

STORED_EDITS = "gec_rules.edits"


class SentenceCorrector(Protocol):
    tokenizer: Tokenizer

    def results(self, sources: Iterable[SourceSentence]) -> Iterator[Any]: ...


class DocCorrector:
    """Sets `doc._.gec_edits`, whose offsets count the whole document's tokens, and `doc._.gec_corrected`."""

    def __init__(self, corrector: SentenceCorrector) -> None:
        self.corrector = corrector

    def __call__(self, doc: Doc) -> Doc:
        text = doc.text
        verbatim = {index for match in VERBATIM.finditer(text) for index in range(*match.span())}
        spans = [span for span in self._sentences(doc) if span.text.strip()]
        kept = [[token for token in span if not token.is_space] for span in spans]
        sources = []
        for number, (span, tokens) in enumerate(zip(spans, kept, strict=True)):
            words = [
                Word(token.text, token.idx, token.idx + len(token), token.idx in verbatim) for token in tokens
            ]
            source = SourceSentence(number, [word.text for word in words], raw=RawText(text, 0, words))
            if span[0].tag_ and span[0].dep_:
                source.tree = tree_of(span, [token.text for token in span])
                for token in reversed(span):
                    if token.is_space:
                        source.tree.delete(token.i - span.start)
            sources.append(source)
        edits = [
            replace(
                edit,
                start=tokens[edit.start].i,
                end=tokens[edit.end - 1].i + 1 if edit.original else tokens[edit.start].i,
            )
            for tokens, result in zip(kept, self.corrector.results(sources), strict=True)
            for edit in result.edits
        ]
        doc.user_data[STORED_EDITS] = [astuple(edit) for edit in edits]
        doc._.gec_corrected = corrected_text(text, edits)
        return doc

    def _sentences(self, doc: Doc) -> list[Span]:
        if len(doc) and doc.has_annotation("SENT_START"):
            return list(doc.sents)
        starts = {words[0].start for words in self.corrector.tokenizer.sentences(doc.text)}
        cuts = [*(token.i for token in doc if token.i == 0 or token.idx in starts), len(doc)]
        return [doc[start:end] for start, end in pairwise(cuts)]


def _edits(doc: Doc) -> list[Edit]:
    """Edits are kept as plain values, so that a `Doc` can be saved or sent to another process."""
    stored = doc.user_data.get(STORED_EDITS, ())
    return [
        replace(Edit(*row), evidence=tuple(map(tuple, row[8])), characters=Splice(*row[9])) for row in stored
    ]


Doc.set_extension("gec_edits", getter=_edits, force=True)
Doc.set_extension("gec_corrected", default=None, force=True)
