"""A noun phrase, in words."""

from gec_rules.rules.fixes import Change, Fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.wording import Wording, named, neighbours, noun_use, quoted
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.phrases import NounPhrase
from gec_rules.syntax.sentence import Token

ROLES = {"nsubj": "subject", "dobj": "object", "attr": "complement", "pobj": "object"}


def article_in_words(change: Change) -> str:
    if change.action == "delete":
        return "no article"
    return quoted(change.text.lower()) + (
        f", not {quoted(change.token.lower)}" * (change.action == "replace")
    )


def _reason(phrase: NounPhrase, made: Fix) -> str:
    noun, first = quoted(phrase.head), made.changes[0]
    if made.changes[-1].error_type != "Nn":
        return f"Here, {noun} usually takes {article_in_words(first)}."
    article = f", with {article_in_words(first)}" if first.error_type != "Nn" else ""
    return f"Here, {noun} is usually {'singular' if phrase.is_plural else 'plural'}{article}."


def modifiers_of(phrase: NounPhrase) -> list[Token]:
    return [word for word in phrase.first.until(phrase.head) if word is not phrase.article]


def _role(noun: Token) -> str:
    return (
        f"its being the {ROLES[noun.label]} of {quoted(noun.head)}"
        if noun.label in ROLES
        else "its role in the sentence"
    )


def _clue(phrase: NounPhrase, part: str, lexicon: Lexicon) -> str | None:
    head, governor = phrase.head, phrase.head.head
    match part:
        case "noun" | "class" | "classes" | "phrase" | "shape" | "whole":
            modifiers = modifiers_of(phrase) if part in ("phrase", "shape", "whole") else []
            return f"the {'phrase' if modifiers else 'noun'} {quoted(*modifiers, head)}"
        case "first" | "last" | "modifier":
            return f"{quoted(*modifiers_of(phrase))} before the noun"
        case "countability":
            return noun_use(head, lexicon)
        case "counted":
            return f"the count {quoted(phrase.quantifier, phrase.numeral)}"
        case "mentioned":
            return "an earlier mention of the noun"
        case "role" | "governor":
            return _role(head)
        case "subject":
            return _role(head) if head.label == "nsubj" else named(part, Clause(governor).subject)
        case "clause" | "tense":
            return named("verb", Clause(governor).first_verb)
        case "predicate":
            return "what the sentence says of it"
        case "outer":
            return named("earlier noun", governor.head)
        case "conjunct":
            return f"its being joined to {quoted(governor if head.label == 'conj' else head.child('conj'))}"
        case "object":
            return f"{quoted(head.after, '…', head.after.child('pobj', 'pcomp'))} after it"
    return neighbours(
        (phrase.article or phrase.first).before, head.after, "right 2" if part == "dependents" else part
    )


WORDING = Wording(_clue, _reason)
