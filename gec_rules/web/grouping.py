"""Sorting a sentence's applied proposals into groups that a reader can accept one at a time."""

import re
from collections.abc import Callable
from dataclasses import replace
from itertools import combinations
from typing import NamedTuple

from gec_rules.edit import Edit, Splice
from gec_rules.engine.proposal import Analysis, Proposal
from gec_rules.engine.result import result_of
from gec_rules.formats.source import SourceSentence
from gec_rules.formats.text import corrected_text

Group = list[Proposal]
WORD_SO_FAR = re.compile(r"\w+\Z")


class Offer(NamedTuple):
    """`edits` are cased and spaced to stand alone. `lead` is the one that the rest go with, as proposed."""

    lead: Edit
    edits: list[Edit]
    doubt: float
    alternatives: tuple["Offer", ...] = ()


def offer_of(source: SourceSentence, analysis: Analysis, group: Group) -> Offer:
    lead = lead_of(group)
    edits = result_of(source, replace(analysis, proposals=group), keep_log=False).edits
    return Offer(lead.edits(source.words)[0], edits, lead.doubt)


def with_whole_words(text: str, offer: Offer, others: list[Offer]) -> Offer:
    """`nt` is a token, but a reader sees `didnt`. The edit takes that in, unless another edit is there."""
    rivals = [edit for own in (offer, *others) for edit in own.edits]

    def widened(edit: Edit) -> Edit:
        assert edit.characters
        start, end, new = edit.characters
        stem = WORD_SO_FAR.search(text, max(0, start - 30), start) if text[start:end][:1].isalnum() else None
        if not stem:
            return edit
        wide = replace(edit, characters=Splice(stem.start(), end, stem[0] + new))
        return edit if any(_overlap(wide, own) for own in rivals if own is not edit) else wide

    alternatives = tuple(with_whole_words(text, own, others) for own in offer.alternatives)
    return offer._replace(edits=list(map(widened, offer.edits)), alternatives=alternatives)


def groups_of(source: SourceSentence, analysis: Analysis) -> list[Group]:
    def collide(one: Group, other: Group) -> bool:
        """They overlap, or would be spaced or cased wrongly if each were made as it stands alone."""
        assert source.raw
        edits, rivals, joint = (offer_of(source, analysis, own).edits for own in (one, other, one + other))
        if any(_overlap(edit, rival) for edit in edits for rival in rivals):
            return True
        apart = sorted(edits + rivals, key=lambda edit: edit.characters or ())
        return corrected_text(source.raw.text, apart) != corrected_text(source.raw.text, joint)

    def near(one: Group, other: Group) -> bool:
        starts = [span[0] for proposal in other for span in proposal.spans]
        return any(
            start - 2 <= rival <= end + 1 for own in one for start, end, _, _ in own.spans for rival in starts
        )

    def belong_together(one: Group, other: Group) -> bool:
        if _depends(one, other) or _depends(other, one):
            return True
        # Moving a capital widens an edit by a word, which may be a word that its neighbour changes.
        return (near(one, other) or near(other, one)) and collide(one, other)

    applied = [[proposal] for proposal in analysis.proposals if proposal.status == "applied"]
    return _merged(applied, belong_together)


def _overlap(edit: Edit, rival: Edit) -> bool:
    """They share a character, or start at one place, where the order of accepting them would matter."""
    assert edit.characters and rival.characters
    (start, end, _), (other_start, other_end, _) = edit.characters, rival.characters
    return start == other_start or (start < other_end and other_start < end)


def _depends(group: Group, other: Group) -> bool:
    """A follow-up is right only once its cause, and any other change that it rests on, is made."""
    return any(
        proposal.follows is cause or proposal.relies_on & cause.changed
        for proposal in group
        if proposal.follows
        for cause in other
    )


def _merged(groups: list[Group], belong_together: Callable[[Group, Group], bool]) -> list[Group]:
    while pair := next((pair for pair in combinations(groups, 2) if belong_together(*pair)), None):
        pair[0].extend(pair[1])
        groups.remove(pair[1])
    return groups


def lead_of(group: Group) -> Proposal:
    """The least sure of the proposals that follow no other, since the group is no surer than that."""
    return min(group, key=lambda own: (bool(own.follows), own.doubt))
