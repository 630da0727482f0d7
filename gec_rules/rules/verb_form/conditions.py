"""What several verb-form rules ask."""

from gec_rules.morphology.dictionary import lemmas
from gec_rules.morphology.inflection import verb_form, verb_tags
from gec_rules.morphology.wordlists import word_list, words
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.surface import next_noun, opens_object, word_after
from gec_rules.rules.word_classes import TIMES
from gec_rules.syntax.sentence import Token

FUNCTION_WORDS = words(
    "like well back up down out off near further last even still long right please except round"
)
# Verbs that are often nouns too, with bare objects that settle it.
TYPICAL_OBJECTS = {
    "play": word_list("games") | words("music games cards computer video"),
    "watch": words("tv television films movies videos football"),
    "study": word_list("languages") | word_list("school-subjects"),
    "drink": words("coffee tea water milk beer wine alcohol juice"),
    "cook": words("dinner lunch breakfast food pasta"),
    "help": words("people others"),
    "visit": word_list("names-without-the"),
}


def is_base_form(verb: Token) -> bool:
    """By spelling. `Saw` and `found` are far more often pasts, and are left to `other_reading`."""
    return "VB" in verb_tags(verb.lower) and verb.lower not in ("saw", "found", "fell", "felt")


def acts_as_verb(word: Token, lexicon: Lexicon) -> bool:
    """A base form that is no noun or adjective here, whatever its tag: it cannot be one, or has an object."""
    lower, after = word.lower, word.after
    if (
        "VB" not in verb_tags(lower)
        or not word.text.islower()
        or after.lower == "-"
        or lower in FUNCTION_WORDS
    ):
        return False
    if f"{word.before.lower} {lower}" in lexicon["bare-phrases"]:
        return False
    as_verb, as_noun = lexicon.verb(lower).seen, lexicon.noun(lower)
    is_adjective = bool(lemmas(lower, "adj"))
    if _has_object(word):
        return as_verb > 0.3 * as_noun.seen and (not is_adjective or as_verb > 1500)
    if is_adjective or as_verb < 100:
        return False
    if after.is_noun or after.is_adjective:
        is_compound = lexicon.ngrams.log_count("the", lower, after.lower) > 0
        return (
            as_verb > (2 if word.tag[:2] == "VB" else 4) * as_noun.seen
            and not is_compound
            or after.lower in TYPICAL_OBJECTS.get(lower, ())
        )
    return as_verb > 12 * as_noun.seen * max(as_noun.bare, 0.15) and (
        word.tag[:2] == "VB" or as_verb > 10 * as_noun.seen
    )


def _has_object(word: Token) -> bool:
    after = word.after
    if not (opens_object(after) or after.lower in ("some", "something", "anything", "everything")):
        return False
    noun = next_noun(after)
    is_subject = noun.label == "nsubj" or word_after(noun).tag in ("VBZ", "VBD", "MD", "VBP")
    return (
        not (is_subject and word.tag[:2] != "VB")
        and noun.lemma not in TIMES
        and noun.lower not in ("lot", "bit")
    )


def may_not_be_be(word: Token) -> bool:
    """`'s` is surely `is` or `has` only after a pronoun."""
    return word.lower == "'s" and word.before.lower not in ("he", "she", "it")


def is_usual_after(preposition: Token, word: Token, lexicon: Lexicon) -> bool:
    """Native text has the word after this preposition nearly as often as its -ing form: `out of reach`."""
    if opens_object(word.after) and lexicon.verb(word.lower).seen > 100:
        return False
    count = lexicon.ngrams.log_count
    return (
        count(preposition.lower, word.lower)
        > count(preposition.lower, verb_form(word.lower, "VBG") or "") - 1.5
    )
