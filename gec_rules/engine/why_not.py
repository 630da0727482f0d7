"""Why a wanted edit was not made, read from the record of the rules that really ran."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from gec_rules.edit import ERROR_TYPES, trimmed
from gec_rules.engine.edit_types import likely_types, our_type
from gec_rules.engine.proposal import Analysis, Proposal
from gec_rules.engine.proposing import option_proposal
from gec_rules.engine.wanted import Wanted, wanted_edits
from gec_rules.formats.source import SourceSentence
from scorer.files.m2 import GoldEdit

CAUSES = {
    "no-rule": "no rule covers this",
    "stopped": "a condition or an exception stopped the rule",
    "unsure": "its confidence fell short",
    "overridden": "another edit won",
    "made": "the edit was made",
    "skipped": "the sentence is empty, too long or not English",
}
# These belong to the word before the gap as much as to the one after.
AFTER_A_WORD = {"Punct", "Npos", "V0", "Pron", "Orth"}
Gist = tuple[int, int, tuple[str, ...]]


class WhyNot(NamedTuple):
    """`cause` is a key of `CAUSES`. An edit is uncovered unless some rule proposed it."""

    cause: str
    rule: str | None = None
    detail: str = ""
    is_proposed: bool = False

    def __str__(self) -> str:
        return ": ".join(filter(None, (CAUSES[self.cause], self.rule, self.detail)))


def fate_of(proposal: Proposal, threshold: float) -> WhyNot:
    name, model = proposal.rule.name, proposal.rule.model
    if proposal.status == "applied":
        return WhyNot("made", name, "", True)
    if rival := proposal.overridden_by:
        return WhyNot("overridden", name, f"lost to {rival.rule.name}", True)
    if proposal.status == "overridden":
        return WhyNot("overridden", name, "its result would break a sure rule", True)
    if proposal.confidence >= threshold:  # only a reader's measure can have stopped it
        bar = max(threshold, model.reader_bar if model else 0)
        detail = f"a reader's doubt, {proposal.doubt:.2f}, is under {bar:.2f}"
        return WhyNot(
            "unsure", name, "to a reader it is a matter of style" if proposal.is_style else detail, True
        )
    return WhyNot("unsure", name, f"{proposal.confidence:.2f} is under {threshold:.2f}", True)


@dataclass
class Inquiry:
    """`words` are the source's: those of the analysis may be respelt. The analysis must be traced."""

    words: list[str]
    analysis: Analysis
    threshold: float

    def why_not(self, wanted: Wanted, gold_type: str = "") -> WhyNot:
        """The cause nearest to success, since that is the one to mend."""
        if self.analysis.is_foreign:
            return WhyNot("skipped")
        target = start, end, _ = gist(self.words, *wanted)
        proposals = self.analysis.proposals
        if same := [proposal for proposal in proposals if target in self._readings(proposal)]:
            nearest = min(same, key=lambda own: (own.status != "applied", -own.confidence))
            return fate_of(nearest, self.threshold)
        for proposal in proposals:
            for first, last, text, _ in proposal.spans if proposal.status == "applied" else ():
                if (first, last) == (start, end) or max(first, start) < min(last, end):
                    detail = f"it wrote {text!r}" if text else "it deleted this"
                    return WhyNot("overridden", proposal.rule.name, detail)
        for option in _unproposed_options(self.analysis, start, end):
            if target in self._readings(option):
                detail = f"the evidence gives it a margin of {option.margin:.1f}"
                return WhyNot("unsure", option.rule.name, detail)
        return next(self.stops(wanted, gold_type), WhyNot("no-rule"))

    def stops(self, wanted: Wanted, gold_type: str = "") -> Iterator[WhyNot]:
        """The exceptions met at this place by rules of the wanted edit's kind, and by users' own kinds."""
        start, end, new = gist(self.words, *wanted)
        old = self.words[start:end]
        types = likely_types(old, new) | {our_type(gold_type, old, new)}
        for rule, seen, stopped_by in self.analysis.looks or ():
            kind = rule.error_type
            also_chooses_number = bool(rule.classes) and kind == "ArtOrDet" and "Nn" in types
            if stopped_by and (kind in types or kind not in ERROR_TYPES or also_chooses_number):
                first = start - (start == end and kind in AFTER_A_WORD)
                if any(first <= word.index < max(end, start + 1) for word in seen):
                    yield WhyNot("stopped", rule.name, stopped_by)

    def _readings(self, proposal: Proposal) -> set[Gist]:
        """Each of a proposal's edits, all of them as one, and that one cut up word by word."""
        start, end = proposal.spans[0][0], proposal.spans[-1][1]
        old = self.words[start:end]
        new = old[:]
        for first, last, text, _ in reversed(proposal.spans):
            new[first - start : last - start] = text.split()
        edits = [*(span[:3] for span in proposal.spans), (start, end, " ".join(new))]
        if max(len(old), len(new)) > 1 and not proposal.rule.classes:
            edits += [(start + first, start + last, text) for first, last, text in wanted_edits(old, new)]
        return {gist(self.words, *edit) for edit in edits}


def gist(words: list[str], start: int, end: int, text: str) -> Gist:
    """An edit without the words that it leaves as they are. Case counts only where nothing else changes."""
    found = first, last, new = trimmed(words, start, end, text)
    if first < last or new:
        return found
    pairs = list(zip(range(start, end), text.split(), strict=True))
    changed = [at for at, word in pairs if word != words[at]] or [start]
    return changed[0], changed[-1] + 1, tuple(word for at, word in pairs if changed[0] <= at <= changed[-1])


def gold_causes(
    source: SourceSentence, analysis: Analysis | None, threshold: float
) -> dict[GoldEdit, WhyNot]:
    """For each gold edit, the cause of whichever accepted correction came nearest."""
    edits = [edit for own in source.annotators.values() for edit in own]
    if analysis is None:
        return dict.fromkeys(edits, WhyNot("skipped"))
    inquiry = Inquiry(source.words, analysis, threshold)
    return {
        edit: max(
            (inquiry.why_not((edit.start, edit.end, text), edit.type) for text in edit.corrections),
            key=lambda found: (found.is_proposed, list(CAUSES).index(found.cause)),
        )
        for edit in edits
    }


def _unproposed_options(analysis: Analysis, start: int, end: int) -> Iterator[Proposal]:
    """Those with fewest changes first: the wanted edit alone, before it with others."""
    near = [site for site in analysis.sites if start - 2 <= site.choice.word.index <= end + 8]
    options = (
        option_proposal(site, own)
        for site in near
        for own in site.choice.options
        if own != site.choice.written
    )
    return iter(sorted(filter(None, options), key=lambda option: len(option.spans)))
