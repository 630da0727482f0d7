from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, replace
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import (
    SUBJECTS,
    TIMES,
    backwards,
    in_question,
    is_finite,
    is_person,
    past_adverbs,
    quoted,
    stretch,
)
from gec_rules.syntax.sentence import NOTHING, Token

ASKING = words("ask tell show teach know idea clue wonder explain remind give decide matter guess")
EVERYTHING = words("everything all something anything nothing")
THINGS = words(
    "book car house film movie thing phone computer city town place building problem job sport game story "
    "school restaurant hotel shop bus train song program programme machine room idea activity subject food"
)


def _antecedent(pronoun: Token) -> Token:
    """The noun right before the pronoun, unless an earlier noun may be meant."""
    noun = pronoun.before.before if pronoun.before.lower == "," else pronoun.before
    is_attached = (
        noun.label == "pobj"
        and noun.head.head.tag[:2] in ("NN", "PR", "DT", "CD")
        and noun.head.head.lower not in ("lot", "one", "lots")
    )
    return NOTHING if is_attached or noun.label == "conj" else noun


def _is_hearer(noun: Token) -> bool:
    return noun.head.lemma in ASKING or noun.head.head.lemma in ("explain", "say") or noun.lemma in ASKING


@rule(
    "relative-pronoun",
    "Pron",
    on="words",
    words="which who what whom",
    confidence=0.75,
    reason="`who` stands for a person, and `which` or `that` for a thing. `what` follows no noun.",
    wrong={
        "I have a friend which lives in Oslo .": "I have a friend who lives in Oslo .",
        "That is everything what I know .": "That is everything that I know .",
    },
    right=["I asked the teacher which book to buy .", "Tell your friend what you know ."],
)
def relative_pronoun(pronoun: Token, lexicon: Lexicon) -> Outcome:
    noun, after = _antecedent(pronoun), pronoun.after
    is_set_off = pronoun.before.lower == ","
    if not noun or _is_hearer(noun) or not (is_finite(past_adverbs(after)) or after.lower in SUBJECTS):
        return None
    confidence = None
    if pronoun.lower == "which":
        if (
            not (is_person(noun) or noun.lower in ("someone", "somebody", "anyone", "everyone"))
            or is_set_off
            and noun.label != "nsubj"
            or noun.label == "pobj"
            and after.lower in ("is", "was")
        ):
            return None
        new, reason = "who", f"{quoted(noun)} is a person, so the pronoun is `who`."
    elif pronoun.lower == "whom":
        if not is_finite(after) or after.after.lower in SUBJECTS or not noun.is_noun:
            return None
        new, reason = "who", f"The subject of {quoted(after)} is `who`."
    elif pronoun.lower == "who":
        if noun.lemma not in THINGS or is_set_off or noun.label == "pobj":
            return None
        new, reason = "which", f"{quoted(noun)} is a thing, so the pronoun is `which` or `that`."
    elif is_set_off:
        if (
            after.lower not in words("is was makes made means")
            or in_question(pronoun)
            or sum(map(is_finite, stretch(pronoun))) > 1
            or after.after.lower in ("more", "worse")
        ):
            return None
        if not any(map(is_finite, backwards(pronoun))) or noun.is_verb:
            return None
        new, reason, confidence = "which", "A comment on the whole clause opens with `which`.", 0.65
    elif (
        noun.lower in EVERYTHING
        and noun.before.lower not in ("at", "of", "after")
        or noun.is_common_noun
        and noun.lemma not in TIMES
        and noun.before.lower in ("the", "only", "first", "best")
        and noun.label != "pobj"
    ):
        new, reason, confidence = "that", f"After {quoted(noun)}, the pronoun is `that`.", 0.6
    else:
        return None
    return fix(replace(pronoun, new), context=[noun], reason=reason, confidence=confidence)
