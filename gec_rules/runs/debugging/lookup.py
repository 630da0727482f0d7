"""Finding the sentence that the user wants explained."""

import os

from gec_rules.corrector import Corrector
from gec_rules.formats.detection import detect_format
from gec_rules.formats.reading import read_sentences, with_annotations
from gec_rules.formats.source import SourceSentence
from scorer.errors import InputError


def typed_sentences(corrector: Corrector, text: str, whole: bool) -> list[SourceSentence]:
    """Text from the command line, tokenised or not. With `whole`, it must be one sentence."""
    if "." in text.strip(".") and os.path.isfile(text):  # noqa: PTH113 - Path.is_file raises on a long sentence
        raise InputError("is a file; add the id or number of the sentence to explain", text)
    if detect_format([text]) == "tokens":
        return [SourceSentence(0, text.split())]
    sentences = [source for source in corrector.read_text(text) if source.words]
    if not sentences or (whole and len(sentences) > 1):
        raise InputError(f"expected one sentence, found {len(sentences)} in {text[:60]!r}")
    return sentences


def sentence_in_file(path: str, format: str | None, gold: str | None, wanted: str) -> SourceSentence:
    sentences, last = read_sentences(path, format), None
    for last in with_annotations(sentences, gold) if gold else sentences:
        if wanted in (last.id, str(last.number)):
            return last
    raise InputError(f"has no sentence {wanted}" + (f"; its last is {last.id}" if last else ""), path)
