"""Gold edits, loaded once and scored against many times."""

import hashlib
import json
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property

from scorer.errors import InputError
from scorer.files.checks import require_same_length
from scorer.files.error_types import TypeSelection, type_names
from scorer.files.loading import GoldInput, SystemInput, load_gold, load_system
from scorer.files.m2 import Block
from scorer.files.records import SentenceScore
from scorer.files.system import System, first_edits, keep_edits
from scorer.measures.attribution import judge_edits
from scorer.measures.maxmatch import choose_annotators
from scorer.measures.options import Options
from scorer.measures.spans import score_spans
from scorer.statistics.result import Score, changes_as_flags


class Gold:
    """Gold edits from a path, from M2 text, or from blocks. `name` stands for them in messages."""

    def __init__(self, source: GoldInput, name: str | None = None) -> None:
        own_name, blocks = load_gold(source)
        self.name = name or own_name
        self.blocks = tuple(blocks)
        self._selected: dict[tuple[str, ...], tuple[TypeSelection, list[Block]]] = {}

    def __len__(self) -> int:
        return len(self.blocks)

    @cached_property
    def hash(self) -> str:
        """Of the sentences and edits, so that gzip, encoding and line ends do not change it."""
        return hashlib.sha256(json.dumps(self.blocks).encode()).hexdigest()[:12]

    def score(
        self,
        system: SystemInput,
        beta: float = 0.5,
        types: str | Iterable[str] | None = None,
        *,
        measure: str | None = None,
        max_unchanged_words: int = 2,
        ignore_whitespace_casing: bool = False,
        optional: bool = False,
        system_format: str | None = None,
    ) -> Score:
        """Score a path, text, lines, token lists, or blocks that hold the system's own edits.

        The measure is MaxMatch unless told, or detection by token for flags that make no corrected text.
        """
        loaded = load_system(system, self.blocks, system_format)
        options = Options(
            measure or ("token-detection" if loaded.only_detects() else "maxmatch"),
            float(beta),
            None if types is None else type_names(types),
            max_unchanged_words,
            ignore_whitespace_casing,
            optional,
        )
        options.check()
        require_same_length(self.blocks, self.name, loaded)
        if not options.types:
            return Score(
                _records(self.blocks, loaded, options), self.blocks, loaded, options, None, self.hash
            )
        selection, blocks = self._select(options.types)
        # An edit with no type, or a name of the system's own, might be of any type: it stays.
        loaded = loaded.keeping(lambda edit: bool(selection.name_for(edit)) or not selection.knows(edit.type))
        return Score(_records(blocks, loaded, options), blocks, loaded, options, selection, self.hash)

    def _select(self, names: tuple[str, ...]) -> tuple[TypeSelection, list[Block]]:
        if names not in self._selected:
            present = {edit.type for _, own in self.blocks for edits in own.values() for edit in edits}
            selection = TypeSelection(names, present - {""})
            self._selected[names] = selection, keep_edits(self.blocks, selection.name_for)
        return self._selected[names]


def _records(gold: Sequence[Block], system: System, options: Options) -> Iterable[SentenceScore]:
    if options.measure == "maxmatch":
        return _maxmatch_records(gold, system, options)
    if not options.measure.endswith("detection"):
        edits = (edit for _, own in system.blocks for edits in own.values() for edit in edits)
        if system.kind == "text" or not all(edit.corrections for edit in edits):
            cause = f"the {options.measure} measure needs edits with corrections: an M2 file or a run folder"
            raise InputError(cause, system.name)
    if system.kind != "text":
        return score_spans(gold, system.blocks, options, system.kind == "flags")
    aligned = list(_maxmatch_records(gold, system, options))
    records = score_spans(gold, changes_as_flags(gold, aligned), options, True)
    return (
        record._replace(system=(), changed=found.changed)
        for record, found in zip(records, aligned, strict=True)
    )


def _maxmatch_records(gold: Sequence[Block], system: System, options: Options) -> Iterator[SentenceScore]:
    outputs = system.outputs()
    choices = choose_annotators(gold, outputs, system, options)
    for block, own, output, choice in zip(gold, system.blocks, outputs, choices, strict=True):
        record = choice.best.record(output, options)
        if system.kind != "text" and (edits := first_edits(own)):
            record = record._replace(system=judge_edits(edits, own.tokens, block.tokens, output, choice.best))
        yield record
