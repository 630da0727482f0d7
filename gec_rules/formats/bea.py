"""BEA-2019's JSON: on each line, an essay's `text` and its `edits` by character."""

import re
from collections.abc import Iterable, Iterator
from typing import Any

from gec_rules.formats.character_edits import Mistake, Paragraph, sentences_in
from gec_rules.formats.documents.json_lines import record_of
from gec_rules.formats.source import SourceSentence
from gec_rules.syntax.tokenizer import Tokenizer
from scorer.errors import InputError

SHAPE = 'expected "text" and "edits", such as {"text": "A apple.", "edits": [[0, [[0, 1, "An"]]]]}'
UNTYPED = "NA"


def read(lines: Iterable[str], name: str, tokenizer: Tokenizer | None = None) -> Iterator[SourceSentence]:
    return sentences_in(paragraphs(lines, name), tokenizer or Tokenizer())


def paragraphs(lines: Iterable[str], name: str) -> Iterator[Paragraph]:
    for line_number, line in enumerate(lines, 1):
        if not line.strip():
            continue
        record = record_of(line, name, line_number)
        text, edits = record.get("text"), record.get("edits", [])
        try:
            mistakes = [
                _mistake(annotator, *edit) for annotator, (_, own) in enumerate(edits) for edit in own
            ]
            parts = list(re.finditer(r"[^\r\n]*\S[^\r\n]*", text))  # type: ignore[arg-type]
        except (TypeError, ValueError):
            raise InputError(SHAPE, name, line_number) from None
        for own in mistakes:
            if not 0 <= own.start <= own.end <= len(record["text"]):
                raise InputError(f"the edit {own.start} {own.end} lies outside its text", name, line_number)
        essay = str(record.get("id", line_number))
        for number, part in enumerate(parts):
            start, end = part.span()
            inside = [
                own._replace(start=own.start - start, end=own.end - start)
                for own in mistakes
                if start <= own.start and own.end <= end
            ]
            yield Paragraph(essay, number, line_number, part[0], len(edits), inside)


def _mistake(annotator: int, start: Any, end: Any, correction: Any, kind: Any = UNTYPED) -> Mistake:
    """FCE's files add a type. A correction of null marks an error that was not corrected."""
    if not (isinstance(start, int) and isinstance(end, int) and isinstance(correction, str | None)):
        raise TypeError
    return Mistake(annotator, start, end, "UNK" if correction is None else str(kind), correction)
