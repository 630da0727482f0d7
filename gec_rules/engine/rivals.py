"""Which proposals cannot both be applied, and which of those mend the same fault."""

from gec_rules.engine.proposal import Analysis, Proposal
from scorer.files.error_types import FIVE_TYPES

# Where several words go into one gap, the order of their types.
GAP_ORDER = {"Npos": 0, "Punct": 1, "Pron": 2, "V0": 3, "Prep": 4, "ArtOrDet": 5}
LEAST_ALTERNATIVE, MOST_ALTERNATIVES = 0.05, 3


def clash(proposal: Proposal, rival: Proposal) -> bool:
    """They change the same words, or one changes a word that the other rests on."""
    own, other = proposal.changed, rival.changed
    if own & other or (own & rival.relies_on and not proposal.is_respelling):
        return True
    # A follow-up has seen the earlier rounds' changes, so it rests on the new words.
    if proposal.relies_on & other and not rival.is_respelling and _round(proposal) == _round(rival):
        return True
    if _splits(proposal, rival) or _splits(rival, proposal):
        return True
    return any(
        (start == end == other_start == other_end and not _can_share_gap(kind, other_kind))
        or other_start < start == end < other_end
        or start < other_start == other_end < end
        for start, end, _, kind in proposal.spans
        for other_start, other_end, _, other_kind in rival.spans
    )


def _splits(article: Proposal, other: Proposal) -> bool:
    """It puts an article before a word that the other rests on, as in `your the name`."""
    return other.rule.error_type not in FIVE_TYPES and any(
        start == end and kind == "ArtOrDet" and start in other.relies_on
        for start, end, _, kind in article.spans
    )


def _can_share_gap(kind: str, other: str) -> bool:
    kinds = {kind, other}
    return kinds in ({"Prep", "ArtOrDet"}, {"V0", "ArtOrDet"}) or (
        "Punct" in kinds and len(kinds & GAP_ORDER.keys()) == 2
    )


def _round(proposal: Proposal) -> int:
    return 1 + _round(proposal.follows) if proposal.follows else 0


def pool_rivals(analysis: Analysis) -> None:
    """Give the best fix for each fault its runners-up. At most one is right, so their chances add up."""
    leaders: list[Proposal] = []
    for proposal in sorted(analysis.proposals, key=lambda own: -own.confidence):
        proposal.alternatives, proposal.rivals_confidence = (), 0.0
        if proposal.confidence < LEAST_ALTERNATIVE:
            continue
        leader = next((own for own in leaders if mend_one_fault(proposal, own)), None)
        if leader is None:
            leaders.append(proposal)
        elif len(leader.alternatives) < MOST_ALTERNATIVES and all(
            _changes(proposal) != _changes(own) for own in (leader, *leader.alternatives)
        ):
            leader.alternatives += (proposal,)
            leader.rivals_confidence += proposal.confidence


def mend_one_fault(proposal: Proposal, other: Proposal) -> bool:
    return proposal.is_respelling == other.is_respelling and (
        bool(proposal.site and proposal.site is other.site) or clash(proposal, other)
    )


def _changes(proposal: Proposal) -> list[tuple[int, int, str]]:
    return [span[:3] for span in proposal.spans]
