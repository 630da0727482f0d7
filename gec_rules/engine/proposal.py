"""A rule's fix in the source's offsets, and what became of it."""

from dataclasses import dataclass, field
from math import exp
from typing import Literal, NamedTuple

from gec_rules.edit import Edit
from gec_rules.rules.choices import Site
from gec_rules.rules.declaration import Rule
from gec_rules.rules.fixes import Fix
from gec_rules.syntax.sentence import Sentence, Token

MOST_DOUBT, RIVAL_SHARE, LEAST_BUT_STYLE = 0.99, 0.4, 0.7
Status = Literal["applied", "overridden", "unsure"]
Span = tuple[int, int, str, str]  # start, end, replacement, error type


@dataclass(slots=True, eq=False)
class Proposal:
    rule: Rule
    fix: Fix
    spans: tuple[Span, ...]
    relies_on: frozenset[int]
    triggers: tuple[int, ...]
    confidence: float
    site: Site | None = None
    option: int = -1
    evidence: tuple[tuple[str, float], ...] = ()
    support: tuple[tuple[str, float], ...] = ()  # evidence from baselines
    lm_margin: float | None = None
    least_confidence: float = 0.0
    group: str = ""  # which forest and which slopes judge it
    other_reading: str | None = None  # how the words may be right as they stand
    terms: dict[str, float] = field(default_factory=dict)  # what the scale reads beside the forest
    rivals_confidence: float = 0.0  # that of the other fixes for this fault, if this is the best
    reader_shift: float = 0.0  # in log odds, from the confidence to the doubt
    alternatives: tuple["Proposal", ...] = ()
    grounds: tuple[str, ...] = ()
    status: Status = "unsure"
    overridden_by: "Proposal | None" = None
    follows: "Proposal | None" = None

    @property
    def changed(self) -> set[int]:
        return {index for start, end, _, _ in self.spans for index in range(start, end)}

    def changes_any(self, words: frozenset[int]) -> bool:
        return bool(words) and not words.isdisjoint(self.changed)

    @property
    def declared_confidence(self) -> float:
        return self.rule.confidence if self.fix.confidence is None else self.fix.confidence

    @property
    def doubt(self) -> float:
        """The chance that something is wrong here, whichever fix is right, in text that is mostly right."""
        if self.follows:
            return min(self.follows.doubt, self.declared_confidence)
        own = self.confidence
        if own >= MOST_DOUBT or not (self.rivals_confidence or self.reader_shift):
            return own
        # One word's spellings share one chance. Other rivals were each scaled as if it had none.
        pooled = min(
            MOST_DOUBT, own + self.rivals_confidence * (1 if self.is_respelling else RIVAL_SHARE * (1 - own))
        )
        return pooled / (pooled + (1 - pooled) * exp(-self.reader_shift))

    @property
    def is_style(self) -> bool:
        """A mark or a capital that many writers do without."""
        rule = self.rule
        return (
            rule.error_type in ("Punct", "Orth")
            and not rule.classes
            and self.declared_confidence < LEAST_BUT_STYLE
        )

    @property
    def is_respelling(self) -> bool:
        """The other rules have seen the word as this would spell it."""
        return self.rule.on == "spellings"

    @property
    def margin(self) -> float | None:
        """How much likelier the evidence finds the option than what was written, as a log ratio."""
        site = self.site
        return float(site.scores[self.option] - site.scores[site.choice.written]) if site else None

    def edits(self, words: list[str]) -> list[Edit]:
        name, reason, confidence = (
            self.rule.name,
            self.fix.reason or self.rule.reason,
            round(self.confidence, 3),
        )
        others = [own.spans[0] for own in self.alternatives if len(own.spans) == len(self.spans) == 1]
        return [
            Edit(
                start, end, text, kind, name, confidence, reason, " ".join(words[start:end]), self.evidence,
                alternatives=tuple(other[2] for other in others if other[:2] == (start, end)),
                grounds=self.grounds,
            )
            for start, end, text, kind in self.spans
        ]  # fmt: skip


class Look(NamedTuple):
    """A rule looked at some words, and had nothing to say or met an exception."""

    rule: Rule
    words: tuple[Token, ...]
    stopped_by: str | None


@dataclass(slots=True, eq=False)
class Analysis:
    """All that happened to one sentence. `looks` is None unless it was asked for."""

    sentence: Sentence
    protected: frozenset[int] = frozenset()
    looks: list[Look] | None = None
    proposals: list[Proposal] = field(default_factory=list)
    sites: list[Site] = field(default_factory=list)
    label: str = ""
    is_foreign: bool = False
    out_of_reach: frozenset[int] = frozenset()  # words whose choices a second pass leaves closed
