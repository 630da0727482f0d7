from gec_rules.morphology.inflection import verb_tags
from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, to_form
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.surface import word_after, word_before
from gec_rules.rules.verb_form.conditions import acts_as_verb, may_not_be_be
from gec_rules.rules.verb_form.needless_be import STATES, STATES_BEFORE
from gec_rules.rules.word_classes import FINITE_BE, backwards, is_person
from gec_rules.syntax.sentence import Token

# What people are seen doing, and are never said to be.
ACTIVITIES = words(
    "run swim sleep sit stand walk wait work study talk play dance sing cry laugh look listen watch read "
    "write eat drink cook travel stay live go come try shop drive learn speak plan think jump climb fly "
    "shout smile ride paint"
)
WEATHER = words("rain snow")


@rule(
    "progressive-form",
    "Vform",
    on="words",
    words=FINITE_BE | {"been"},
    confidence=0.7,
    reason="After `be`, a verb for what the subject is doing takes the -ing form.",
    wrong={
        "She is watch TV at the moment .": "She is watching TV at the moment .",
        "The children were swim in the lake .": "The children were swimming in the lake .",
        "We have been wait for an hour .": "We have been waiting for an hour .",
    },
    right=["The shop is run by two sisters .", "All we do is talk .", "They are open on Sundays ."],
)
def progressive_form(be: Token, lexicon: Lexicon) -> Outcome:
    verb = word_after(be)
    if (
        be.before.tag in ("WP", "WRB")
        and not be.before.before
        and verb.lower in ("you", "he", "she", "we", "they")
    ):
        verb = word_after(verb)
        is_activity = (
            verb.lower in ACTIVITIES | {"do"}
            and verb.tag in ("VB", "VBP")
            and verb.lower not in ("live", "think", "come")
        )
        return _progressive(be, verb) if is_activity else None
    tags = verb_tags(verb.lower)
    if "VB" not in tags or may_not_be_be(be) or not verb.text.islower() or verb.lower in STATES:
        return None
    if verb.after.lower in STATES_BEFORE.get(verb.lower, ()) or verb.after.lower in ("by", "-"):
        return None
    subject = word_before(word_before(be)) if be.lower == "been" else word_before(be)
    is_doer = is_person(subject) or subject.lower in ("i", "you", "he", "she", "we", "they")
    if "VBN" in tags and (be.lower == "'s" or subject.lower == "they" or verb.lower not in ("run", "read")):
        return "the word may be a past participle"
    if verb.lower == "live" and (verb.is_adjective or verb.after.lower == "on"):
        return "`live` may be an adjective"
    if verb.lower in WEATHER:
        is_active = subject.lower == "it" and not subject.before.is_verb and verb.after.lower != "that"
    elif verb.lower in ACTIVITIES:
        is_particle = "VBN" in tags and verb.after.lower in (
            "over",
            "down",
            "out",
            "off",
            "through",
            "to",
            "as",
        )
        is_active = (
            (is_doer or (subject.is_name and subject.lower not in lexicon["languages"]))
            and not is_particle
            and (not verb.after.is_noun or acts_as_verb(verb, lexicon))
        )
    else:
        is_active = (
            is_doer
            and bool(verb.child("dobj"))
            and acts_as_verb(verb, lexicon)
            and lexicon.verb(verb.lower).progressive > 0.02
        )
    if not is_active:
        return None
    if (
        any(word.lemma == "do" or word.lower == "what" for word in list(backwards(be))[:6])
        or subject.label == "pobj"
    ):
        return "a bare infinitive may follow `all` or `what` ... `do`"
    return _progressive(be, verb)


def _progressive(be: Token, verb: Token) -> Outcome:
    reason = f"After `{be.text}`, the verb `{verb.text}` takes the -ing form."
    return fix(to_form(verb, "VBG"), relies_on=[be], reason=reason)
