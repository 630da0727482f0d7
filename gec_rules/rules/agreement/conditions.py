"""What all agreement rules share: the verb's exceptions, and the comparison with its subject."""

from gec_rules.morphology.dictionary import is_known
from gec_rules.morphology.inflection import verb_tags
from gec_rules.morphology.wordlists import word_list, words
from gec_rules.rules.fixes import Outcome, fix, to_agree
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.noun_number.conditions import NUMERALS, counts_many
from gec_rules.rules.readings import unless_right
from gec_rules.rules.surface import first_word
from gec_rules.rules.word_classes import in_question
from gec_rules.syntax.agreement import PARTS, Number, agrees, shown_number, subject_number
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.phrases import NounPhrase
from gec_rules.syntax.sentence import NOTHING, Token

UNREAL_MARKERS = words("if though unless whether")
PAST_ADVERBS = words("ago yesterday suddenly")
GROUP_ADJECTIVES = words("elderly rich poor young old homeless unemployed disabled sick wealthy dead")
FRACTIONS = words("fifth sixth tenth thirds quarters fifths")
BARE_INFINITIVE_VERBS = words("make let help see hear watch have")


def agreement_exception(clause: Clause, lexicon: Lexicon) -> str | None:
    """Why this verb need not agree, whatever its subject."""
    verb, head = clause.first_verb, clause.head
    while head.label == "conj" and not head.child("nsubj"):
        head = head.head
    if verb.lower == "were":
        is_unreal = any(word.lower in UNREAL_MARKERS for word in head.dependents("mark"))
        is_inverted = (
            head.label == "advcl" and verb.index < clause.subject.index and not clause.is_existential
        )
        if (
            is_unreal
            or is_inverted
            or head.head.lemma in ("wish", "suppose", "imagine")
            or head.child("mark").lower == "as"
        ):
            return "`were` may be a subjunctive"
    if verb.tag not in ("VB", "VBP") or verb.lower in ("are", "am"):
        return None
    if "VBD" in verb_tags(verb.lower):
        return "the verb may be in the past tense"
    demanded = (head.head, head.head.child("attr"), head.head.child("nsubj"), head.child("mark"))
    if head.label != "root" and any(word.lemma in lexicon["mandative"] for word in demanded):
        return "the verb may be a subjunctive"
    if (
        head.label in ("ccomp", "xcomp")
        and head.head.lemma in BARE_INFINITIVE_VERBS
        and not head.child("mark")
    ):
        return "the verb may be a bare infinitive"
    if head is not clause.head and not Clause(head).is_bare and not clause.auxiliaries:
        return "the verb may share an auxiliary"
    return None


def disagreement(clause: Clause, subject: Token, lexicon: Lexicon) -> Outcome:
    verb = clause.first_verb
    if clause.to or not subject or shown_number(verb) is None:
        return None
    number = subject_number(subject)
    if isinstance(number, str):
        return number
    if agrees(verb, number):
        return None
    if exception := agreement_exception(clause, lexicon):
        return exception
    if ("VBP" if verb.tag == "VB" else verb.tag) not in verb_tags(verb.lower):
        return "the word is no finite form of a known verb"
    phrase = NounPhrase(subject)
    if (
        subject.is_common_noun
        and not phrase.is_plural
        and (counts_many(phrase) or phrase.determiner.lower in ("these", "those"))
    ):
        return "the subject's own number is in doubt"
    whole = phrase.of_object
    if subject.lower in PARTS and whole.tag == "NN" and _lacks_plural(NounPhrase(whole), lexicon):
        return "a bare count noun is more likely to have lost its plural"
    if exception := _misread_subject(subject, verb, number):
        return exception
    # In a story, `he open` is more often a lost past tense than a lost -s.
    may_be_past = verb.tag not in ("VBD", "VBZ") and verb.lemma != "be" and is_in_past_story(verb, subject)
    relies_on = [subject, NOTHING if phrase.article else phrase.determiner]
    made = fix(
        to_agree(verb, number),
        relies_on=relies_on,
        confidence=0.2 if may_be_past else None,
        reason=f"The subject is `{subject.text}`, and the verb `{verb.text}` must agree with it.",
    )
    return unless_right(made, lexicon)


def _lacks_plural(phrase: NounPhrase, lexicon: Lexicon) -> bool:
    return phrase.is_bare and lexicon.noun(phrase.head.lemma).bare < 0.15


def _misread_subject(subject: Token, verb: Token, number: Number) -> str | None:
    """Signs that the parser took the wrong word for the subject, or a noun for the verb."""
    opening = subject.leftmost
    if not subject.lower.replace("-", "").isalpha() or verb.before.lower in ("not", "please"):
        return "the clause is broken in another way"
    if number is Number.PLURAL and subject.is_noun and opening.tag == "VBG" and verb.lemma == "be":
        return "the -ing word may be a gerund, and the subject"
    if (
        number is Number.PLURAL
        and subject.is_noun
        and opening.before.tag == "VBG"
        and opening.before.label != "ccomp"
    ):
        return "the noun may be the object of a gerund that is the subject"
    if verb.before.tag == "''" or (subject.lower == "one" and subject.after.lower in ("in", "out")):
        return "a title or a ratio takes either number"
    if subject.tag == "NNS" and subject.text.istitle() and not is_known(subject.lower):
        return "the subject may be a name"
    may_be_group = subject.is_name and (opening.lower == "the" or opening.text.isupper())
    if may_be_group and verb.lower in ("are", "were"):
        return "the name of a people or a team may be plural"
    if (
        number is Number.PLURAL
        and opening.before.tag == "VB"
        and not opening.before.before
        and verb.after.is_adjective
    ):
        return "the first word may be meant as a gerund, and the subject"
    if subject.lower in GROUP_ADJECTIVES or (subject.lower in FRACTIONS and subject.after.lower == "of"):
        return "the word may stand for many people or things"
    if subject.lower in ("anyone", "anybody") and not subject.before and in_question(verb):
        return "the question may have dropped its `does`"
    if subject.after.lower in ("to", "by") and subject.after.after.lower == subject.lower:
        return "a pair such as `face to face` describes the real subject"
    if subject.lemma in word_list("measure-nouns") and subject.before.lower in NUMERALS:
        return "an amount takes either number"
    last = opening.before.before.before if opening.before.before.lower == "," else opening.before.before
    ends_list = last is opening.before.before or not any(
        word.is_verb for word in first_word(last).until(last)
    )
    is_listed = opening.before.lower == "and" and last.is_noun and ends_list
    if (
        number is Number.SINGULAR
        and subject.is_noun
        and is_listed
        and verb.head.label != "conj" != verb.label
    ):
        return "the subject may be the last of a list"
    if number is Number.FIRST_PERSON and is_listed and verb.lower in ("were", "are"):
        return "the subject may be the last of a list"
    ends_phrase = verb.after.tag in ("CC", ".", "VBZ", "VBP", "MD")
    is_only_verb = verb.label == "root" and verb.after.tag == "." and not NounPhrase(subject).is_bare
    if verb.before.tag == "NN" and verb.lemma not in ("be", "have") and ends_phrase and not is_only_verb:
        return "the verb may be the last noun of a compound"
    return None


def is_in_past_story(verb: Token, subject: Token) -> bool:
    word, past, present = verb, 0, 0
    while word.before:
        word = word.before
    while word:
        past += (word.tag == "VBD" and word.head is not subject) or word.lower in PAST_ADVERBS
        present += word is not verb and word.tag in ("VBZ", "VBP") and word.lemma in ("be", "have", "do")
        word = word.after
    return past > present
