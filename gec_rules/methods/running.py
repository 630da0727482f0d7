"""A method on a stream of sentences, with results as our own writers take them."""

import logging
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from gec_rules.edit import Edit
from gec_rules.engine.parsing import BATCH_SENTENCES, MAX_SENTENCE_TOKENS, trees_of
from gec_rules.engine.result import Result, edit_record
from gec_rules.formats.source import SourceSentence
from gec_rules.formats.text import with_characters
from gec_rules.methods.phrases import PhraseTable, load_table
from gec_rules.syntax.parser import Parser
from gec_rules.workers.ordered import Workers, batched, ordered_map

if TYPE_CHECKING:
    from gec_rules.methods.common.flag import Detector, Flag
    from gec_rules.methods.lattice import Converter

Outcome = TypeVar("Outcome")
# What a rule's log record has beyond the edit, for an edit that met no rival.
UNOPPOSED: dict[str, object] = {
    "margin": None, "lm_margin": None, "triggers": [], "applied": True, "status": "applied",
    "overridden_by": None, "follows": None,
}  # fmt: skip
# Beside our own rules, a phrase rule must have been seen twice, and be right more often than not.
LEAST_CONFIDENCE_AFTER_RULES = 0.5


def table_after_rules(path: str | Path, min_confidence: float | None = None) -> PhraseTable:
    return load_table(path).best(
        None, LEAST_CONFIDENCE_AFTER_RULES if min_confidence is None else min_confidence
    )


def with_phrases(result: Result, table: PhraseTable, keep_log: bool = False) -> Result:
    """The result, with the phrase rules' edits wherever they keep clear of those it has."""
    source = result.source
    edits = table.edits(source.words, [(edit.start, edit.end) for edit in result.edits])
    added = _fitted(source, edits)
    log = [edit_record(source, edit) | UNOPPOSED for edit in added if keep_log]
    merged = sorted(result.edits + added, key=lambda edit: (edit.start, edit.end))
    if source.raw and added and result.edits:  # edits that touch are spaced together
        merged = _fitted(source, merged)
    return replace(result, edits=merged, log=result.log + log)


def _fitted(source: SourceSentence, edits: list[Edit]) -> list[Edit]:
    """In plain text, edits get their characters, and leave code, addresses and markup alone."""
    raw = source.raw
    if raw is None:
        return edits
    free = [own for own in edits if not any(word.verbatim for word in raw.words[own.start : own.end])]
    return [edit for edit in with_characters(raw, free) if edit.characters]


@dataclass
class PhraseTask:
    table: PhraseTable

    def __call__(self, sources: list[SourceSentence]) -> list[Result]:
        return [with_phrases(Result(source, [], None, []), self.table) for source in sources]


@dataclass
class LatticeTask:
    converter: "Converter"
    parser: Parser
    reparse: bool = False
    min_confidence: float | None = None

    def __call__(self, sources: list[SourceSentence]) -> list[Result]:
        trees = trees_of(sources, self.parser, self.reparse)
        return [
            Result(source, _fitted(source, edits), tree, [])
            for source, tree, edits in zip(
                sources, trees, self.converter.edits(trees, self.min_confidence), strict=True
            )
        ]


@dataclass
class DetectionTask:
    detector: "Detector"
    parser: Parser
    reparse: bool = False

    def __call__(self, sources: list[SourceSentence]) -> list[tuple[SourceSentence, list["Flag"]]]:
        flags = self.detector.detect(trees_of(sources, self.parser, self.reparse))
        return list(zip(sources, flags, strict=True))


def run_task(
    task: Callable[[list[SourceSentence]], Sequence[Outcome]],
    sources: Iterable[SourceSentence],
    workers: Workers = 1,
    name: str = "<text>",
) -> Iterator[Outcome]:
    def checked(source: SourceSentence) -> SourceSentence:
        if len(source.words) > MAX_SENTENCE_TOKENS and not isinstance(task, PhraseTask):
            message = "%s:%d: a sentence of %d tokens is over the limit of %d, and is skipped"
            logging.getLogger("gec_rules").warning(
                message, name, source.line, len(source.words), MAX_SENTENCE_TOKENS
            )
        return source

    for batch in ordered_map(task, batched(map(checked, sources), BATCH_SENTENCES), workers):
        yield from batch
