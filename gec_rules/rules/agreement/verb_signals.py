"""What a forest may know about a clause whose verb would change."""

from typing import NamedTuple

from gec_rules.rules.article import article_number_choice as nouns
from gec_rules.rules.article.article_number_signals import other_number_margin
from gec_rules.rules.choices import MISSING, Scene, Site
from gec_rules.syntax.agreement import Number, agrees, subject_number
from gec_rules.syntax.phrases import NounPhrase
from gec_rules.syntax.sentence import Token

NUMBERED_DETERMINERS = ("a", "an", "this", "that", "these", "those", "each", "every", "another")


class VerbSignals(NamedTuple):
    verb_seen: float
    verb_object_share: float
    verb_passive_share: float
    verb_progressive_share: float
    verb_infinitive_share: float
    verb_gerund_share: float
    subject_distance: float
    agrees_with_subject: float
    subject_other_number_margin: float
    clause_shape: float  # 1 if it is finite, and 2 more if it has auxiliaries
    is_be_have_or_do: float
    subject_plainly_numbered: float

    @classmethod
    def of(cls, site: Site, option: int, scene: Scene) -> "VerbSignals":
        clause = site.choice.view
        subject, verb = clause.subject, clause.first_verb
        number = subject_number(subject) if subject else ""
        noun = scene.site_of(nouns.article_number_choice, subject)
        return cls._make(
            (
                *scene.lexicon.verb(clause.head.lemma),
                verb.index - subject.index if subject else MISSING,
                agrees(verb, number) if isinstance(number, Number) else MISSING,
                other_number_margin(noun) if noun else MISSING,
                clause.is_finite + 2 * bool(clause.auxiliaries),
                verb.lemma in ("be", "have", "do"),
                _how_plainly_numbered(subject),
            )
        )


def _how_plainly_numbered(subject: Token) -> int:
    """How far a subject's number can be trusted: a noun alone may have lost or gained its -s."""
    if not subject.is_common_noun:
        return 4 if subject.tag == "PRP" else 3 if subject.is_name else -1
    phrase = NounPhrase(subject)
    if phrase.numeral or phrase.quantifier or phrase.determiner.lower in NUMBERED_DETERMINERS:
        return 2
    return bool(phrase.determiner)
