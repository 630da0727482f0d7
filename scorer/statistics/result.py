"""A system's score: records for each sentence first, and everything else summed from them when asked."""

import math
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any, NamedTuple

from scorer.files.checks import disorder_warning, find_warnings, type_warnings
from scorer.files.counts import Counts
from scorer.files.m2 import Block
from scorer.files.records import SentenceScore
from scorer.files.selection import Selection
from scorer.files.system import System, first_edits
from scorer.measures.gleu import Gleu
from scorer.measures.options import Options
from scorer.measures.scoring import changes_as_flags
from scorer.measures.spans import score_spans
from scorer.statistics import breakdown
from scorer.statistics.breakdown import Row, Tallies

FORMAT_VERSION = 1
DETECTION_LEVELS = ("sentence", "token", "span")


class Inputs(NamedTuple):
    """The gold that counts; the system as handed in, as counted, and with such types as it was given."""

    gold: Sequence[Block]
    given: System
    counted: System
    typed: System
    selection: Selection


class Score:
    """What `Gold.score` returns. `value` is GLEU under that measure, and otherwise F.

    Under GLEU the counts are MaxMatch's. With references and no gold edits, precision, recall and F are NaN.
    `typed` has the sentences again with a type on each of the system's edits, if those are known.
    """

    def __init__(
        self,
        sentences: Sequence[SentenceScore] | None,
        inputs: Inputs,
        options: Options,
        signature: str,
        typed: Sequence[SentenceScore] | None = None,
        gleu: Gleu | None = None,
    ) -> None:
        self.sentences, self.typed = tuple(sentences or ()), typed
        self.options, self.signature, self.beta = options, signature, options.beta
        self.edits_known = inputs.given.kind != "text" and sentences is not None
        self.counts = _total(self.sentences)
        self.correct, self.proposed, self.gold = self.counts
        measures = self.counts.precision, self.counts.recall, self.counts.f(self.beta)
        self.precision, self.recall, self.f = measures if self.sentences else (math.nan,) * 3
        self.gleu, self.gleu_details = gleu.mean if gleu else None, gleu
        self.value = gleu.mean if gleu else self.f
        self.inputs = inputs

    def __repr__(self) -> str:
        if self.gleu is not None:
            return f"Score(gleu={self.gleu:.6f})"
        return f"Score(correct={self.correct}, proposed={self.proposed}, gold={self.gold}, f={self.f:.4f})"

    @cached_property
    def by_type(self) -> dict[str, Row]:
        return self.by_category(None)

    def by_category(self, level: int | None) -> dict[str, Row]:
        """By operation (level 1), by type (2), or by both (3)."""
        return breakdown.summed(self.type_tallies(level))

    def type_tallies(self, level: int | None) -> Tallies:
        return breakdown.type_tallies(self.typed or self.sentences, self.inputs.selection, level)

    @cached_property
    def by_rule(self) -> dict[str, Row]:
        """Empty unless the system's own edits are known."""
        return breakdown.by_rule(self.sentences)

    @cached_property
    def detection(self) -> dict[str, Counts]:
        """Counts by sentence, token and span, each with its own choice of annotators."""
        if not self.sentences:
            return {}
        gold, system = self.inputs.gold, self.inputs.counted
        marked = changes_as_flags(gold, self.sentences) if system.kind == "text" else system.blocks
        counts = {}
        for level in DETECTION_LEVELS:
            options = self.options._replace(measure=f"{level}-detection")
            if options == self.options:
                counts[level] = self.counts
            else:
                counts[level] = _total(score_spans(gold, marked, options, system.kind != "edits"))
        return counts

    @cached_property
    def warnings(self) -> list[str]:
        """Reasons to doubt the score, or that the system's output belongs with this gold."""
        gold, given, counted, typed, selection = self.inputs
        warnings = find_warnings(gold, given)
        if selection.types and not any(any(block.annotators.values()) for block in gold):
            warnings.append(f"the gold has no edit of the types {', '.join(selection.types)}")
        elif selection.types and given.kind == "text" and (untyped := _count_untyped(typed)):
            warnings.append(
                f"{given.name}: wrong edits with no type count whichever types are chosen, and there are "
                f"{untyped}; gec_rules.ParsingGold gives them types"
            )
        if self.options.measure == "span-typed":
            warnings += type_warnings(selection.naming.present, counted)
        if self.options.measure == "maxmatch":
            for index, sentence in enumerate(self.sentences):
                if warning := disorder_warning([edit for edit, found in sentence.gold if found], index):
                    return [*warnings, warning]
        return warnings

    def totals(self) -> dict[str, float]:
        counts = self.counts.to_dict(self.beta) if self.sentences else {}
        gleu = self.gleu_details
        return ({"gleu": gleu.mean, "gleu_deviation": gleu.deviation} if gleu else {}) | counts

    def to_dict(self, sentences: bool = False, level: int | None = None) -> dict[str, Any]:
        """Plain data for JSON, with each sentence's record if asked. `level` is that of `by_category`."""
        result = {
            "version": FORMAT_VERSION,
            "signature": self.signature,
            "measure": self.options.measure,
            "beta": self.beta,
            **self.totals(),
            "detection": {unit: counts.to_dict(self.beta) for unit, counts in self.detection.items()},
            "by_type": {name: row.to_dict(self.beta) for name, row in self.by_category(level).items()},
            "by_rule": {
                name: {"correct": row.correct, "proposed": row.proposed, "precision": row.precision}
                for name, row in self.by_rule.items()
            },
            "warnings": self.warnings,
        }
        if sentences:
            result["sentences"] = list(map(self._sentence_dict, range(len(self.inputs.gold))))
        return result

    def _sentence_dict(self, index: int) -> dict[str, Any]:
        gleu = {"gleu": self.gleu_details.of_sentence(index)} if self.gleu_details else {}
        return {"sentence": index, **gleu, **(self.sentences[index].to_dict() if self.sentences else {})}


def _count_untyped(system: System) -> int:
    return sum(not edit.type for block in system.blocks for edit in first_edits(block))


def _total(sentences: Iterable[SentenceScore]) -> Counts:
    return Counts(*map(sum, zip(*(sentence.counts for sentence in sentences), strict=True)))
