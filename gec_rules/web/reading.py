"""One analysed sentence, and what it offers a reader with given wishes."""

from dataclasses import replace
from typing import NamedTuple

from gec_rules.corrector import Corrector
from gec_rules.engine.proposal import Analysis, Proposal
from gec_rules.engine.rivals import clash
from gec_rules.formats.source import RawText, SourceSentence
from gec_rules.web.grouping import Offer, groups_of, lead_of, offer_of, with_whole_words
from gec_rules.web.wishes import Wishes

MOST_OUTCOMES = 4
Wanted = tuple[tuple[Proposal, float], ...]  # each with its confidence after the votes


class Outcome(NamedTuple):
    """Characters count from the sentence's start. `fixed` are the words that nothing else may change."""

    offers: list[Offer]
    fixed: frozenset[int]


class Reading:
    """The chooser works on copies of the proposals, so the analysis stays as it was weighed."""

    def __init__(self, corrector: Corrector, source: SourceSentence, analysis: Analysis) -> None:
        analysis.sites = []  # most of an analysis's size; a proposal keeps the site that it came from
        self._corrector, self._source, self._analysis = corrector, source, analysis
        self.tree, self.is_foreign = analysis.sentence.tree, analysis.is_foreign
        self._leads = {own: own.edits(source.words)[0] for own in analysis.proposals}
        self._outcomes: dict[tuple[Wanted, float], Outcome] = {}

    def outcome(self, wishes: Wishes, raw: RawText) -> Outcome:
        """The chooser sees only the proposals that are wanted, so a rejected one lets its rival in."""
        wanted = tuple(
            (own, wishes.confidence(own.rule.name, own.confidence))
            for own, edit in self._leads.items()
            if wishes.wants(edit, raw)
        )
        key = wanted, wishes.threshold
        outcome = self._outcomes.pop(key, None) or self._choose(*key)
        self._outcomes[key] = outcome
        if len(self._outcomes) > MOST_OUTCOMES:
            del self._outcomes[next(iter(self._outcomes))]
        return outcome

    def _choose(self, wanted: Wanted, threshold: float) -> Outcome:
        corrector, source, analysis = self._corrector, self._source, self._with(wanted)
        if threshold > corrector.threshold:
            # However strict the reader is, an edit brings the follow-ups that keep its sentence grammatical.
            analysis.proposals, threshold = self._surest(analysis, threshold), corrector.threshold
        applied = corrector.decide(analysis, threshold)
        if corrector.judge:
            corrector.judge.add_evidence(applied)
        offers = []
        for group in groups_of(source, analysis):
            lead = lead_of(group)
            others = [own for own in applied if own is not lead and not own.follows]
            runners_up = (self._in_its_place(rival, others, threshold) for rival in lead.alternatives)
            offer = offer_of(source, analysis, group)._replace(alternatives=tuple(filter(None, runners_up)))
            offers += [offer] if offer.edits else []
        assert source.raw
        offers = [
            with_whole_words(source.raw.text, own, [other for other in offers if other is not own])
            for own in offers
        ]
        return Outcome(offers, analysis.protected.union(*(own.relies_on for own in applied)))

    def _with(self, wanted: Wanted) -> Analysis:
        return replace(self._analysis, proposals=[replace(own, confidence=moved) for own, moved in wanted])

    def _surest(self, analysis: Analysis, threshold: float) -> list[Proposal]:
        """Those that reach the threshold, with their runners-up."""
        self._corrector.decide(analysis, threshold)
        sure = [own for own in analysis.proposals if own.status != "unsure" and not own.follows]
        kept = set(sure).union(*(own.alternatives for own in sure))
        return [own for own in analysis.proposals if own in kept]

    def _in_its_place(self, rival: Proposal, others: list[Proposal], threshold: float) -> Offer | None:
        """A runner-up with the follow-ups that it needs; None if it would breach a sure rule."""
        if rival.status == "applied":
            return None
        taken = (rival, *(own for own in others if not clash(own, rival)))
        analysis = self._with(tuple((own, 1.0) for own in taken))
        chosen = analysis.proposals[0]
        self._corrector.decide(analysis, threshold)
        group = next((own for own in groups_of(self._source, analysis) if chosen in own), None)
        offer = offer_of(self._source, analysis, group) if group else None
        return offer._replace(lead=rival.edits(self._source.words)[0]) if offer and offer.edits else None
