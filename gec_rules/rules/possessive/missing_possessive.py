from gec_rules.morphology.families import can_be
from gec_rules.morphology.wordlists import word_list, words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Fix, Outcome, append, fix, replace
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import (
    OWNERS,
    SUBORDINATORS,
    TIMES,
    TWO_OBJECTS,
    is_finite,
    is_person,
    quoted,
)
from gec_rules.syntax.phrases import is_plural
from gec_rules.syntax.sentence import NOTHING, Token

OWNED = words(
    "house home car room name birthday party wedding book bag phone computer bike dog cat job office life "
    "friend family mother father parent brother sister wife husband son daughter advice opinion idea help "
    "money hair eye face hand voice health death flat apartment bedroom garden shoe toy clothes behaviour "
    "behavior mind attention need right favourite favorite question answer decision permission key story"
)
PEOPLE = word_list("people")
IRREGULAR = words("people children men women")
OF_TIME = Frames(
    "_&today|yesterday|tomorrow world|society|lesson|class|meeting|newspaper|news|weather|game|match|homework"
)
COMPOUNDS = {
    ("boy", "friend"),
    ("girl", "friend"),
    ("baby", "brother"),
    ("baby", "sister"),
    ("guest", "room"),
    ("guest", "house"),
    ("baby", "clothes"),
    ("kid", "brother"),
    ("kid", "sister"),
    ("lady", "friend"),
}
KIN = words(
    "mother father brother sister friend uncle aunt cousin grandmother grandfather parent wife husband son daughter mum mom dad neighbour neighbor boss teacher grandparent grandma grandpa boyfriend girlfriend"
)


def _owned(owner: Token) -> Token:
    noun = owner.after
    while noun.tag in ("JJ", "JJS") and noun.lower not in ("last", "next"):
        noun = noun.after
    return noun if noun.is_common_noun and noun.text.islower() else NOTHING


@rule(
    "missing-possessive",
    "Npos",
    on="words",
    words=[*PEOPLE, *(f"{noun}s" for noun in PEOPLE), "today", "yesterday", "tomorrow"],
    confidence=0.7,
    reason="An owner before a noun takes an apostrophe.",
    wrong={
        "This is my brother car .": "This is my brother 's car .",
        "We went to my parents house .": "We went to my parents ' house .",
    },
    right=["I gave my brother money .", "My parents work here .", "He is a student leader ."],
)
def missing_possessive(owner: Token, lexicon: Lexicon) -> Outcome:
    if not owner.is_noun or not (noun := _owned(owner)):
        return None
    reason = f"{quoted(noun)} belongs to {quoted(owner)}, which takes an apostrophe."
    if owner in OF_TIME and owner.before.tag in ("IN", ""):
        return fix(append("'s", owner, "POS"), context=[noun], reason=reason)
    if (
        not is_person(owner)
        or (owner.lemma, noun.lemma) in COMPOUNDS
        or noun.lemma in TIMES
        or owner.text[0].isupper()
        and owner.before
    ):
        return None
    first = owner
    while first.before.tag in ("JJ", "JJS", "PRP$", "DT", "CD"):
        first = first.before
    if (
        first.before.lemma in TWO_OBJECTS
        or noun.lower == "home"
        and first.before.is_verb
        and first.before.lemma != "be"
    ):
        return "the verb may have two objects"
    may_be_verb = can_be(noun.lower, "verb") and noun is owner.after
    if (
        may_be_verb
        and first.before.tag != "IN"
        and first.before.lemma
        not in ("be", "borrow", "use", "drive", "forget", "follow", "need", "visit", "take", "lose")
        and not is_finite(noun.after)
    ):
        return "the second word may be a verb"
    if (
        may_be_verb
        and (first.before.lower in SUBORDINATORS | {"that", "as", "after", "before"})
        and not is_finite(noun.after)
    ):
        return "the second word may be a verb"
    is_owned = noun.lemma in OWNED or noun.lower == "lives"
    if not is_plural(owner):
        is_known_owner = (
            first.lower in OWNERS
            and owner.lemma in KIN
            or first.lower in ("the", "a")
            and owner.lower in ("man", "woman", "boy", "girl", "teacher", "person")
            and not is_person(noun)
        )
        return (
            fix(append("'s", owner, "POS"), context=[noun], reason=reason)
            if is_owned and is_known_owner
            else None
        )
    if not is_owned and (may_be_verb or owner.label not in ("compound", "poss")):
        return None
    confidence = None if is_owned else 0.48
    if owner.lower in IRREGULAR:
        return (
            None
            if is_person(noun) and not is_owned
            else fix(append("'s", owner, "POS"), context=[noun], reason=reason, confidence=confidence)
        )
    plural = fix(
        append("'", owner, "POS"), relies_on=[owner], context=[noun], reason=reason, confidence=confidence
    )
    singular = fix(
        replace(owner, owner.lemma, "NN"),
        append("'s", owner, "POS"),
        context=[noun],
        reason=reason,
        confidence=confidence,
    )
    is_one = (
        first.lower in ("a", "an", "this", "that", "one", "every")
        or first.lower in OWNERS | {"the"}
        and owner.lemma in KIN - {"parent", "grandparent"}
        and not (is_plural(noun) and owner.lemma in ("friend", "neighbour", "neighbor", "teacher"))
    )
    best, other = (singular, plural) if is_one else (plural, singular)
    return (
        best._replace(rivals=(other._replace(confidence=0.15),))
        if isinstance(best, Fix) and isinstance(other, Fix)
        else best
    )
