"""Only for opening packs of format 1, whose forests read numbered columns. Nothing new belongs here."""

from collections.abc import Sequence
from zlib import crc32

import numpy as np

from gec_rules.engine.proposal import Analysis, Proposal
from gec_rules.evidence.calibration import is_firm
from gec_rules.evidence.signals import Signals
from gec_rules.rules.choices import MISSING

# A column with several names held whichever of those signals applied.
COLUMNS = tuple(
    """
    declared_confidence rule_code error_type spans place unknown_words_near doubt_elsewhere doubt_near
    sentence_length unknown_words name_share past_verbs present_verbs pronouns written_proposals
    mean_score_as_written word_label tag_before tag_after word_tag head_tag
    margin option_score written_score gap_to_best_option known_feature_share written_class option_class
    noun_seen|verb_seen|follows_its_head
    noun_plural_share|verb_object_share|governor_tag
    noun_indefinite_share|verb_passive_share|object_tag
    noun_definite_share|verb_progressive_share|object_is_name
    noun_bare_share|verb_infinitive_share|object_distance
    modifiers|verb_gerund_share|object_is_adverbial
    determiner_kind|subject_distance|left_verb_seen
    determiner_number|agrees_with_subject|left_verb_object_share
    verb_shows_same_number|subject_other_number_margin|left_verb_passive_share
    noun_description|clause_shape
    article_margin|is_be_have_or_do number_margin|subject_plainly_numbered unused
    likelihood_before entering_pair_before entering_triple_before leaving_pair_before leaving_triple_before
    following_triple_before commonest_four_before first_word_before
    entering_pair_after entering_triple_after leaving_pair_after leaving_triple_after following_triple_after
    commonest_four_after first_word_after
    likelihood_gain entering_pair_gain entering_triple_gain leaving_pair_gain leaving_triple_gain
    following_triple_gain commonest_four_gain first_word_gain
    """.split()  # noqa: SIM905
)
SHORT_SENTENCE, TRUST_IN_SHORT_SENTENCE, CERTAIN, LOWEST_MARGIN = 12, 0.58, 0.9, -1.0


def add_columns(signals: Signals, proposals: Sequence[Proposal]) -> None:
    signals["rule_code"] = np.array([crc32(own.rule.name.encode()) % 4096 for own in proposals], np.float32)
    signals["unused"] = np.full(len(proposals), MISSING, np.float32)
    for name in COLUMNS:
        if "|" in name:
            parts = [signals[part] for part in name.split("|")]
            signals[name] = np.select([part != MISSING for part in parts], parts, MISSING)


def trust_firm_rules(analysis: Analysis) -> None:
    """These forests distrust short sentences, so a firm rule keeps some confidence there."""
    trust = TRUST_IN_SHORT_SENTENCE * min(1.0, SHORT_SENTENCE / len(analysis.sentence)) ** 2
    for proposal in analysis.proposals:
        is_certain = (proposal.fix.confidence or 0) >= CERTAIN
        if is_firm(proposal) and (is_certain or (proposal.margin or 0) > LOWEST_MARGIN):
            proposal.least_confidence = trust
