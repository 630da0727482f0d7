"""Weighing a batch of sentences: choices become proposals, and every proposal gets a confidence."""

from collections import defaultdict
from collections.abc import Callable, Sequence

import numpy as np

from gec_rules.engine.proposal import Analysis, Proposal, Site
from gec_rules.engine.proposing import option_proposal
from gec_rules.evidence import format_one
from gec_rules.evidence.calibration import WRITTEN_GROUP, forest_for, logit
from gec_rules.evidence.grounds import add_grounds
from gec_rules.evidence.hashing import hash_features
from gec_rules.evidence.pack import Pack
from gec_rules.evidence.reader import reader_shift
from gec_rules.evidence.signals import Signals, signals_of
from gec_rules.evidence.terms import LEAST_MENDED, add_terms, record_signals
from gec_rules.rules.catalogue import built_in_rules
from gec_rules.rules.context import Context
from gec_rules.rules.declaration import Rule
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.readings import other_reading
from scorer.files.error_types import FIVE_TYPES

# Under the first margin, an option hardly ever wins. Down to the second, a language model may save it.
LOWEST_MARGIN, LOWEST_DOUBTFUL_MARGIN = 1.0, -1.0
MOST_OPTIONS = 3
EVIDENCE_SHOWN = 3
DECLARED = "declared "


def sites_by_rule(
    analyses: Sequence[Analysis], lexicon: Lexicon, clusters: dict[str, str]
) -> dict[Rule, list[Site]]:
    """The sites, each with the context that its features are read from."""
    sites = defaultdict(list)
    for analysis in analyses:
        context = Context(analysis.sentence, lexicon, clusters)
        for site in analysis.sites:
            site.context = context
            sites[site.rule].append(site)
    return sites


class Judge:
    def __init__(self, pack: Pack, lexicon: Lexicon, lowest_margin: float = LOWEST_MARGIN) -> None:
        self.lowest_margin = lowest_margin
        self.pack, self.lexicon, self.calibration = pack, lexicon, pack.calibration
        self.signature: dict[str, str] = {}
        self.own_rules = set(built_in_rules())
        self.baselines: list[Callable[[Sequence[Analysis]], None]] = []

    def weigh(self, analyses: Sequence[Analysis]) -> None:
        for proposal, log_odds in self.scored(analyses).items():
            proposal.confidence = self.calibration.confidence(proposal, log_odds)
        for baseline in self.baselines:
            baseline(analyses)

    def scored(self, analyses: Sequence[Analysis]) -> dict[Proposal, float]:
        """Log odds, before scaling. Users' rules and tables get none: the pack has not met them."""
        proposals, signals = self.candidates(analyses)
        if proposals and self.pack.version > 1:
            add_terms(proposals, signals)
            for proposal in proposals:
                record = self.pack.records.get(proposal.rule.name)
                proposal.reader_shift = reader_shift(proposal, record) if proposal.group else 0.0
        groups = np.array([own.group for own in proposals], str)
        scores = {own: logit(own.declared_confidence) for own in proposals if own.group.startswith(DECLARED)}
        for name, forest in self.pack.forests.items():
            if len(chosen := np.flatnonzero(groups == name)):
                log_odds = forest.log_odds(signals, chosen).tolist()
                scores.update(zip((proposals[at] for at in chosen), log_odds, strict=True))
        return scores

    def _group(self, proposal: Proposal) -> str:
        """A written rule whose errors the forest has not seen keeps the confidence that it declares."""
        if not self._is_ours(proposal):
            return ""
        forest, error_type = forest_for(proposal), proposal.rule.error_type
        if forest != WRITTEN_GROUP:
            return forest
        if error_type not in FIVE_TYPES:
            return DECLARED + error_type
        record = self.pack.records.get(proposal.rule.name)
        is_learnt = not self.pack.records or (record is not None and record.mended >= LEAST_MENDED)
        return forest if is_learnt else DECLARED + "five"

    def _is_ours(self, proposal: Proposal) -> bool:
        is_mined = proposal.rule.name == "preposition-pattern" and proposal.fix.confidence is not None
        return proposal.rule in self.own_rules and not is_mined

    def candidates(self, analyses: Sequence[Analysis]) -> tuple[list[Proposal], Signals]:
        """All proposals, the written rules' and the choices', with their signals."""
        for rule, sites in sites_by_rule(analyses, self.lexicon, self.pack.clusters).items():
            self._score(rule.name, sites)
        for analysis in analyses:
            _add_options(analysis, self.lowest_margin)
        proposals = [proposal for analysis in analyses for proposal in analysis.proposals]
        if not proposals:
            return [], {}
        for proposal in proposals:
            proposal.group = self._group(proposal)
            if proposal.rule.classes and proposal.rule.error_type in FIVE_TYPES:
                proposal.other_reading = other_reading(proposal.fix, self.lexicon)
        signals = signals_of(analyses, self.pack.counts, self.lexicon)
        signals |= record_signals([own.rule.name for own in proposals], self.pack.records)
        if self.pack.version == 1:
            format_one.add_columns(signals, proposals)
            for analysis in analyses:
                format_one.trust_firm_rules(analysis)
        return proposals, signals

    def _score(self, name: str, sites: list[Site]) -> None:
        weights = self.pack.weights[name]
        allowed = (
            np.arange(weights.class_count) < np.array([len(site.choice.options) for site in sites])[:, None]
        )
        scores, known = weights.log_probabilities(*hash_features(map(Site.features, sites)), allowed)
        written = np.arange(len(sites)), np.array([site.choice.written for site in sites], np.intp)
        margins = scores - scores[written][:, None]
        margins[written] = -np.inf
        for site, row, share, best in zip(
            sites, scores.tolist(), known.tolist(), margins.max(1).tolist(), strict=True
        ):
            site.scores, site.known_share, site.suspicion = row, share, best

    def add_evidence(self, proposals: Sequence[Proposal]) -> None:
        """Name the n-grams that weighed most for each option, against what was written."""
        by_choice: dict[str, list[tuple[Proposal, Site]]] = defaultdict(list)
        for proposal in proposals:
            if proposal.site:
                by_choice[proposal.site.rule.name].append((proposal, proposal.site))
        weighed: dict[Proposal, list[tuple[str, float]]] = defaultdict(list)
        for name, pairs in by_choice.items():
            features = [site.features() for _, site in pairs]
            hashes, lengths = hash_features(features)
            tables = np.split(self.pack.weights[name].of(hashes)[0], np.cumsum(lengths)[:-1])
            for (proposal, site), texts, rows in zip(pairs, features, tables, strict=True):
                pulls = (rows[:, proposal.option] - rows[:, int(site.choice.written)]).tolist()
                strongest = sorted(range(len(pulls)), key=pulls.__getitem__, reverse=True)[:EVIDENCE_SHOWN]
                weighed[proposal] = [
                    (" ".join(texts[at].split()), round(pulls[at], 2)) for at in strongest if pulls[at] > 0
                ]
        for proposal in proposals:
            proposal.evidence = (*proposal.support, *weighed[proposal])
            add_grounds(proposal, [text for text, _ in weighed[proposal]], self.pack.counts, self.lexicon)


def _add_options(analysis: Analysis, lowest_margin: float) -> None:
    """An option that a written rule has proposed too adds its evidence to that rule's proposal."""
    written: dict[object, list[Proposal]] = defaultdict(list)
    for proposal in analysis.proposals:
        written[tuple(span[:3] for span in proposal.spans)].append(proposal)
    touched = {index for proposal in analysis.proposals for index in proposal.triggers}
    for site in analysis.sites:
        choice, scores = site.choice, site.scores
        is_touched = choice.word.index in touched
        if (site.suspicion < lowest_margin and not is_touched) or choice.word.index in analysis.out_of_reach:
            continue
        floor, room = scores[choice.written] + lowest_margin, MOST_OPTIONS
        for option in sorted(choice.options, key=scores.__getitem__, reverse=True):
            is_likely = room and scores[option] >= floor
            found = (
                option_proposal(site, option)
                if option != choice.written and (is_likely or is_touched)
                else None
            )
            if found is None or found.changes_any(analysis.protected):
                continue
            twins = written.get(tuple(span[:3] for span in found.spans), ())
            for twin in twins:
                if not twin.site:
                    twin.site, twin.option = site, option
            if is_likely and not twins:
                analysis.proposals.append(found)
                room -= 1
