from gec_rules.morphology.families import can_be
from gec_rules.morphology.wordlists import word_list, words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Fix, Outcome, append, fix, rewrite
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import OWNERS, TIMES, TWO_OBJECTS, is_finite, is_person, quoted
from gec_rules.syntax.phrases import is_plural
from gec_rules.syntax.sentence import NOTHING, Token

PEOPLE = word_list("people")
ANIMALS = words("dog cat bird horse")
KIN = words(
    "mother father brother sister friend uncle aunt cousin grandmother grandfather wife husband son daughter "
    "mum mom dad neighbour neighbor boss teacher grandma grandpa boyfriend girlfriend dog cat"
)
OWNED = words(
    "house home car room name birthday party wedding book bag phone computer bike bicycle dog cat job "
    "office life friend family mother father parent brother sister wife husband son daughter advice "
    "opinion idea help money hair eye face hand voice health death flat apartment bedroom garden shoe "
    "toy clothes behaviour behavior mind attention need right favourite favorite question answer "
    "decision permission key story farm desk result tail leg coat dress hat pen laptop shop address "
    "homework letter wallet camera umbrella future feeling work boyfriend girlfriend jacket watch "
    "kitchen bed"
)
COMPOUNDS = Frames(
    "_&boy|girl|lady +friend",
    "_&baby|kid|guest|student|child|customer|tourist|patient",
    "_&dog|cat|bird|horse !tail|name|+eye|+leg|owner",
)
OF_TIME = Frames(
    "IN|^ _&today|yesterday|tomorrow world|society|lesson|class|meeting|newspaper|news|weather|game|"
    "match|homework"
)
TAKING = words("be borrow use drive forget follow need visit take lose like love break find wash see")


def _owned(owner: Token) -> Token:
    noun = owner.after
    while noun.tag in ("JJ", "JJS") and noun.lower not in ("last", "next"):
        noun = noun.after
    return noun if noun.is_noun and noun.text.islower() and noun.lemma not in TIMES else NOTHING


def _first_word(owner: Token) -> Token:
    while owner.before.tag in ("JJ", "JJS", "PRP$", "DT", "CD") and owner.before.lower != "that":
        owner = owner.before
    return owner


def _exception(first: Token, owner: Token, noun: Token) -> str | None:
    """Why the two nouns may not make one phrase."""
    before = first.before
    if before.lemma in TWO_OBJECTS or (noun.lower == "home" and before.is_verb and before.lemma != "be"):
        return "the verb may have two objects"
    is_object = (before.tag == "IN" and before.label == "prep") or before.lemma in TAKING - {"see"}
    if noun is owner.after and can_be(noun.lower, "verb") and not (is_object or is_finite(noun.after)):
        return "the second word may be a verb"
    return None


def _after_plural(first: Token, owner: Token, noun: Token, reason: str) -> Outcome:
    """`my friends house` may have one owner or several."""
    confidence = None if noun.lemma in OWNED else 0.48
    if not owner.lower.endswith("s"):
        return fix(append("'s", owner, "POS"), context=[noun], reason=reason, confidence=confidence)
    several = Fix((append("'", owner, "POS"),), (owner,), (noun,), confidence, reason)
    one = Fix(
        (rewrite(owner, owner.text[:-1], "NN"), append("'s", owner, "POS")), (), (noun,), confidence, reason
    )
    is_shared = is_plural(noun) and owner.lemma in words("friend neighbour neighbor teacher")
    is_one = first.lower in words("a an this one every") or (
        first is not owner and owner.lemma in KIN and not is_shared
    )
    best, other = (one, several) if is_one else (several, one)
    return best._replace(rivals=(other._replace(confidence=0.15),))


@rule(
    "missing-possessive",
    "Npos",
    on="words",
    words=[
        *(f"{noun}{end}" for noun in PEOPLE | ANIMALS for end in ("", "s")),
        "today",
        "yesterday",
        "tomorrow",
    ],
    confidence=0.7,
    reason="An owner before a noun takes an apostrophe.",
    wrong={
        "This is my brother car .": "This is my brother 's car .",
        "We went to my parents house .": "We went to my parents ' house .",
    },
    right=["I gave my brother money .", "My parents work here .", "He is a student leader ."],
)
def missing_possessive(owner: Token, lexicon: Lexicon) -> Outcome:
    if (
        owner.lower == "police"
        or not owner.is_noun
        or not (noun := _owned(owner))
        or (owner.text[0].isupper() and owner.before)
    ):
        return None
    reason = f"{quoted(noun)} belongs to {quoted(owner)}, which takes an apostrophe."
    if owner.lower in TIMES:
        return fix(append("'s", owner, "POS"), context=[noun], reason=reason) if owner in OF_TIME else None
    first = _first_word(owner)
    if exception := _exception(first, owner, noun):
        return exception
    if is_plural(owner):
        is_modifier = owner.label in ("compound", "poss") and not (
            can_be(noun.lower, "verb") or is_person(noun)
        )
        return _after_plural(first, owner, noun, reason) if noun.lemma in OWNED or is_modifier else None
    is_kin = first.lower in OWNERS and owner.lemma in KIN
    is_someone = first.lower in ("the", "a") and owner.lower in words(
        "man woman boy girl teacher person dog cat"
    )
    if noun.lemma not in OWNED or owner in COMPOUNDS or not (is_kin or (is_someone and not is_person(noun))):
        return "the two nouns may make a compound"
    return fix(append("'s", owner, "POS"), relies_on=[owner], context=[noun], reason=reason)


@rule(
    "name-as-owner",
    "Npos",
    on="words",
    words=[*word_list("first-names"), *(f"{name}s" for name in word_list("first-names"))],
    confidence=0.7,
    reason="A name before what the person owns takes `'s`.",
    wrong={
        "We met at Anna house .": "We met at Anna 's house .",
        "I like Peters car .": "I like Peter 's car .",
    },
    right=["I gave Anna money .", "We drove Peter home .", "It is a Harry Potter book ."],
)
def name_as_owner(name: Token, lexicon: Lexicon) -> Outcome:
    noun = _owned(name)
    if not name.text.istitle() or noun.lemma not in OWNED or name.before.tag in ("DT", "PRP$", "NNP", "JJ"):
        return None
    if exception := _exception(name, name, noun):
        return exception
    bare = name.text if name.lower in lexicon["first-names"] else name.text[:-1]
    reason = f"{quoted(noun)} belongs to {bare}, so the name takes `'s`."
    return fix(rewrite(name, bare), append("'s", name, "POS"), relies_on=[name, noun], reason=reason)
