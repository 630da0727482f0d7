"""The one place where proposals become edits, and where their overlaps are resolved."""

from collections.abc import Iterable, Sequence

from gec_rules.engine.draft import Draft
from gec_rules.engine.proposal import Analysis, Proposal
from gec_rules.engine.proposing import propose
from gec_rules.rules.declaration import Rule
from gec_rules.rules.lexicon import Lexicon

FOLLOW_UP_ROUNDS = 3


def choose(
    analysis: Analysis, rules: Sequence[Rule], lexicon: Lexicon, threshold: float, by_confidence: bool
) -> list[Proposal]:
    """The applied proposals. The written rules then see the corrected sentence, and may follow up."""
    proposals = analysis.proposals = [proposal for proposal in analysis.proposals if not proposal.follows]
    applied: list[Proposal] = []
    ranked = sorted(proposals, key=lambda proposal: -proposal.confidence) if by_confidence else proposals
    fresh = _take(ranked, applied, threshold)
    draft = Draft.of(analysis.sentence)
    for _ in range(FOLLOW_UP_ROUNDS):
        if not fresh:
            break
        draft = draft.corrected(fresh)
        follow_ups = list(_follow_ups(analysis, draft, rules, lexicon))
        fresh = _take(follow_ups, applied, threshold)
        proposals += follow_ups
    return applied


def _take(proposals: Iterable[Proposal], applied: list[Proposal], threshold: float) -> list[Proposal]:
    known = len(applied)
    for proposal in proposals:
        is_sure = proposal.confidence >= threshold
        proposal.overridden_by = (
            next((rival for rival in applied if _clash(proposal, rival)), None) if is_sure else None
        )
        proposal.status = "unsure" if not is_sure else "overridden" if proposal.overridden_by else "applied"
        if proposal.status == "applied":
            applied.append(proposal)
    return applied[known:]


def _clash(proposal: Proposal, rival: Proposal) -> bool:
    """They change the same words, or one changes a word that the other rests on."""
    if proposal.changed & (rival.changed | rival.relies_on):
        return True
    # A follow-up has seen the earlier rounds' changes, so it rests on the new words.
    if _round(proposal) == _round(rival) and proposal.relies_on & rival.changed:
        return True
    return any(
        (start == end == other_start == other_end and {kind, other_kind} != {"Prep", "ArtOrDet"})
        or other_start < start == end < other_end
        or start < other_start == other_end < end
        for start, end, _, kind in proposal.spans
        for other_start, other_end, _, other_kind in rival.spans
    )


def _round(proposal: Proposal) -> int:
    return 1 + _round(proposal.follows) if proposal.follows else 0


def _follow_ups(
    analysis: Analysis, draft: Draft, rules: Sequence[Rule], lexicon: Lexicon
) -> Iterable[Proposal]:
    """What the rules now propose because of the latest changes. It is no surer than its cause."""
    again = Analysis(draft.sentence, label=analysis.label)
    propose(again, rules, lexicon)
    for proposal in again.proposals:
        cause = draft.cause_of(proposal)
        moved = cause and draft.in_source(proposal)
        if cause and moved and not moved.changed & analysis.protected:
            moved.follows, moved.confidence = cause, min(cause.confidence, proposal.confidence)
            yield moved
