"""Results in each output format, as a stream of text."""

import json
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import Any

from gec_rules.engine.result import Result, edit_record
from gec_rules.formats.source import SourceSentence
from gec_rules.formats.text import corrected_text
from scorer.files.m2 import format_block

_encode = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode


def json_line(record: dict[str, Any]) -> str:
    return _encode(record) + "\n"


def as_tokens(result: Result) -> str:
    return " ".join(result.words) + "\n"


def as_text(result: Result) -> str:
    raw = result.source.raw
    return corrected_text(raw.written, result.edits, raw.offset) if raw else as_tokens(result)


def as_m2(result: Result) -> str:
    return format_block(result.block)


def as_ann(result: Result) -> str:
    from gec_rules.formats.ann import format_annotation

    return format_annotation(result.source.place, result.block.annotators) if result.edits else ""


def as_jsonl(result: Result) -> str:
    return "".join(json_line(edit_record(result.source, edit)) for edit in result.edits)


def as_diff(result: Result) -> str:
    """Each changed sentence before and after, under a line that names its rules."""
    if not result.edits:
        return ""
    source = result.source
    before, after = (source.raw.written if source.raw else " ".join(source.words)), as_text(result)
    rules = ", ".join(dict.fromkeys(edit.rule for edit in result.edits))
    heading = f"@@ line {source.line}, sentence {source.id} @@ {rules}"
    return f"{heading}\n-{' '.join(before.split())}\n+{' '.join(after.split())}\n"


WRITERS = {"text": as_text, "m2": as_m2, "ann": as_ann, "jsonl": as_jsonl, "diff": as_diff}


def write_results(results: Iterable[Result], to: str) -> Iterator[str]:
    if to == "text":
        return _texts(results)
    return (WRITERS[to](result) for result in results if not result.source.is_filler)


def _texts(results: Iterable[Result]) -> Iterator[str]:
    """A table's cell that gains its separator gains quotation marks too."""
    for separator, group in groupby(results, _separator):
        if separator is None:
            yield from map(as_text, group)
            continue
        from gec_rules.formats.documents.table import quoted

        cell = list(group)
        old, new = (
            "".join(own.source.raw.written for own in cell if own.source.raw),
            "".join(map(as_text, cell)),
        )
        yield quoted(new) if separator in new and separator not in old else new


def _separator(result: Result) -> str | None:
    raw = result.source.raw
    return raw.prose.separator if raw and raw.prose else None


def write_word(results: Iterable[Result], original: bytes | None, name: str) -> bytes:
    """The edits as tracked changes: to the document that was read, or else to a new one of the text."""
    from gec_rules.formats.word.tracking import Change, new_document, with_tracked_changes

    texts, changes = [], []
    for result in results:
        texts.append(result.source.raw.written if result.source.raw else "")
        changes += [Change(*edit.characters, edit.reason) for edit in result.edits if edit.characters]
    return (
        with_tracked_changes(original, changes, name) if original else new_document("".join(texts), changes)
    )


def write_annotations(sentences: Iterable[SourceSentence], to: str) -> Iterator[str]:
    from gec_rules.formats import ann, sgml

    if to == "sgml":
        return sgml.write(sentences)
    if to == "ann":
        return (ann.format_annotation(source.place, source.annotators) for source in sentences)
    return (format_block(source.block) for source in sentences)
