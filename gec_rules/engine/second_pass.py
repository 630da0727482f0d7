"""Correcting the corrected sentences, parsed afresh: one error often hides another."""

from collections.abc import Callable, Sequence

from gec_rules.engine.draft import in_source
from gec_rules.engine.proposal import Analysis, Proposal
from gec_rules.engine.result import result_of
from gec_rules.formats.source import SourceSentence

# Farther than this from a change, a second look found nothing right on development text.
REACH = 5


def add_second_pass(
    sources: Sequence[SourceSentence],
    analyses: Sequence[Analysis | None],
    proposed: Callable[[Sequence[SourceSentence]], Sequence[Analysis | None]],
    settle: Callable[[Sequence[Analysis]], None],
) -> None:
    """Each new edit joins its sentence's proposals, as a follow-up of the nearest earlier one."""
    changed = [
        (analysis, *_corrected(source, analysis))
        for source, analysis in zip(sources, analyses, strict=True)
        if analysis and _applied(analysis)
    ]
    seconds = proposed([corrected for _, corrected, _ in changed])
    both = [
        (first, second, origins)
        for (first, _, origins), second in zip(changed, seconds, strict=True)
        if second
    ]
    for first, second, origins in both:
        spans = [span for own in _applied(first) for span in own.spans]
        second.out_of_reach = far = frozenset(
            at
            for at, origin in enumerate(origins)
            if origin is not None
            and not any(start - REACH <= origin < end + REACH for start, end, _, _ in spans)
        )
        second.proposals = [own for own in second.proposals if own.spans[0][0] not in far]
    settle([second for _, second, _ in both])
    for first, second, origins in both:
        first.proposals += _further(first, second, origins)


def _applied(analysis: Analysis) -> list[Proposal]:
    return [own for own in analysis.proposals if own.status == "applied"]


def _corrected(source: SourceSentence, analysis: Analysis) -> tuple[SourceSentence, list[int | None]]:
    """With each word's index in the source, or None if an edit put it there."""
    result = result_of(source, analysis, False)
    origins: list[int | None] = list(range(len(source.words)))
    for edit in reversed(result.edits):
        origins[edit.start : edit.end] = [None] * len(edit.replacement.split())
    return SourceSentence(source.number, result.words, is_fragment=source.is_fragment), origins


def _further(first: Analysis, second: Analysis, origins: list[int | None]) -> list[Proposal]:
    """An edit stands or falls with its own follow-ups."""
    earlier, further = _applied(first), []
    groups: dict[Proposal, list[Proposal]] = {}
    for proposal in _applied(second):
        lead = proposal
        while lead.follows:
            lead = lead.follows
        groups.setdefault(lead, []).append(proposal)
    for group in groups.values():
        moved = [own for own in (in_source(own, origins) for own in group) if own and _is_new(own, first)]
        if len(moved) == len(group):
            cause = min(earlier, key=lambda own: abs(own.spans[0][0] - moved[0].spans[0][0]))
            for proposal in moved:
                proposal.follows, proposal.alternatives, cause = cause, (), moved[0]
            further += moved
    return further


def _is_new(proposal: Proposal, first: Analysis) -> bool:
    """It fills no gap where the first pass put a word in or took one out."""
    edges = {
        edge
        for own in _applied(first)
        for start, end, text, _ in own.spans
        if start == end or not text
        for edge in (start, end)
    }
    refills = any(start == end and start in edges for start, end, _, _ in proposal.spans)
    return not refills and not proposal.changes_any(first.protected)
