from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, delete, fix, replace, to_form
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.verb_form.conditions import acts_as_verb, is_usual_after
from gec_rules.syntax.sentence import Token

# Where `for` gives a reason or a use, and so stays.
TAKES_GERUND = Frames(
    "+thank (@object) (so|very) (much) _",
    "thanks|sorry|responsible|famous|known|grateful|good|suitable|ideal (again) _",
    "+apologise|+apologize|+reason|+excuse|+blame|responsibility|method _",
    "+forgive|+blame|+punish|+praise|+excuse @object _",
)
STRANDED = Frames("+look|+wait|+ask|+pay|+hope|+search|+care|+vote|+apply|+work|+stand|+fight|+call _")


@rule(
    "infinitive-of-purpose",
    "Vform",
    on="words",
    words="for",
    confidence=0.8,
    reason="A purpose is given by `to` and the base form, not by `for`.",
    wrong={
        "She came here for learn English .": "She came here to learn English .",
        "We came for to see you .": "We came to see you .",
        "Thank you for help me .": "Thank you for helping me .",
    },
    right=["We went out for lunch .", "The people I work for like it .", "They asked for help ."],
)
def infinitive_of_purpose(word: Token, lexicon: Lexicon) -> Outcome:
    verb = word.after
    if (
        verb.lower == "to"
        and (verb.after.tag == "VB" or acts_as_verb(verb.after, lexicon))
        and word not in STRANDED
        and word.before.is_word
    ):
        return fix(
            delete(word), context=[verb], reason=f"`To {verb.after.text}` gives the purpose without `for`."
        )
    if not acts_as_verb(verb, lexicon) or is_usual_after(word, verb, lexicon):
        return None
    if word in STRANDED:
        return "`for` may belong to the verb before it"
    if word in TAKES_GERUND:
        reason = f"After `for`, the verb `{verb.text}` takes the -ing form."
        return fix(to_form(verb, "VBG"), relies_on=[word], reason=reason)
    reason = f"A purpose is `to {verb.text}`, not `for {verb.text}`."
    return fix(replace(word, "to", "TO"), relies_on=[verb], reason=reason)
