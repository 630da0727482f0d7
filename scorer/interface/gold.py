"""Gold edits, loaded once and scored against many times."""

import hashlib
import json
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import cast

from scorer.errors import InputError
from scorer.files.checks import find_warnings, require_same_length
from scorer.files.error_types import Naming, type_names
from scorer.files.loading import GoldInput, SystemInput, load_gold, load_system
from scorer.files.m2 import Block, GoldEdit
from scorer.files.records import SentenceScore
from scorer.files.references import load_references, references_in
from scorer.files.selection import Selection
from scorer.files.system import System, first_edits, keep_edits
from scorer.measures.attribution import judge_by_other_edits
from scorer.measures.edit_types import gold_type, with_types
from scorer.measures.gleu import Gleu, gleu
from scorer.measures.options import Options
from scorer.measures.scoring import score_sentences
from scorer.statistics.result import Inputs, Score


class Gold:
    """Gold edits from a path, from M2 text, or from blocks. `name` stands for them in messages.

    With `references`, `source` is the uncorrected text and each reference a corrected version of it.
    What needs a parser is left to a subclass, in `extract_edits`, `extractor` and `classify`.
    """

    def __init__(
        self,
        source: GoldInput | SystemInput,
        name: str | None = None,
        *,
        references: Iterable[SystemInput] | None = None,
    ) -> None:
        self.references: list[System] = []
        if references is None:
            own_name, blocks = load_gold(cast(GoldInput, source))
        else:
            own_name, blocks, self.references = load_references(source, references)
        self.name = name or own_name
        self.sources = [block.tokens for block in blocks]
        self._given = tuple(blocks)
        self._selected: dict[tuple[object, ...], tuple[Selection, Sequence[Block]]] = {}

    def __len__(self) -> int:
        return len(self._given)

    @cached_property
    def blocks(self) -> tuple[Block, ...]:
        if not self.references:
            return self._given
        edits = zip(*map(self.extract_edits, self.references), strict=True)
        return tuple(
            Block(tokens, dict(enumerate(own))) for tokens, own in zip(self.sources, edits, strict=True)
        )

    @cached_property
    def hash(self) -> str:
        """Of the sentences and edits, so that gzip, encoding and line ends do not change it."""
        content = [*self._given, *(reference.outputs() for reference in self.references)]
        return hashlib.sha256(json.dumps(content).encode()).hexdigest()[:12]

    @cached_property
    def naming(self) -> Naming:
        return Naming({edit.type for _, own in self.blocks for edits in own.values() for edit in edits})

    @cached_property
    def warnings(self) -> list[str]:
        """Reasons to doubt that the references belong with the source."""
        return [warning for reference in self.references for warning in find_warnings(self._given, reference)]

    def extract_edits(self, system: System) -> list[tuple[GoldEdit, ...]]:
        """ERRANT's edits from each source to the system's output."""
        raise InputError("ERRANT needs a parser, which scorer.Gold lacks; use gec_rules.ParsingGold")

    def extractor(self) -> dict[str, str]:
        """The versions behind `extract_edits`, for the signature."""
        return {}

    def classify(self, blocks: Sequence[Block], split: bool) -> Sequence[Block]:
        """The blocks with a type on each edit that has none; with `split`, cut into single errors first."""
        return blocks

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
        without: str | Iterable[str] | None = None,
        size: str | None = None,
        typed: bool = False,
    ) -> Score:
        """Score a path, text, lines, token lists, or blocks that hold the system's own edits.

        The measure is MaxMatch unless told, or detection by token for flags that make no corrected text.
        `typed` asks for precision by type even where the system names no types.
        """
        loaded = self.load(system, system_format)
        options = Options(
            measure or ("token-detection" if loaded.only_detects() else "maxmatch"),
            float(beta),
            None if types is None else type_names(types),
            max_unchanged_words,
            ignore_whitespace_casing,
            optional,
            None if without is None else type_names(without),
            size,
        )
        options.check()
        if self.references and options.measure == "gleu" and not (typed or options.selects):
            inputs = Inputs(self._given, loaded, loaded, loaded, Selection(Naming(())))
            return Score(None, inputs, options, options.signature(self.hash), gleu=self._gleu(loaded))

        selection, blocks = self._select(options)
        if options.measure == "errant":
            edits, by_type = self._by_errant(loaded, options)
            counted = edits
            sentences = _with_own_verdicts(by_type, loaded)
        else:
            edits, counted = self._typed_and_counted(loaded, options, typed)
            by_type = sentences = score_sentences(blocks, counted, options)
            if typed and counted is not edits:
                by_type = score_sentences(blocks, edits, options)
        tools = self.extractor() if self.references or options.measure == "errant" else {}
        return Score(
            sentences,
            Inputs(blocks, loaded, counted, edits, selection),
            options,
            options.signature(self.hash, tools),
            by_type if typed or counted.kind != "text" else None,
            self._gleu(counted, blocks) if options.measure == "gleu" else None,
        )

    def load(self, system: SystemInput, system_format: str | None = None) -> System:
        """Read and check a system now, to score it later."""
        loaded = load_system(system, self._given, system_format)
        require_same_length(self._given, self.name, loaded)
        return loaded

    def _select(self, options: Options) -> tuple[Selection, Sequence[Block]]:
        key = (options.types or (), options.without or (), options.size)
        if key not in self._selected:
            selection = Selection(self.naming, *key)
            blocks = keep_edits(self.blocks, selection.keeps_gold) if options.selects else self.blocks
            self._selected[key] = selection, blocks
        return self._selected[key]

    def _typed_and_counted(self, system: System, options: Options, typed: bool) -> tuple[System, System]:
        """The edits that count: with their types, and in the form in which the system gave them."""
        if not (typed or options.selects):
            return system, system
        keeps = self._select(options)[0].keeps
        if not options.aligns and system.kind != "text":  # these measures take edits and types as given
            return (system.keeping(keeps),) * 2

        def has_type(edit: GoldEdit) -> object:
            # A broad name such as Mec is enough to select by, but not to find a row among ERRANT's.
            return self.naming.knows(edit.type) if options.selects else self.naming.translated(edit)

        # No edit may be excused yet, or it would be missing from the text that is scored.
        aligning = Options(beta=options.beta, max_unchanged_words=options.max_unchanged_words)
        sentences = score_sentences(self.blocks, system, aligning)
        edits = with_types(system, self.blocks, sentences, has_type, self.classify).keeping(keeps)
        return edits, system.reduced_to(edits) if options.selects else system

    def _by_errant(self, system: System, options: Options) -> tuple[System, list[SentenceScore]]:
        edits: Iterable[tuple[GoldEdit, ...]] = self.extract_edits(system)
        if options.types:
            sentences = score_sentences(self.blocks, self._as_system(system.name, edits), options)
            edits = (
                tuple(
                    edit._replace(type=gold_type(edit, own)) if right else edit for edit, right in own.system
                )
                for own in sentences
            )
        selection, blocks = self._select(options)
        counted = self._as_system(system.name, edits).keeping(selection.keeps)
        return counted, score_sentences(blocks, counted, options)

    def _as_system(self, name: str, edits: Iterable[tuple[GoldEdit, ...]]) -> System:
        blocks = [Block(tokens, {0: own}) for tokens, own in zip(self.sources, edits, strict=True)]
        return System(name, "edits", blocks)

    def _gleu(self, system: System, blocks: Sequence[Block] | None = None) -> Gleu:
        if blocks is None:
            texts = zip(*(reference.outputs() for reference in self.references), strict=True)
            return gleu(self.sources, system.outputs(), list(texts))
        return gleu(self.sources, system.outputs(), list(map(references_in, blocks)))


def _with_own_verdicts(sentences: list[SentenceScore], own: System) -> list[SentenceScore]:
    """ERRANT cuts the edits anew, but the table by rule is of the system's own."""
    if own.kind == "text":
        return [sentence._replace(system=()) for sentence in sentences]
    return [
        sentence._replace(system=judge_by_other_edits(first_edits(block), sentence.system))
        for sentence, block in zip(sentences, own.blocks, strict=True)
    ]
