"""Learners' errors of article and number."""

from random import Random

from gec_rules.morphology.sound import indefinite_article
from gec_rules.rules.fixes import (
    add_article,
    delete,
    replace,
    to_plural,
    to_singular,
)
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.spoilers import Errors
from gec_rules.syntax.phrases import NounPhrase

DETERMINER_SLIPS = {"these": "this", "those": "that", "this": "these", "many": "much", "much": "many"}


def noun_errors(phrase: NounPhrase, lexicon: Lexicon, random: Random) -> Errors:
    noun, article = phrase.head, phrase.article
    if not (phrase.is_ordinary or noun.is_name):
        return []
    errors: Errors = []
    has_room = phrase.has_room_for_article and not phrase.quantifier
    if article.lower == "the":
        errors += [(0.06, "ArtOrDet", [delete(article)])]
        errors += [
            (
                0.012 * (not phrase.is_plural),
                "ArtOrDet",
                [replace(article, indefinite_article(article.after.text))],
            )
        ]
    elif article:
        other = "an" if article.lower == "a" else "a"
        errors += [(0.10, "ArtOrDet", [delete(article)]), (0.03, "ArtOrDet", [replace(article, "the")])]
        errors += [(0.04 if other == "a" else 0.004, "ArtOrDet", [replace(article, other)])]
        errors += [(0.006, "ArtOrDet", [delete(article), to_plural(noun)])]
    elif has_room:
        errors += [(0.02 if noun.is_name else 0.08, "ArtOrDet", [add_article(phrase, "the")])]
        if phrase.is_ordinary:
            errors += [(0.004 if phrase.is_plural else 0.025, "ArtOrDet", [add_article(phrase, "a")])]
        if phrase.is_ordinary and phrase.is_plural:
            errors += [(0.012, "ArtOrDet", [add_article(phrase, "the"), to_singular(noun)])]
            errors += [(0.006, "ArtOrDet", [add_article(phrase, "a"), to_singular(noun)])]
    if phrase.is_ordinary:
        is_mass = noun.lower in lexicon["mass-nouns"] or lexicon.noun(noun.lemma).bare > 0.25
        errors += [
            (0.08, "Nn", [to_singular(noun)])
            if phrase.is_plural
            else (0.03 if is_mass else 0.012, "Nn", [to_plural(noun)])
        ]
    word = phrase.quantifier or phrase.determiner
    if word.lower in DETERMINER_SLIPS:
        errors += [
            (
                0.01 if word.lower == "this" else 0.06,
                "ArtOrDet",
                [replace(word, DETERMINER_SLIPS[word.lower])],
            )
        ]
    return errors
