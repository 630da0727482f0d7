"""A right reading wins: before a word is changed on the strength of a tree, the words get a second look."""

from collections.abc import Callable

from gec_rules.morphology.dictionary import is_known, lemmas
from gec_rules.morphology.inflection import verb_tags
from gec_rules.morphology.wordlists import words
from gec_rules.rules.fixes import Change, Fix, Outcome
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.surface import (
    ALWAYS_FINITE,
    BEFORE_NOUN,
    DEMONSTRATIVES,
    VERB_TAGS,
    Pairing,
    first_word,
    may_be_plural,
    next_noun,
    number_of,
    opens_object,
    pairings_of,
    word_after,
    word_before,
)
from gec_rules.rules.word_classes import SUBJECTS, in_question, onwards
from gec_rules.syntax.phrases import DETERMINERS
from gec_rules.syntax.sentence import Token

PLURAL_QUANTIFIERS = words("many several few")
# Base forms that are also another verb's past. Some are rare, and need one of their own objects.
ALSO_BASE_FORMS = {
    **dict.fromkeys(words("bore wound ground bound rent lay"), frozenset[str]()),
    "found": words("company firm party colony school city business family club society religion state"),
    "fell": words("tree oak pine forest timber"),
    "saw": words("wood log plank board branch timber"),
}


def other_reading(fix: Fix, lexicon: Lexicon) -> str | None:
    """A plausible reading of the words as written that needs no change, in words; None if there is none."""
    for change in fix.changes:
        for reading in _READINGS:
            if found := reading(change, lexicon):
                return found
    return None


def unless_right(outcome: Outcome, lexicon: Lexicon) -> Outcome:
    """A rule's outcome, or the other reading that stops it."""
    return (isinstance(outcome, Fix) and other_reading(outcome, lexicon)) or outcome


def _another_subject(change: Change, lexicon: Lexicon) -> str | None:
    verb = change.token
    if change.error_type != "SVA":
        return None
    for pairing in pairings_of(verb):
        subject = pairing.subject
        is_parsers_own = subject.label == "nsubj" and subject.head in (verb, verb.head)
        if pairing.agrees and (pairing.number or not is_parsers_own):
            return f"`{verb.text}` may agree with `{subject.text}`"
    if verb.lower == "do" and verb.after.lower in ("these", "those"):
        return f"`{verb.text}` may agree with `{verb.after.text}`"
    return None


def _subject_after_verb(change: Change, lexicon: Lexicon) -> str | None:
    """`Which country are you from?`, `On the hill stand two towers.`"""
    verb = change.token
    if change.error_type != "SVA":
        return None
    earlier = list(first_word(verb).until(verb))
    if not earlier or any(word.tag in VERB_TAGS or word.lower == "," for word in earlier):
        return None
    later = next_noun(word_after(verb))
    is_asked = earlier[0].tag in ("WDT", "WP", "WRB") and verb.lemma in ("be", "do", "have")
    is_fronted = earlier[0].tag in ("IN", "VBG") and not _has_own_subject(verb)
    if later and (is_asked or is_fronted) and Pairing(later, number_of(later), verb).agrees:
        return f"`{verb.text}` may agree with `{later.text}`, which follows it"
    return None


def _has_own_subject(verb: Token) -> bool:
    """Something other than an opening phrase's last noun stands before the verb."""
    if verb.before.tag in ("PRP", "EX") or verb.before.lower == "people" or verb.after.lower != "the":
        return True
    word = verb.before
    while word.is_noun or word.tag in BEFORE_NOUN:
        word = word.before
    return word.tag != "IN"


def _clause_as_subject(change: Change, lexicon: Lexicon) -> str | None:
    """`All that glitters is`, `That she lies is certain`."""
    if change.error_type != "SVA" or change.token.lower not in ("is", "was"):
        return None
    word = change.token.before
    while word.before.is_word and change.token.index - word.index < 7:
        word = word.before
    is_clause = word.lower in ("all", "what", "that") and word.after.lower in (
        "that",
        "one",
        *SUBJECTS,
    )
    return f"the subject may be the clause that `{word.text}` opens" if is_clause else None


def _verb_after_auxiliary(change: Change, lexicon: Lexicon) -> str | None:
    """`Doesn't Tom live here?`"""
    verb = change.token
    if change.error_type != "SVA" or "VB" not in verb_tags(verb.lower):
        return None
    if verb.lower in ("need", "dare") and verb.after.lemma == "not":
        return f"`{verb.text}` may be a modal"
    word = verb.before
    while word.is_word and not (word.is_verb or word.tag == "MD") or word.tag in ("``", "''"):
        word = word.before
    is_auxiliary = (
        word.tag == "MD" or word.lemma == "do" or (word.lower == "'s" and word.before.tag[:1] == "W")
    )
    if is_auxiliary and word is not word_before(verb) and in_question(verb):
        return f"`{verb.text}` may be a base form after `{word.text}`"
    return None


def _verb_in_noun_phrase(change: Change, lexicon: Lexicon) -> str | None:
    """`How many turns`, `a food stand operator`."""
    word = change.token
    if change.error_type != "SVA" or not lemmas(word.lower, "noun") or word.lemma in ("be", "have", "do"):
        return None
    is_counted = word.tag == "VBZ" and (word.before.lower in PLURAL_QUANTIFIERS or word.before.tag == "CD")
    is_described = word.before.tag in ("JJ", "VBG") and word.before.before.lower in ("the", "a", "an", ",")
    has_own_verb = word.after.lower in ALWAYS_FINITE or (
        word.before.lower == "each" and word.after.tag == "VBZ"
    )
    ends_compound = (word.before.tag in ("NN", "DT") and has_own_verb) or (
        is_described and word.after.tag == "IN"
    )
    if (is_counted and (word.before.before.lower == "how" or not opens_object(word.after))) or ends_compound:
        return f"`{word.text}` may be a noun"
    return None


def _noun_as_verb(change: Change, lexicon: Lexicon) -> str | None:
    word = _noun_of(change)
    if change.tag[:2] == "VB" or not word.is_common_noun or not verb_tags(word.lower):
        return None
    before = word.before
    is_asked = before.before.lemma == "do" or before.before.tag == "MD"
    if before.lower in DEMONSTRATIVES and is_asked and "VB" in verb_tags(word.lower) and in_question(word):
        return f"`{word.text}` may be a verb, with `{before.text}` as its subject"
    stands_alone = before.lower in ("these", "those", "many", "million") and word.label not in (
        "dobj",
        "pobj",
    )
    is_usual_verb = lexicon.verb(word.lower).seen > lexicon.noun(word.lower).seen / 2
    if stands_alone and is_usual_verb and word.after.tag in ("IN", "TO", "DT", "PRP$"):
        return f"`{word.text}` may be a verb, with `{before.text}` as its subject"
    if word.lower.endswith("ing") and word_before(word).lemma == "be":
        return f"`{word.text}` may be a verb after `{word_before(word).text}`"
    if opens_object(word.after) or not any(own.tag in VERB_TAGS for own in onwards(word)):
        for pairing in pairings_of(word):
            if pairing.agrees and word.lower != "people":
                return f"`{word.text}` may be a verb, with `{pairing.subject.text}` as its subject"
    return None


def _noun_of_other_number(change: Change, lexicon: Lexicon) -> str | None:
    noun = _noun_of(change)
    if not noun.is_common_noun or change.tag[:2] == "VB":
        return None
    is_unclear = may_be_plural(noun.lower) or not is_known(noun.lower)
    if noun.tag == "NN" and is_unclear and change.text.lower() in ("this", "that", "a", "an"):
        return f"`{noun.text}` may be a plural"
    if noun.before.lower == "those" and noun.tag == "NN" and lemmas(noun.lower, "adj"):
        return f"`{noun.text}` may be an adjective after `those`"
    if noun.lower.endswith("works") and noun.lower[:-5] in ("gas", "water", "steel", "iron", "brick", "salt"):
        return f"`{noun.text}` is the same in the singular"
    is_label = len(noun.after.text.rstrip(".")) == 1 and noun.after.text.isupper() and noun.after.text != "I"
    if is_label or (len(noun.text) == 1 and noun.text.isupper()):
        return "a letter is a name here"
    return None


def _verb_as_noun(change: Change, lexicon: Lexicon) -> str | None:
    word, have = change.token, change.token.before
    if change.tag not in ("VBN", "VBG", "TO") or have.lemma != "have" or "VB" not in verb_tags(word.lower):
        return None
    after, use = word.after, lexicon.noun(word.lower)
    if opens_object(after) or after.tag in ("DT", "RP", "CD") or after.is_name:
        return None
    is_often_noun = use.bare > 0.15 and use.seen > 0.5 * lexicon.verb(word.lower).seen
    if (is_often_noun and not after.is_noun) or (
        after.lower == "of" and use.seen > 0.1 * lexicon.verb(word.lower).seen
    ):
        return f"`{word.text}` may be a noun, and the object of `{have.text}`"
    if after.is_common_noun and (
        word_before(have).tag in ("TO", "MD") or use.seen > lexicon.verb(word.lower).seen
    ):
        return f"`{word.text}` may describe `{after.text}`"
    return None


def _past_as_base_form(change: Change, lexicon: Lexicon) -> str | None:
    verb = change.token
    objects = ALSO_BASE_FORMS.get(verb.lower)
    if objects is None or change.action != "replace" or change.tag not in ("VB", "VBP"):
        return None
    is_own_verb = not objects or verb.child("dobj").lemma in objects
    return f"`{verb.text}` is also a verb of its own" if is_own_verb else None


def _bare_infinitive(change: Change, lexicon: Lexicon) -> str | None:
    verb = change.token
    if "VB" not in verb_tags(verb.lower) or change.tag[:2] not in ("VB", "TO"):
        return None
    follows_do = any(word.lemma == "do" or word.lower == "help" for word in first_word(verb).until(verb))
    if verb.before.lower in ("better", "rather") and change.tag == "VBN":
        return f"a bare infinitive follows `had {verb.before.text}`"
    if verb.before.lower in ("but", "except", "than") and follows_do:
        return f"a bare infinitive may follow `{verb.before.text}`"
    return None


def _shared_determiner(change: Change, lexicon: Lexicon) -> str | None:
    if change.action != "insert" or change.tag != "DT":
        return None
    word = change.token.before
    if word.lower == "her" and change.token.tag == "JJS":
        return "`her` may be the determiner"
    if not (
        word.lower in (",", "and", "or", "but") and (word.before.is_adjective or word.before.lower == ",")
    ):
        return None
    while word.is_adjective or word.is_adverb or word.lower in (",", "and", "or", "but"):
        word = word.before
    is_determiner = word.lower in DETERMINERS or word.tag == "POS"
    return f"`{word.text}` may be the determiner of all the adjectives" if is_determiner else None


def _object_with_result(change: Change, lexicon: Lexicon) -> str | None:
    """`Talk her into it`, `laugh it off`: a result lets a verb take an object that it otherwise could not."""
    if change.action != "insert" or change.tag != "IN" or not change.token.before.is_verb:
        return None
    after = change.owner.after
    if after.lower == "in" and after.after.after.lemma in ("eye", "face"):
        return f"`{change.token.before.text}` takes an object before `in the {after.after.after.text}`"
    if after.lower in ("into", "up", "off", "away", "down", "over", "through", "out"):
        return f"with `{after.text}`, `{change.token.before.text}` may take an object"
    return None


def _noun_of(change: Change) -> Token:
    """The noun whose number or determiner would change."""
    if change.action == "insert":
        return change.owner
    return change.token.head if change.token.label == "det" else change.token


_READINGS: tuple[Callable[[Change, Lexicon], str | None], ...] = (
    _another_subject,
    _subject_after_verb,
    _clause_as_subject,
    _verb_after_auxiliary,
    _verb_in_noun_phrase,
    _noun_as_verb,
    _noun_of_other_number,
    _verb_as_noun,
    _past_as_base_form,
    _bare_infinitive,
    _shared_determiner,
    _object_with_result,
)
