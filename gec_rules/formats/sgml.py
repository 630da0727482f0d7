"""NUCLE's SGML: essays as raw paragraphs, with edits by character."""

from collections.abc import Iterable, Iterator
from itertools import accumulate, groupby
from typing import NamedTuple

from gec_rules.formats import markup
from gec_rules.formats.source import Place, SourceSentence
from gec_rules.syntax.tokenizer import Tokenizer, Word, spaced_sentences
from scorer.errors import InputError
from scorer.files.m2 import GoldEdit


class Mistake(NamedTuple):
    annotator: int
    start: int
    end: int
    type: str
    correction: str


class Paragraph(NamedTuple):
    document: str
    number: int
    line: int
    text: str
    annotators: int
    mistakes: list[Mistake]
    is_tokenised: bool


def read(lines: Iterable[str], name: str) -> Iterator[SourceSentence]:
    tokenizer, number = Tokenizer(), 0
    for paragraph in _paragraphs(lines, name):
        split = spaced_sentences if paragraph.is_tokenised else tokenizer.sentences
        for sentence in _annotated(paragraph, list(split(paragraph.text)), number, tokenizer):
            number += 1
            yield sentence


def annotate(
    sentences: Iterable[SourceSentence], lines: Iterable[str], name: str
) -> Iterator[SourceSentence]:
    """The file's edits, moved onto another file's tokens and sentences of the same text."""
    tokenizer, sources = Tokenizer(), iter(sentences)
    for paragraph in _paragraphs(lines, name):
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


def _paragraphs(lines: Iterable[str], name: str) -> Iterator[Paragraph]:
    for document in markup.elements(lines, name, "DOC"):
        parts = [part for text in document.iter("TEXT") for part in text.iter("TITLE", "P")]
        texts = ["".join(part.itertext()).lstrip(" \t").strip("\n") for part in parts]
        annotations = list(document.iter("ANNOTATION"))
        mistakes: list[list[Mistake]] = [[] for _ in parts]
        for annotator, annotation in enumerate(annotations):
            for element in annotation.iter("MISTAKE"):
                first, start, last, end = (
                    markup.number(element, key, name)
                    for key in ("start_par", "start_off", "end_par", "end_off")
                )
                if not first <= last < len(parts) or (
                    first == last and not start <= end <= len(texts[first]) + 1
                ):
                    raise InputError("the <MISTAKE> lies outside its essay's text", name, element.sourceline)
                kind, correction = (markup.child_text(element, tag, name) for tag in ("TYPE", "CORRECTION"))
                if first == last:
                    mistakes[first].append(Mistake(annotator, start, end, kind, correction))
        nid, is_tokenised = markup.attribute(document, "nid", name), document.get("tokenised") == "yes"
        for number, (part, text) in enumerate(zip(parts, texts, strict=True)):
            yield Paragraph(
                nid, number, part.sourceline, text, len(annotations), mistakes[number], is_tokenised
            )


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


def write(sentences: Iterable[SourceSentence]) -> Iterator[str]:
    """Tokens stay apart and each sentence has its own line, so reading gives the same ones back."""
    for document, group in groupby(sentences, lambda source: source.given_place and source.place.document):
        # Sentences with no ids become an essay each, since each may have its own annotators.
        for essay in [list(group)] if document else ([source] for source in group):
            yield _format_essay(document or str(essay[0].number), essay)


def _format_essay(document: str, sentences: list[SourceSentence]) -> str:
    texts: list[str] = []
    mistakes: dict[int, list[str]] = {}
    for number, (_, group) in enumerate(groupby(sentences, lambda source: source.place.paragraph)):
        text = ""
        for source in group:
            starts = list(accumulate((len(word) + 1 for word in source.words), initial=len(text)))
            text += " ".join(source.words) + "\n"
            for annotator, edits in source.annotators.items():
                mistakes.setdefault(annotator, []).extend(
                    _format_edit(number, starts, edit) for edit in edits
                )
        if markup.TAG.search(text):
            raise InputError(f"SGML cannot hold essay {document}: its text contains one of the format's tags")
        texts.append(f"<P>\n{text}</P>\n")
    annotations = (
        f'<ANNOTATION teacher_id="{annotator}">\n{"".join(own)}</ANNOTATION>\n'
        for annotator, own in sorted(mistakes.items())
    )
    content = f"<TEXT>\n{''.join(texts)}</TEXT>\n{''.join(annotations)}"
    return f'<DOC nid="{document}" tokenised="yes">\n{content}</DOC>\n\n'


def _format_edit(paragraph: int, starts: list[int], edit: GoldEdit) -> str:
    start = min(starts[edit.start], starts[-1] - 1)
    end = max(start, starts[edit.end] - 1)
    return markup.format_mistake(
        {"start_par": paragraph, "start_off": start, "end_par": paragraph, "end_off": end}, edit
    )
