"""The one place where proposals become edits, and where their overlaps are resolved."""

from collections.abc import Callable, Generator, Iterable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from gec_rules.engine.draft import Draft, in_source
from gec_rules.engine.proposal import Analysis, Proposal
from gec_rules.engine.proposing import propose
from gec_rules.engine.rivals import clash
from gec_rules.rules.catalogue import built_in_rules
from gec_rules.rules.declaration import Rule
from gec_rules.rules.lexicon import Lexicon

FOLLOW_UP_ROUNDS, MOST_RETRIALS = 3, 2
SURE = 0.6  # a written rule that declares this much is not to be breached
# Another rule's edit to a respelt word has the respelling in it. If it is this sure, it goes first.
BUILDS_ON_RESPELLING = 0.45
WITHOUT_FOLLOW_UPS = ("Spell", "Orth", "Punct", "WO", "Wci", "Npos")


class Manner(NamedTuple):
    """How to choose. The paper's way is none of these."""

    by_confidence: bool = False
    for_reader: bool = False  # the threshold is on whether something is wrong, not on the fix
    judges_result: bool = False


class _Trial(NamedTuple):
    """`breaches` counts what sure rules still find; `culprits` are the edits that touched those words."""

    applied: list[Proposal]
    follow_ups: list[Proposal]
    breaches: int
    culprits: list[Proposal]


@lru_cache(1000)
def _changes_grammar(rule: Rule) -> bool:
    """Our rules of these types leave the grammar as it was, or leave a tree that no longer fits."""
    return rule.error_type not in WITHOUT_FOLLOW_UPS or rule not in built_in_rules()


def choose(
    analyses: Sequence[Analysis], rules: Sequence[Rule], lexicon: Lexicon, threshold: float, manner: Manner
) -> list[list[Proposal]]:
    """Each sentence's applied proposals. The written rules see the corrected sentences, and may follow up."""
    following = [rule for rule in rules if not rule.classes and rule.error_type not in WITHOUT_FOLLOW_UPS]
    common = frozenset(following), _passing(threshold, manner), manner.judges_result
    choosers = [_Chooser(own, _ranked(own, manner), *common) for own in analyses]
    # The sentences go in step, since the rules are quicker over many at once.
    waiting = [own.run() for own in choosers if own.ranked]
    while drafts := {own: draft for own in waiting if (draft := next(own, None))}:
        propose([own for own in drafts.values() if len(own.sentence)], following, lexicon)
        waiting = list(drafts)
    return [own.applied for own in choosers]


def _ranked(analysis: Analysis, manner: Manner) -> list[Proposal]:
    first = [proposal for proposal in analysis.proposals if not proposal.follows]
    return sorted(first, key=_rank) if manner.by_confidence else sorted(first, key=_is_respelling)


def _is_respelling(proposal: Proposal) -> bool:
    return proposal.is_respelling


def _rank(proposal: Proposal) -> tuple[float, float]:
    limit = BUILDS_ON_RESPELLING if proposal.is_respelling else 1.0
    return -min(proposal.confidence, limit), -proposal.confidence


def _passing(threshold: float, manner: Manner) -> Callable[[Proposal], bool]:
    if not manner.for_reader:
        return lambda proposal: proposal.confidence >= threshold

    def passes(own: Proposal) -> bool:
        # Declared confidences add up only among the spellings of one word.
        doubt = own.doubt if manner.by_confidence or own.is_respelling else own.confidence
        return (
            doubt >= max(threshold, own.rule.model.reader_bar if own.rule.model else 0) and not own.is_style
        )

    return passes


@dataclass
class _Chooser:
    """`run` yields each corrected sentence, and goes on when the rules have added their proposals to it."""

    analysis: Analysis
    ranked: list[Proposal]
    rules: frozenset[Rule]
    passes: Callable[[Proposal], bool]
    judges_result: bool
    applied: list[Proposal] = field(default_factory=list)

    def run(self) -> Generator[Analysis, None, None]:
        banned: set[Proposal] = set()
        best = last = yield from self._trial(banned)
        for culprit in best.culprits[:MOST_RETRIALS]:
            last = yield from self._trial(banned | {culprit})
            if last.breaches < best.breaches:
                best, banned = last, banned | {culprit}
        if last is not best:  # the proposals' statuses are the last trial's
            best = yield from self._trial(banned)
        self.analysis.proposals = [
            own for own in self.analysis.proposals if not own.follows
        ] + best.follow_ups
        self.applied = best.applied

    def _trial(self, banned: set[Proposal]) -> Generator[Analysis, None, _Trial]:
        applied: list[Proposal] = []
        follow_ups: list[Proposal] = []
        fresh = self._take(self.ranked, applied, banned)
        draft = Draft.of(self.analysis.sentence)
        found = [own for own in self.ranked if own.rule in self.rules and not own.is_respelling]
        known = {own.spans for own in found}
        for _ in range(FOLLOW_UP_ROUNDS):
            fresh = [own for own in fresh if _changes_grammar(own.rule)]
            if not fresh:
                break
            draft = draft.corrected(fresh)
            again = Analysis(draft.sentence, label=self.analysis.label)
            yield again
            found, new = again.proposals, list(self._follow_ups(again.proposals, draft, known))
            fresh = self._take(new, applied, banned)
            follow_ups += new
        breaches = [own for own in found if own.declared_confidence >= SURE] if self.judges_result else []
        culprits = dict.fromkeys(filter(None, map(draft.culprit_of, breaches)))
        return _Trial(applied, follow_ups, len(breaches), list(culprits))

    def _take(
        self, proposals: Iterable[Proposal], applied: list[Proposal], banned: set[Proposal]
    ) -> list[Proposal]:
        known, heirs = len(applied), [heir for own in banned for heir in own.alternatives[:1]]
        for proposal in proposals:
            proposal.status, proposal.overridden_by = "unsure", None
            if self.passes(proposal) or proposal in heirs:
                proposal.overridden_by = next((rival for rival in applied if clash(proposal, rival)), None)
                proposal.status = "overridden" if proposal.overridden_by or proposal in banned else "applied"
            if proposal.status == "applied":
                applied.append(proposal)
        return applied[known:]

    def _follow_ups(self, proposals: list[Proposal], draft: Draft, known: set) -> Iterable[Proposal]:
        """What the rules now propose because of the latest changes. It is no surer than its cause."""
        for proposal in proposals:
            cause = draft.cause_of(proposal)
            deletion = draft.deletion_near(proposal) if self.judges_result and not cause else None
            moved = (cause or deletion) and in_source(proposal, draft.origins)
            cause = cause or deletion
            if not cause or not moved or moved.changes_any(self.analysis.protected):
                continue
            if deletion and (moved.spans in known or _undoes(moved, deletion)):
                continue
            moved.follows, moved.confidence = cause, min(cause.confidence, proposal.confidence)
            yield moved


def _undoes(proposal: Proposal, deletion: Proposal) -> bool:
    """A choice that takes out a word must stand by itself: nothing is put in to make up for it."""
    return bool(deletion.rule.classes) and any(start == end for start, end, _, _ in proposal.spans)
