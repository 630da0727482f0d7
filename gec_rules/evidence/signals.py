"""The named numbers from which a proposal's confidence is worked out. A choice adds its own."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np

from gec_rules.counts.ngrams import EDGE_HASH, NgramCounts, word_hash
from gec_rules.edit import ERROR_TYPES
from gec_rules.engine.proposal import Analysis, Proposal
from gec_rules.evidence.surface_signals import REACH, surface_signals
from gec_rules.morphology.dictionary import is_known
from gec_rules.rules.catalogue import built_in_choices
from gec_rules.rules.choices import MISSING, Scene, Site, label_code, tag_code
from gec_rules.rules.lexicon import Lexicon
from scorer.files.error_types import FIVE_TYPES

# A column for each signal's name, with a row for each proposal.
Signals = dict[str, np.ndarray]
SURE_OF_FAULT = 0.7
MOST_DOUBT, LOG_SHARE_OF_RARE_WORD = 4.0, -11.4
TYPE_CODES = {name: code for code, name in enumerate(ERROR_TYPES)}


class SentenceSignals(NamedTuple):
    sentence_length: float
    unknown_words: float
    name_share: float
    past_verbs: float
    present_verbs: float
    pronouns: float
    written_proposals: float
    mean_score_as_written: float
    hard_words: float


class EditSignals(NamedTuple):
    declared_confidence: float
    error_type: float
    spans: float
    place: float
    unknown_words_near: float
    doubt_elsewhere: float
    doubt_near: float
    word_label: float
    tag_before: float
    tag_after: float
    word_tag: float
    head_tag: float
    other_reading: float
    faults_elsewhere: float


class OptionSignals(NamedTuple):
    margin: float
    option_score: float
    written_score: float
    gap_to_best_option: float
    known_feature_share: float
    written_class: float
    option_class: float

    @classmethod
    def of(cls, site: Site, option: int) -> "OptionSignals":
        scores, written = site.scores, site.choice.written
        margin = scores[option] - scores[written]
        return cls(
            margin,
            scores[option],
            scores[written],
            site.suspicion - margin,
            site.known_share,
            written,
            option,
        )


@lru_cache(50_000)
def _is_unknown(text: str, tag: str) -> bool:
    return (
        tag[:2] in ("NN", "VB", "JJ", "RB")
        and text.islower()
        and text.isalpha()
        and not is_known(text.lower())
    )


@lru_cache(50_000)
def _is_rare(word: str, counts: NgramCounts) -> bool:
    return counts.log_count(word) < counts.log_total + LOG_SHARE_OF_RARE_WORD


class _Reading:
    """What is the same for all of a sentence's proposals."""

    def __init__(self, analysis: Analysis, counts: NgramCounts) -> None:
        tokens = self.tokens = analysis.sentence.tokens
        tags = analysis.sentence.tree.tags
        # Only the five types, so that their confidences are the same with the other types as without.
        sites = [site for site in analysis.sites if site.rule.error_type in FIVE_TYPES]
        self.hashes = [EDGE_HASH] * REACH + [word_hash(token.lower) for token in tokens] + [EDGE_HASH] * REACH
        self.unknown = [_is_unknown(token.text, token.tag) for token in tokens]
        self.suspects = [(site.choice.word.index, site) for site in sites if site.suspicion > 0]
        self.doubt = sum(min(site.suspicion, MOST_DOUBT) for _, site in self.suspects)
        written = (own for own in analysis.proposals if not own.rule.classes)
        self.faults = {own.spans[0][0] for own in written if own.declared_confidence >= SURE_OF_FAULT}
        self.whole = SentenceSignals(
            sentence_length=len(tokens),
            unknown_words=sum(self.unknown),
            name_share=(tags.count("NNP") + tags.count("NNPS")) / len(tokens),
            past_verbs=tags.count("VBD"),
            present_verbs=tags.count("VBZ") + tags.count("VBP"),
            pronouns=tags.count("PRP"),
            written_proposals=sum(
                not own.rule.classes and own.rule.error_type in FIVE_TYPES for own in analysis.proposals
            ),
            mean_score_as_written=sum(site.scores[site.choice.written] for site in sites) / (len(sites) + 1),
            hard_words=sum(token.is_name or _is_rare(token.lower, counts) for token in tokens),
        )

    def edit(self, proposal: Proposal) -> EditSignals:
        start, end, site = proposal.spans[0][0], proposal.spans[-1][1], proposal.site
        near = [own.suspicion for at, own in self.suspects if start - 3 <= at <= end + 2 and own is not site]
        own_doubt = (
            min(max(site.suspicion, 0), MOST_DOUBT) if site and site.rule.error_type in FIVE_TYPES else 0
        )
        first = self.tokens[min(start, len(self.tokens) - 1)]
        word = site.choice.word if site else first
        return EditSignals(
            declared_confidence=0 if proposal.rule.classes else proposal.declared_confidence,
            error_type=TYPE_CODES.get(proposal.rule.error_type, -1),
            spans=len(proposal.spans),
            place=min(start, 5),
            unknown_words_near=sum(self.unknown[max(0, start - 2) : end + 3]),
            doubt_elsewhere=round((self.doubt - own_doubt) / (len(self.tokens) + 5), 4),
            doubt_near=max(near, default=0),
            word_label=label_code(word),
            tag_before=tag_code(first.before),
            tag_after=tag_code(word.after),
            word_tag=tag_code(word),
            head_tag=tag_code(word.head),
            other_reading=bool(proposal.other_reading),
            faults_elsewhere=sum(abs(at - start) > 2 for at in self.faults),
        )

    def windows(self, proposal: Proposal) -> tuple[list[int], list[int]]:
        """The words round an edit, before and after it is made."""
        start, end = proposal.spans[0][0], proposal.spans[-1][1]
        before = self.hashes[start : end + 2 * REACH]
        after = before[:]
        for first, last, text, _ in reversed(proposal.spans):
            after[first - start + REACH : last - start + REACH] = map(word_hash, text.lower().split())
        return before, after


@cache
def _families() -> tuple[type, ...]:
    own = (model.signals for model in built_in_choices().values() if model.signals)
    return (SentenceSignals, EditSignals, OptionSignals, *dict.fromkeys(own))


def signals_of(analyses: Sequence[Analysis], counts: NgramCounts, lexicon: Lexicon) -> Signals:
    """Rows are in the order of the analyses' proposals. There must be at least one."""
    places: dict[type, list[int]] = defaultdict(list)
    values: dict[type, list[float]] = defaultdict(list)
    hashes, lengths, size = [], [], 0
    for analysis in analyses:
        if not analysis.proposals:
            continue
        reading, scene = _Reading(analysis, counts), Scene(lexicon, analysis.sites)
        for proposal in analysis.proposals:
            parts: list[tuple[float, ...]] = [reading.whole, reading.edit(proposal)]
            if site := proposal.site:
                parts.append(OptionSignals.of(site, proposal.option))
                if site.model.signals:
                    parts.append(site.model.signals.of(site, proposal.option, scene))
            for part in parts:
                places[type(part)].append(size)
                values[type(part)] += part
            for window in reading.windows(proposal):
                hashes += window
                lengths.append(len(window))
            size += 1
    signals = surface_signals(hashes, lengths, counts)
    for family in _families():
        names: tuple[str, ...] = family._fields  # type: ignore[attr-defined]
        table = np.array(values[family], np.float32).reshape(-1, len(names))
        rows = np.array(places[family], np.intp)
        for name, column in zip(names, table.T, strict=True):
            signals.setdefault(name, np.full(size, MISSING, np.float32))[rows] = column
    return signals
