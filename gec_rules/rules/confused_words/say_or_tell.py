from gec_rules.morphology.inflection import verb_form, verb_tags
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, delete, fix, replace
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import SUBJECTS
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.sentence import Token

HEARER = Frames(
    "what did @subject _ you|me|us|him|them ?",
    "_ them that|to|about|the|what",
    "_ me|us|him !and|or|.|^|?|VBG",
    "_ her|you that|to|about|@article|@subject|what|how|why|where|if|not|something|anything",
    "_ @owner @person that|to|about|the",
)
NO_HEARER = Frames(
    "_ something|anything|nothing to @object",
    "_ that @subject|there|@article|@owner",
    "_ i|he|she|we|they @finite",
    "_ hello|goodbye|sorry|yes|thanks|hi",
)
TO_HEARER = Frames("_ to me|us|him|her|them|you that|about|the|to")


@rule(
    "say-or-tell",
    "Wci",
    on="words",
    words="say says said saying tell tells told telling",
    confidence=0.7,
    reason="One tells someone something, but says something to someone.",
    wrong={
        "He said me that he was ill .": "He told me that he was ill .",
        "She told that she was busy .": "She said that she was busy .",
    },
    right=["He said you were ill .", "I was told that it was free .", "I can tell that you are tired ."],
)
def say_or_tell(verb: Token, lexicon: Lexicon) -> Outcome:
    if not verb.is_verb:
        return None
    tag = verb.tag if verb.tag in verb_tags(verb.lower) else "VBD"
    if verb.lemma == "say":
        if verb not in HEARER or verb.before.lower in (",", '"', "”", "''"):
            return None
        return fix(
            replace(verb, verb_form("tell", tag)),
            context=[verb.after],
            reason="With a hearer as its object, the verb is `tell`.",
        )
    clause = Clause(verb)
    if (
        clause.is_passive
        or (verb.tag == "VBN" and not clause.auxiliaries)
        or verb.label in ("relcl", "conj", "acl")
        or not clause.subject
    ):
        return "the hearer may stand before the verb"
    if verb in TO_HEARER:
        return fix(delete(verb.after), context=[verb], reason="`tell` takes its hearer with no `to`.")
    if verb not in NO_HEARER or (verb.lower == "tell" and verb.after.lower in SUBJECTS | {"that"}):
        return None
    return fix(
        replace(verb, verb_form("say", tag)),
        context=[verb.after],
        confidence=0.6,
        reason="With no hearer, the verb is `say`.",
    )
