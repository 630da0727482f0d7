"""NUCLE's SGML: essays as raw paragraphs, with edits by character."""

from collections.abc import Callable, Iterable, Iterator
from itertools import accumulate, groupby

from gec_rules.formats import markup
from gec_rules.formats.character_edits import Mistake, Paragraph, sentences_in
from gec_rules.formats.source import SourceSentence
from gec_rules.syntax.tokenizer import Tokenizer
from scorer.errors import InputError
from scorer.files.m2 import GoldEdit

NO_TEXT = (
    "essay {} has annotations but no text; use the file as --gold or with `convert --source`, "
    "beside the essays as SGML or plain text"
)
# Another file's paragraphs of the essay that has this id.
Texts = Callable[[str], list[str]]


def read(lines: Iterable[str], name: str, tokenizer: Tokenizer | None = None) -> Iterator[SourceSentence]:
    return sentences_in(paragraphs(lines, name), tokenizer or Tokenizer())


def paragraphs(lines: Iterable[str], name: str, supplied: Texts | None = None) -> Iterator[Paragraph]:
    for document in markup.elements(lines, name, "DOC"):
        parts = [part for text in document.iter("TEXT") for part in text.iter("TITLE", "P")]
        texts = ["".join(part.itertext()).lstrip(" \t").strip("\n") for part in parts]
        annotations = list(document.iter("ANNOTATION"))
        nid, is_tokenised = markup.attribute(document, "nid", name), document.get("tokenised") == "yes"
        if annotations and not is_tokenised and not any(map(str.strip, texts)):
            texts = supplied(nid) if supplied else []
            parts = [document] * len(texts)
            if not texts:
                raise InputError(NO_TEXT.format(nid), name, document.sourceline)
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
        for number, (part, text) in enumerate(zip(parts, texts, strict=True)):
            yield Paragraph(
                nid, number, part.sourceline, text, len(annotations), mistakes[number], is_tokenised
            )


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
