"""Correcting a spaCy `Doc`."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import pairwise
from typing import Any, Protocol

from spacy.tokens import Doc, Span, Token

from gec_rules.edit import Edit
from gec_rules.formats.fragments import fragments
from gec_rules.formats.source import SourceSentence
from gec_rules.formats.text import apostrophe_of, corrected_text, split
from gec_rules.syntax.parser import tree_of
from gec_rules.syntax.tokenizer import VERBATIM, Tokenizer, Word
from gec_rules.syntax.tree import Tree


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
        sentences = [
            [Word(token.text, token.idx, token.idx + len(token), token.idx in verbatim) for token in tokens]
            for tokens in kept
        ]
        pieces = split(text, 0, sentences, apostrophe_of(text))
        sources = [
            SourceSentence(
                number, [word.text for word in raw.words], tree=_tree(span), raw=raw, is_fragment=is_fragment
            )
            for number, (span, raw, is_fragment) in enumerate(
                zip(spans, pieces, fragments(text, sentences), strict=False)
            )
        ]
        edits = [
            _in_doc(edit, tokens)
            for tokens, result in zip(kept, self.corrector.results(sources), strict=True)
            for edit in result.edits
        ]
        doc._.gec_edits, doc._.gec_corrected = edits, corrected_text(text, edits)
        return doc

    def _sentences(self, doc: Doc) -> list[Span]:
        if len(doc) and doc.has_annotation("SENT_START"):
            return list(doc.sents)
        starts = {words[0].start for words in self.corrector.tokenizer.sentences(doc.text)}
        cuts = [*(token.i for token in doc if token.i == 0 or token.idx in starts), len(doc)]
        return [doc[start:end] for start, end in pairwise(cuts)]


def _tree(span: Span) -> Tree | None:
    """The pipeline's own, without the tokens that are only space."""
    if not (span[0].tag_ and span[0].dep_):
        return None
    tree = tree_of(span, [token.text for token in span])
    for token in reversed(span):
        if token.is_space:
            tree.delete(token.i - span.start)
    return tree


def _in_doc(edit: Edit, tokens: list[Token]) -> Edit:
    start = tokens[edit.start].i if edit.start < len(tokens) else tokens[-1].i + 1
    return replace(edit, start=start, end=tokens[edit.end - 1].i + 1 if edit.original else start)
