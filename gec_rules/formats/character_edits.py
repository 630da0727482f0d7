"""Essays whose edits are given by character, as sentences with edits by token."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from gec_rules.formats.fragments import fragments
from gec_rules.formats.source import Place, SourceSentence
from gec_rules.syntax.tokenizer import Tokenizer, Word, spaced_sentences
from scorer.errors import InputError
from scorer.files.m2 import GoldEdit


class Mistake(NamedTuple):
    annotator: int
    start: int
    end: int
    type: str
    correction: str | None


class Paragraph(NamedTuple):
    document: str
    number: int
    line: int
    text: str
    annotators: int
    mistakes: list[Mistake]
    is_tokenised: bool = False


def sentences_in(paragraphs: Iterable[Paragraph], tokenizer: Tokenizer) -> Iterator[SourceSentence]:
    number = 0
    for paragraph in paragraphs:
        split = spaced_sentences if paragraph.is_tokenised else tokenizer.sentences
        words = list(split(paragraph.text))
        flags = [False] * len(words) if paragraph.is_tokenised else fragments(paragraph.text, words)
        for sentence, is_fragment in zip(_annotated(paragraph, words, number, tokenizer), flags, strict=True):
            sentence.is_fragment = is_fragment
            number += 1
            yield sentence


def annotate(
    sentences: Iterable[SourceSentence], paragraphs: Iterable[Paragraph], name: str
) -> Iterator[SourceSentence]:
    """The file's edits, moved onto another file's tokens and sentences of the same text."""
    tokenizer, sources = Tokenizer(), iter(sentences)
    for paragraph in paragraphs:
        own, spans, position = [], [], 0
        while paragraph.text[position:].strip():
            source = next(sources, None)
            words = _locate(source.words, paragraph.text, position) if source else None
            if source is None or words is None:
                cause = f"the source does not go on with {paragraph.text[position:].strip()[:40]!r}"
                raise InputError(cause, name, paragraph.line)
            own.append(source)
            spans.append(words)
            position = words[-1].end if words else position
        for source, annotated in zip(own, _annotated(paragraph, spans, 0, tokenizer), strict=True):
            source.annotators, source.given_place = (
                annotated.annotators,
                source.given_place or annotated.place,
            )
            yield source
    if extra := next((source for source in sources if source.words), None):
        raise InputError(f"ends before the source's sentence {extra.id}", name)


def _locate(words: list[str], text: str, position: int) -> list[Word] | None:
    found = []
    for word in words:
        while text[position : position + 1].isspace():
            position += 1
        spellings = (word, '"', "“", "”") if word in ("``", "''") else (word,)
        spelling = next((spelling for spelling in spellings if text.startswith(spelling, position)), None)
        if spelling is None:
            return None
        found.append(Word(word, position, position + len(spelling)))
        position += len(spelling)
    return found


def _annotated(
    paragraph: Paragraph, sentences: list[list[Word]], first_number: int, tokenizer: Tokenizer
) -> Iterator[SourceSentence]:
    """An edit grows to whole tokens. One that crosses a sentence's end has no place, and is dropped."""
    limits = [0, *(words[0].start if words else 0 for words in sentences[1:]), len(paragraph.text) + 2]
    for index, words in enumerate(sentences):
        place = Place(paragraph.document, paragraph.number, index)
        source = SourceSentence(
            first_number + index, [word.text for word in words], paragraph.line, None, place
        )
        source.annotators = dict.fromkeys(range(paragraph.annotators), ())
        for mistake in paragraph.mistakes:
            if limits[index] <= mistake.start < limits[index + 1] and mistake.end <= limits[index + 1]:
                source.annotators[mistake.annotator] += (_token_edit(paragraph, mistake, words, tokenizer),)
        yield source


def _token_edit(paragraph: Paragraph, mistake: Mistake, words: list[Word], tokenizer: Tokenizer) -> GoldEdit:
    start = sum(word.end <= mistake.start for word in words)
    end = max(start, sum(word.start < mistake.end for word in words))
    if mistake.correction is None:
        return GoldEdit(start, end, (" ".join(word.text for word in words[start:end]),), mistake.type)
    before = paragraph.text[words[start].start : mistake.start] if start < end else ""
    after = paragraph.text[mistake.end : words[end - 1].end] if start < end else ""
    texts = [before + choice + after for choice in mistake.correction.split("||")]
    if paragraph.is_tokenised:
        return GoldEdit(start, end, tuple(texts), mistake.type)
    choices = [[word.text for word in tokenizer.words(text)] for text in texts]
    # Annotators had to select a word to insert beside it; the shared task's files leave that word out.
    while start < end and all(choice[:1] == [words[start].text] for choice in choices):
        start, choices = start + 1, [choice[1:] for choice in choices]
    while start < end and all(choice[-1:] == [words[end - 1].text] for choice in choices):
        end, choices = end - 1, [choice[:-1] for choice in choices]
    return GoldEdit(start, end, tuple(map(" ".join, choices)), mistake.type)
