"""Reading a clause from its words alone, as a second opinion on the parser's tree.

A word counts as every part of speech that its spelling allows, so one clause may have several readings.
"""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from gec_rules.morphology.dictionary import forms, lemmas
from gec_rules.morphology.inflection import verb_tags
from gec_rules.morphology.wordlists import word_list, words
from gec_rules.rules.word_classes import OBJECTS, SUBJECTS, onwards, past_adverbs
from gec_rules.syntax.agreement import PARTS, Number, subject_number
from gec_rules.syntax.phrases import ARTICLES, POSSESSIVES
from gec_rules.syntax.sentence import NOTHING, Token

LONGEST_SUBJECT = 20
DEMONSTRATIVES = words("this that these those")
RELATIVES = words("who whom whose which that where")
SUBORDINATORS = words(
    "because if when while although though unless whether whereas since until so but how why what"
)
ALWAYS_FINITE = words("is are am was were has does did 're 'm")
REPORTING_VERBS = words(
    "think say know believe hope feel guess suppose mean hear find realize realise show suggest agree wish "
    "imagine notice remember forget admit claim discover learn understand bet doubt explain"
)
TIME_NOUNS = words("day week month year morning afternoon evening night weekend summer winter time")
DAY_ADVERBS = words("today tomorrow yesterday tonight nowadays")
BEFORE_NOUN = ("DT", "PDT", "PRP$", "POS", "JJ", "JJR", "JJS", "CD", "VBN", "VBG", "RB", "RBS", "HYPH")
VERB_TAGS = ("VB", "VBP", "VBZ", "VBD", "MD")


class Pairing(NamedTuple):
    """A subject and a word that may be its verb. `number` is None if either would do."""

    subject: Token
    number: Number | None
    verb: Token

    @property
    def agrees(self) -> bool:
        word, number = self.verb.lower, self.number
        if number is None or self.verb.tag == "MD":
            return True
        if word in ("am", "'m"):
            return number is Number.FIRST_PERSON
        if word in ("was", "were", "are", "'re"):
            return (word == "was") != (number is Number.PLURAL)
        tags = verb_tags(word)
        return "VBD" in tags or ("VBZ" in tags) == (number is Number.SINGULAR)


def word_before(word: Token) -> Token:
    """The nearest earlier word that is not an adverb."""
    word = word.before
    while word.is_adverb:
        word = word.before
    return word


def word_after(word: Token) -> Token:
    return past_adverbs(word.after)


def first_word(word: Token) -> Token:
    while word.before:
        word = word.before
    return word


def opens_object(word: Token) -> bool:
    """A word that starts a noun phrase, and so cannot go on with one."""
    return word.lower in ARTICLES or word.lower in POSSESSIVES or word.lower in OBJECTS


@lru_cache(50_000)
def may_be_plural(word: str) -> bool:
    """By spelling alone: `oxen` and `stimuli`, whatever their tags."""
    return any(noun != word and word in next(iter(forms(noun, "noun")), ()) for noun in lemmas(word, "noun"))


def next_noun(word: Token) -> Token:
    """The pronoun here, or the last noun of the noun phrase that starts here."""
    if word.tag == "PRP":
        return word
    while word.tag in BEFORE_NOUN or (word.is_noun and (word.after.is_noun or word.after.tag == "POS")):
        word = word.after
    return word if word.is_noun else NOTHING


def may_be_gerund(word: Token) -> bool:
    if "VBG" not in verb_tags(word.lower):
        return False
    is_adjective = word.lower in word_list("ing-adjectives") and not opens_object(word.after)
    return not is_adjective and (word.tag == "VBG" or word.after.tag not in (*VERB_TAGS, "CC"))


def may_be_finite(word: Token) -> bool:
    if word.tag == "MD" or word.lower in ALWAYS_FINITE:
        return True
    if word.tag == "POS" or verb_tags(word.lower).isdisjoint(VERB_TAGS) or word.lower == "be":
        return False
    if word.text[0].isupper() or "-" in (word.before.text, word.after.text):
        return False
    before = word_before(word)
    if before.tag in ("TO", "MD", "CC", "POS", "PRP$") or before.lower in ARTICLES:
        return False
    if before.is_verb:
        is_auxiliary = before.lemma in ("be", "have", "do")
        return not is_auxiliary and word.tag in ("VBZ", "VBP", "VBD")
    is_nominal = before.is_noun or before.tag in ("PRP", "WP", "WDT") or before.lower in RELATIVES
    return is_nominal or word.tag in VERB_TAGS


def opens_clause(word: Token) -> bool:
    before = word.before
    return (
        not before.is_word
        and before.tag not in ("POS", "HYPH")
        or before.tag == "WRB"
        or before.tag == "CC"
        and any(own.tag in VERB_TAGS for own in first_word(before).until(before))
        or before.lower in SUBORDINATORS
        or before.lower == "that"
        and before.tag != "DT"
        or before.is_verb
        and before.lemma in REPORTING_VERBS
        or before.is_adverb
        and not before.before.is_word
    )


def pairings(first: Token) -> Iterator[Pairing]:
    """The subject that starts here, with each word that may be its verb, up to the first that surely is.

    Prepositional phrases and relative clauses are passed over.
    """
    is_gerund = may_be_gerund(first)
    subject, word = (first, first.after) if is_gerund else (NOTHING, first)
    in_subject, is_joined, open_clauses = not is_gerund, False, 0
    while word and word.index - first.index <= LONGEST_SUBJECT:
        if not subject:
            if _measures_what_follows(word):
                word = word.after
            elif _may_head_subject(word):
                subject = word
            elif word.tag not in BEFORE_NOUN:
                return
        elif open_clauses and may_be_finite(word) and (word.tag in VERB_TAGS or not word.before.is_noun):
            open_clauses -= 1
        else:
            if not open_clauses and may_be_finite(word):
                number = Number.SINGULAR if is_gerund else Number.PLURAL if is_joined else number_of(subject)
                yield Pairing(subject, number, word)
                if _is_surely_finite(word):
                    return
            if in_subject and subject.lemma in TIME_NOUNS and not word.is_noun and word.lower != "of":
                return  # `Every day in town ...` says when
            if in_subject and word.is_noun and subject.is_noun and word.lower not in DAY_ADVERBS:
                subject = word
            elif in_subject and (word.tag in ("POS", "HYPH") or word.lower == "and"):
                subject, is_joined = NOTHING, is_joined or word.lower == "and"
            elif word.lower == "," and word.after.lower in ("who", "which"):
                word = next((own for own in onwards(word) if own.lower == ","), NOTHING)
                in_subject = False
            elif _ends_subject(word):
                return
            else:
                in_subject = False
                open_clauses += _opens_relative_clause(word)
        word = word.after


def pairings_of(verb: Token) -> Iterator[Pairing]:
    """Every subject that this word may be the verb of, nearest first."""
    first = verb.before
    while first and verb.index - first.index <= LONGEST_SUBJECT:
        if opens_clause(first):
            yield from (pairing for pairing in pairings(first) if pairing.verb is verb)
        first = first.before


def _measures_what_follows(word: Token) -> bool:
    is_part = word.lower in PARTS and word.lower not in ("none", "any", "part")
    return word.after.lower == "of" and (is_part or (word.lower == "number" and word.before.lower != "the"))


def _may_head_subject(word: Token) -> bool:
    if word.is_noun or word.lower in SUBJECTS:
        return True
    after = word.after
    if word.lower in DEMONSTRATIVES or word.lower in ("one", "each"):
        return after.tag in (*VERB_TAGS, "WP") or after.lower == "of"
    return False


def number_of(subject: Token) -> Number | None:
    if subject.tag == "NN" and may_be_plural(subject.lower):
        return None if subject.lower in word_list("either-number") else Number.PLURAL
    number = subject_number(subject)
    return number if isinstance(number, Number) else None


def _is_surely_finite(word: Token) -> bool:
    may_describe = "VBN" in verb_tags(word.lower) and (word.after.tag == "IN" or word.after.is_adverb)
    return word.lower in ALWAYS_FINITE or (word.tag in VERB_TAGS and not may_describe)


def _ends_subject(word: Token) -> bool:
    if word.tag == "CC":
        return word.after.lower in SUBJECTS or word.after.tag in (*VERB_TAGS, "EX")
    return word.lower in SUBORDINATORS or word.tag in (",", ".", ":", "EX")


def _opens_relative_clause(word: Token) -> bool:
    before = word.before
    if word.lower == "that":
        return before.is_noun or before.lower in ("one", "those")
    if word.lower in RELATIVES:
        return True
    if word.lower in SUBJECTS and word.lower not in OBJECTS:
        return before.lower not in RELATIVES
    is_subject = word.lower in SUBJECTS or word.lower in ARTICLES or word.lower in POSSESSIVES
    return is_subject and before.is_noun and "VBG" not in verb_tags(before.lower)
