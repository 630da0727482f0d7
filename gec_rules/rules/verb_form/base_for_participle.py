from gec_rules.morphology.inflection import verb_tags
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, to_form
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.surface import word_after
from gec_rules.rules.verb_form.conditions import acts_as_verb
from gec_rules.syntax.sentence import Token

PERFECT = Frames(
    "has|have|'ve (@not) never|ever|already|just _&!time|work|room|enough|like|about|up|over|right !NN|NNS",
    "has|have|'ve (@not) _&work|live|study|stay|wait|play|travel here|there|in|with|together ~ since",
    "has|have|'ve (@not) _&work|live|study|stay|wait|play|travel here|there|together for",
)
OWN_CLAUSE = Frames("^|,|@link (@article|@owner) @subject|NN* has|have|'ve (@not) (RB) _")


@rule(
    "base-for-participle",
    "Vform",
    on="words",
    words="has have 've",
    confidence=0.8,
    reason="In the present perfect, the verb is a past participle, even one that looks like a noun.",
    wrong={
        "She has work here since June .": "She has worked here since June .",
        "We have already book the room .": "We have already booked the room .",
    },
    right=["I have work in the morning .", "We have just time to eat .", "They have control of it ."],
)
def base_for_participle(have: Token, lexicon: Lexicon) -> Outcome:
    verb = word_after(have)
    tags = verb_tags(verb.lower)
    if "VB" not in tags or "VBN" in tags or verb.lower in ("be", "have") or verb not in OWN_CLAUSE:
        return None
    has_object = verb.after.tag in ("DT", "PRP$") and (acts_as_verb(verb, lexicon) or verb in PERFECT)
    if not (has_object or (verb in PERFECT and lexicon.verb(verb.lower).seen > 500)):
        return "the word may be a noun"
    reason = f"After `{have.text}`, the verb `{verb.text}` is a past participle."
    return fix(to_form(verb, "VBN"), relies_on=[have], reason=reason)
