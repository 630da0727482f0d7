"""A system's score: records for each sentence first, and everything else summed from them when asked."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any

from scorer.files.checks import find_warnings
from scorer.files.counts import Counts
from scorer.files.error_types import TypeSelection
from scorer.files.m2 import Block, GoldEdit
from scorer.files.records import SentenceScore
from scorer.files.system import System
from scorer.measures.options import Options
from scorer.measures.spans import score_spans
from scorer.statistics import breakdown
from scorer.statistics.breakdown import Row

FORMAT_VERSION = 1
DETECTION_LEVELS = ("sentence", "token", "span")


class Score:
    """What `Gold.score` returns."""

    def __init__(
        self,
        sentences: Iterable[SentenceScore],
        gold: Sequence[Block],
        system: System,
        options: Options,
        selection: TypeSelection | None,
        gold_hash: str,
    ) -> None:
        self.sentences = tuple(sentences)
        self.options = options
        self.signature = options.signature(gold_hash)
        self.edits_known = system.kind != "text"
        self.counts = _total(self.sentences)
        self.correct, self.proposed, self.gold = self.counts
        self.precision, self.recall = self.counts.precision, self.counts.recall
        self.beta = options.beta
        self.f = self.counts.f(self.beta)
        self._gold, self._system, self._selection = gold, system, selection

    def __repr__(self) -> str:
        return f"Score(correct={self.correct}, proposed={self.proposed}, gold={self.gold}, f={self.f:.4f})"

    @cached_property
    def by_type(self) -> dict[str, Row]:
        return breakdown.by_type(self.sentences, self._selection)

    @cached_property
    def by_rule(self) -> dict[str, Row]:
        """Empty unless the system's own edits are known."""
        return breakdown.by_rule(self.sentences)

    @cached_property
    def detection(self) -> dict[str, Counts]:
        """Counts by sentence, token and span, each with its own choice of annotators."""
        marked = self._system.blocks if self.edits_known else changes_as_flags(self._gold, self.sentences)
        counts = {}
        for level in DETECTION_LEVELS:
            options = self.options._replace(measure=f"{level}-detection")
            if options == self.options:
                counts[level] = self.counts
            else:
                counts[level] = _total(score_spans(self._gold, marked, options, self._system.kind != "edits"))
        return counts

    @cached_property
    def warnings(self) -> list[str]:
        """Reasons to doubt that the system's output belongs with this gold."""
        warnings = find_warnings(self._gold, self._system)
        if self._selection and not any(any(block.annotators.values()) for block in self._gold):
            warnings.append(f"the gold has no edit of the types {', '.join(self._selection.names)}")
        return warnings

    def to_dict(self, sentences: bool = False) -> dict[str, Any]:
        """Plain data for JSON, with each sentence's record if asked."""
        result = {
            "version": FORMAT_VERSION,
            "signature": self.signature,
            "measure": self.options.measure,
            "beta": self.beta,
            **self.counts.to_dict(self.beta),
            "detection": {level: counts.to_dict(self.beta) for level, counts in self.detection.items()},
            "by_type": {
                name: {
                    **row._asdict(),
                    "precision": row.precision,
                    "recall": row.recall,
                    "f": row.f(self.beta),
                }
                for name, row in self.by_type.items()
            },
            "by_rule": {
                name: {"correct": row.correct, "proposed": row.proposed, "precision": row.precision}
                for name, row in self.by_rule.items()
            },
            "warnings": self.warnings,
        }
        if sentences:
            result["sentences"] = [
                {"sentence": index, **record.to_dict()} for index, record in enumerate(self.sentences)
            ]
        return result


def changes_as_flags(gold: Sequence[Block], sentences: Iterable[SentenceScore]) -> list[Block]:
    """Corrected text as the spans it changed, to be scored for detection."""
    return [
        Block(block.tokens, {0: tuple(GoldEdit(start, end, (), "") for start, end in sentence.changed)})
        for block, sentence in zip(gold, sentences, strict=True)
    ]


def _total(sentences: Iterable[SentenceScore]) -> Counts:
    return Counts(*map(sum, zip(*(sentence.counts for sentence in sentences), strict=True)))
