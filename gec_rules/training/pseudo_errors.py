"""Learner-like errors put into native sentences, with the edits that undo them.

The rates and the confusions are model-written from general knowledge, not counted in a learner corpus.
"""

from collections.abc import Iterable
from random import Random

from gec_rules.formats.source import SourceSentence
from gec_rules.morphology.inflection import match_case, plural_of
from gec_rules.morphology.sound import indefinite_article
from gec_rules.rules.declaration import views
from gec_rules.rules.fixes import (
    Change,
    add_article,
    delete,
    insert,
    replace,
    to_agree,
    to_form,
    to_plural,
    to_singular,
)
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.agreement import Number, shown_number
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.phrases import Attachment, NounPhrase
from gec_rules.syntax.sentence import Sentence, Token
from gec_rules.training.parser.noise import misspell
from scorer.files.m2 import GoldEdit

# Writers differ: each sentence draws one of these factors for all its rates.
MAGNIFICATIONS = (0.0, 0.5, 0.5, 1.0, 1.0, 1.5, 2.5)
# For each right preposition, how often it is replaced, and by what. A repeated word is likelier.
CONFUSIONS = {
    "in": (0.05, "on on on at at at of of to for with during into"),
    "on": (0.13, "in in in in in at at of to for about with"),
    "at": (0.13, "in in in in on on to of for"),
    "of": (0.02, "for for in in about about from from to on with"),
    "for": (0.07, "to to to of of of in in about on with during"),
    "to": (0.06, "for for for in in with with at on of into"),
    "with": (0.05, "to to of of by by in for about on"),
    "from": (0.06, "of of of by in to since with"),
    "about": (0.07, "of of on for for in to with"),
    "by": (0.03, "with with from from for in of"),
    "into": (0.12, "in in in to to on"),
    "during": (0.06, "in in on at for"),
    "as": (0.01, "for like"),
    "through": (0.04, "by by with in from"),
    "over": (0.04, "in on during"),
    "among": (0.08, "between between in of"),
    "since": (0.04, "from from for"),
}
NEEDLESS_PREPOSITIONS = ("to", "to", "to", "of", "for", "for", "with", "about", "in", "in", "on", "at")
DETERMINER_SLIPS = {"these": "this", "those": "that", "this": "these", "many": "much", "much": "many"}
Errors = list[tuple[float, str, list[Change | None]]]


def with_errors(
    sentence: Sentence, lexicon: Lexicon, random: Random, magnification: float = 1.0
) -> SourceSentence:
    factor = magnification * random.choice(MAGNIFICATIONS)
    sites = [
        *(_noun_errors(phrase, lexicon) for phrase in views(sentence, "noun phrases")),
        *(_verb_errors(clause) for clause in views(sentence, "clauses")),
        *(_preposition_errors(attachment, random) for attachment in views(sentence, "attachments")),
        *(_other_errors(token, random) for token in sentence),
    ]
    chosen: dict[int, Change] = {}
    for errors in sites:
        draw = random.random()
        for rate, error_type, changes in errors:
            draw -= rate * factor
            if draw < 0:
                if all(change and change.token.index not in chosen for change in changes):
                    chosen |= {
                        change.token.index: change._replace(error_type=change.error_type or error_type)
                        for change in filter(None, changes)
                    }
                break
    return _spoilt(sentence, chosen)


def _noun_errors(phrase: NounPhrase, lexicon: Lexicon) -> Errors:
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
    if noun.before.label == "compound" and noun.before.tag == "NN" and plural_of(noun.before.lower):
        errors += [(0.02, "Nn", [to_plural(noun.before)])]
    return errors


def _verb_errors(clause: Clause) -> Errors:
    verb, first, before = clause.head, clause.first_verb, clause.head.before
    errors: Errors = []
    number = shown_number(first) if clause.is_finite else None
    if number is not None:
        rate = 0.03 if first.lemma == "be" else 0.09 if number is Number.SINGULAR else 0.05
        errors += [
            (rate, "SVA", [to_agree(first, Number.PLURAL if number is Number.SINGULAR else Number.SINGULAR)])
        ]
    if verb.tag == "VB" and before.lower == "to":
        errors += [
            (0.015, "Vform", [delete(before)]),
            (0.015, "Vform", [delete(before), to_form(verb, "VBG")]),
        ]
        errors += [
            (0.012, "Vform", [replace(before, "for"), to_form(verb, "VBG")]),
            (0.004, "Vform", [replace(before, "for")]),
        ]
    if verb.tag == "VB" and (not clause.is_bare or verb.label in ("conj", "xcomp")):
        rate = 0.04 if clause.is_bare else 0.008
        errors += [(rate, "Vform", [to_form(verb, tag)]) for tag in ("VBG", "VBZ", "VBD")]
        errors += [(0.0 if clause.to else rate / 2, "Vform", [insert("to", verb)])]
    if verb.tag == "VBG":
        errors += [(0.07, "Vform", [to_form(verb, "VB")]), (0.008, "Vform", [to_form(verb, "VBN")])]
        if before.lower == "for":
            errors += [(0.1, "Vform", [replace(before, "to"), to_form(verb, "VB")])]
        elif clause.is_bare and before.tag != "IN":
            errors += [(0.06, "Vform", [replace(verb, f"to {verb.lemma}")])]
    if verb.tag == "VBN":
        errors += [
            (0.035, "Vform", [to_form(verb, "VB")]),
            (0.008, "Vform", [to_form(verb, "VBG")]),
            (0.01, "Vform", [to_form(verb, "VBD")]),
        ]
    if clause.is_finite and clause.is_bare:
        errors += [(0.005, "Vform", [to_form(verb, "VBG")])]
    # Errors of other types look like ours, and teach the forests to hold back.
    if first.tag == "VBD":
        errors += [(0.04, "Vt", [to_form(first, "VBP")])]
    if clause.auxiliaries or verb.lemma == "be":
        errors += [(0.02, "Vt", [delete(first)])]
    elif clause.is_finite:
        errors += [(0.006, "Vt", [insert("is" if number is Number.SINGULAR else "are", verb)])]
    return errors


def _preposition_errors(attachment: Attachment, random: Random) -> Errors:
    word = attachment.preposition
    if not word:
        return [(0.025, "Prep", [insert(random.choice(NEEDLESS_PREPOSITIONS), attachment.first)])]
    rate, others = CONFUSIONS.get(word.lower, (0.0, word.lower))
    is_lost = 0.035 if word.before.is_verb or word.before.is_adjective else 0.006
    return [(rate, "Prep", [replace(word, random.choice(others.split()))]), (is_lost, "Prep", [delete(word)])]


def _other_errors(token: Token, random: Random) -> Errors:
    if token.lower == ",":
        return [(0.2, "Mec", [delete(token)])]
    if token.tag in ("POS", "PRP", "WDT", "WP"):
        return [(0.12 if token.tag == "POS" else 0.02, "Others", [delete(token)])]
    return [(0.02, "Mec", [replace(token, misspell(token.lower, random))])] if len(token.text) > 4 else []


def _spoilt(sentence: Sentence, changes: dict[int, Change]) -> SourceSentence:
    words: list[str] = []
    edits = []
    for token in sentence:
        change = changes.get(token.index)
        if change:
            wrong = change.text.split()
            right = "" if change.action == "insert" else token.text
            edits.append(GoldEdit(len(words), len(words) + len(wrong), (right,), change.error_type or ""))
            words += wrong
        if not change or change.action == "insert":
            words.append(token.lower if change and token.index == 0 and not token.is_name else token.text)
    if words and sentence.tokens[0].text.istitle():
        words[0] = match_case(words[0], "Aa")
    return SourceSentence(0, words, annotators={0: tuple(edits)})


def pseudo_corpus(sentences: Iterable[Sentence], lexicon: Lexicon, seed: str) -> list[SourceSentence]:
    random = Random(seed)
    return [with_errors(sentence, lexicon, random) for sentence in sentences]
