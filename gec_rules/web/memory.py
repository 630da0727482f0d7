"""Recent sentences' analyses, so that a keystroke or a click does not parse the whole essay again."""

from collections import OrderedDict
from collections.abc import Sequence
from dataclasses import dataclass

from gec_rules.corrector import Corrector
from gec_rules.engine.proposal import Analysis, Proposal
from gec_rules.formats.source import SourceSentence
from gec_rules.syntax.tree import Tree

MAX_REMEMBERED_TOKENS = 40_000
Spelling = tuple[tuple[str, bool], ...]


@dataclass(slots=True)
class Reading:
    """`offered` keeps each first-round proposal's confidence as it was before any feedback."""

    analysis: Analysis
    offered: dict[Proposal, float]

    @property
    def tree(self) -> Tree:
        return self.analysis.sentence.tree


class Memory:
    def __init__(self, corrector: Corrector) -> None:
        self._corrector = corrector
        self._readings: OrderedDict[Spelling, Reading | None] = OrderedDict()
        self._tokens = 0

    def readings(self, sources: Sequence[SourceSentence]) -> list[Reading | None]:
        """None for a sentence that is too long to check."""
        spellings = [_spelling(source) for source in sources]
        unseen = {
            own: source for own, source in zip(spellings, sources, strict=True) if own not in self._readings
        }
        analyses = self._corrector.analyse(list(unseen.values())) if unseen else []
        for spelling, analysis in zip(unseen, analyses, strict=True):
            self._readings[spelling] = _reading(analysis) if analysis else None
            self._tokens += len(spelling)
        for spelling in spellings:
            self._readings.move_to_end(spelling)
        found = [self._readings[spelling] for spelling in spellings]
        while self._tokens > MAX_REMEMBERED_TOKENS:
            self._tokens -= len(self._readings.popitem(last=False)[0])
        return found


def _spelling(source: SourceSentence) -> Spelling:
    assert source.raw
    return tuple((word.text, word.verbatim) for word in source.raw.words)


def _reading(analysis: Analysis) -> Reading:
    analysis.sites = []  # most of an analysis's size; a proposal keeps the site that it came from
    return Reading(analysis, {own: own.confidence for own in analysis.proposals if not own.follows})
