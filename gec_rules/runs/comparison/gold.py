"""A gold that can parse, and so can score by ERRANT and give any system's edits a type."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from scorer.files.loading import GoldInput, SystemInput
from scorer.files.m2 import Block, GoldEdit
from scorer.files.system import System, first_edits
from scorer.interface.gold import Gold

if TYPE_CHECKING:
    from gec_rules.runs.comparison.classifier import Classifier
    from gec_rules.runs.comparison.errant_edits import Errant


class ParsingGold(Gold):
    """`parser` is the spaCy pipeline for ERRANT, by name or folder. Nothing loads until a score needs it."""

    def __init__(
        self,
        source: GoldInput | SystemInput,
        name: str | None = None,
        *,
        references: Iterable[SystemInput] | None = None,
        parser: str | Path | None = None,
    ) -> None:
        super().__init__(source, name, references=references)
        self._parser = parser

    @cached_property
    def _errant(self) -> "Errant":
        from gec_rules.runs.comparison.errant_edits import Errant

        return Errant(self.sources, self._parser)

    @cached_property
    def _classifier(self) -> "Classifier":
        from gec_rules.runs.comparison.classifier import Classifier

        return Classifier(self.naming)

    def extract_edits(self, system: System) -> list[tuple[GoldEdit, ...]]:
        return self._errant.edits(system)

    def extractor(self) -> dict[str, str]:
        return self._errant.versions

    def classify(self, blocks: Sequence[Block], split: bool) -> Sequence[Block]:
        if all(edit.type for block in blocks for edit in first_edits(block)):
            return blocks
        return self._classifier.classify(blocks, split)
