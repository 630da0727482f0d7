"""What a forest may know about a noun phrase whose article or number would change."""

from math import exp, log
from typing import NamedTuple

from gec_rules.rules.choices import MISSING, Scene, Site
from gec_rules.syntax.agreement import Number, shown_number
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.phrases import NounPhrase
from gec_rules.syntax.sentence import NOTHING, Token

ARTICLES, NUMBERS = ("", "a", "the"), ("singular", "plural")
FORMS = tuple((article, number) for article in ARTICLES for number in NUMBERS)
DETERMINER_NUMBERS = dict.fromkeys(("this", "that", "each", "every", "another"), 1) | {
    "these": -1,
    "those": -1,
}


class NounSignals(NamedTuple):
    noun_seen: float
    noun_plural_share: float
    noun_indefinite_share: float
    noun_definite_share: float
    noun_bare_share: float
    modifiers: float
    determiner_kind: float  # none, an article, or another
    determiner_number: float
    verb_shows_same_number: float
    noun_description: float
    article_margin: float
    number_margin: float

    @classmethod
    def of(cls, site: Site, option: int, scene: Scene) -> "NounSignals":
        phrase = site.choice.view
        has_number = len(site.scores) == len(FORMS)
        return cls._make(
            (
                *scene.lexicon.noun(phrase.head.lemma),
                len(phrase.modifiers),
                0 if not phrase.determiner else 1 if phrase.article else 2,
                DETERMINER_NUMBERS.get(phrase.determiner.lower, 0),
                _verb_agreement(phrase),
                _description(phrase.head),
                _article_margin(site, FORMS[option][0]) if has_number else MISSING,
                _number_margin(site, FORMS[option][1]) if has_number else MISSING,
            )
        )


def other_number_margin(site: Site) -> float:
    """How much likelier the noun is in the number that it does not have."""
    _, written = FORMS[site.choice.written]
    return _number_margin(site, "singular" if written == "plural" else "plural")


def _article_margin(site: Site, article: str) -> float:
    """Whatever the number."""
    written, _ = FORMS[site.choice.written]
    return _margin(site, _WITH_ARTICLE[article], _WITH_ARTICLE[written])


def _number_margin(site: Site, number: str) -> float:
    """Whatever the article."""
    _, written = FORMS[site.choice.written]
    return _margin(site, _WITH_NUMBER[number], _WITH_NUMBER[written])


_WITH_ARTICLE = {article: [FORMS.index((article, number)) for number in NUMBERS] for article in ARTICLES}
_WITH_NUMBER = {number: [FORMS.index((article, number)) for article in ARTICLES] for number in NUMBERS}


def _margin(site: Site, new: list[int], old: list[int]) -> float:
    if new is old:
        return 0.0
    scores = site.scores
    return log(sum([exp(scores[at]) + 1e-9 for at in new]) / sum([exp(scores[at]) + 1e-9 for at in old]))


def _description(noun: Token) -> int:
    """What follows a noun: nothing of its own, a conjunct, a phrase, a clause, or `of`."""
    last = noun.children[-1] if noun.children and noun.children[-1].index > noun.index else NOTHING
    return 4 if noun.after.lower == "of" else {"conj": 1, "prep": 2, "relcl": 3, "acl": 3}.get(last.label, 0)


def _verb_agreement(phrase: NounPhrase) -> int:
    """1 if a verb shows the noun's number as written, -1 if it shows the other, 0 if none shows any."""
    head = phrase.head
    verb: Token = NOTHING
    if head.label == "nsubj" and not head.child("conj"):
        verb = Clause(head.head).first_verb
    elif (relative := head.child("relcl")) and Clause(relative).subject is head:
        verb = Clause(relative).first_verb
    elif head.label == "attr" and head.head.lemma == "be":
        verb = head.head
    number = shown_number(verb)
    return 0 if number is None else 1 if (number is Number.PLURAL) == phrase.is_plural else -1
