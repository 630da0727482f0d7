from gec_rules.morphology.inflection import verb_tags
from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, replace, to_form
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.clauses import Clause

PREPOSITIONS = words("of in on at about by from with without after before for despite besides")
KEEP_FOR = words("you thanks reason responsible famous known sorry good useful suitable ideal perfect best")


@rule(
    "gerund-after-preposition",
    "Vform",
    on="clauses",
    confidence=0.7,
    reason="A verb after a preposition takes the -ing form.",
    wrong={
        "He left without say a word .": "He left without saying a word .",
        "We look forward to meet your family .": "We look forward to meeting your family .",
    },
    right=[
        "She stepped forward to meet him .",
        "The people I work with like it .",
        "They are afraid of change .",
    ],
)
def gerund_after_preposition(clause: Clause, lexicon: Lexicon) -> Outcome:
    verb = clause.first_verb
    preposition = verb.before.before if verb.before.label == "neg" else verb.before
    if "VB" not in verb_tags(verb.lower) or verb.tag not in ("VB", "VBP"):
        return None
    if not verb.text.islower():
        return "the word may be part of a name"
    if preposition.lower == "to":
        cue = preposition.before
        is_used_to = cue.lower == "used" and cue.before.lemma == "get"
        if not is_used_to and (cue.lower not in lexicon["to-gerund"] or cue.lower in ("due", "approach")):
            return None
        if cue.lower in ("object", "objects") and (cue.is_noun or cue.before.is_verb):
            return "`object` may be a noun"
        if cue.lower == "forward" and "look" not in (cue.before.lemma, cue.before.before.lemma):
            return "only `look forward to` has a preposition"
        if cue.lower == "forward" and (clause.object or not verb.after.is_noun):
            return fix(to_form(verb, "VBG"), relies_on=[preposition], confidence=0.9)
    elif preposition.lower not in PREPOSITIONS:
        return None
    elif clause.own_subject or preposition.label in ("prt", "advmod"):
        return "the preposition belongs to the words before it"
    if (
        f"{preposition.lower} {verb.lower}" in lexicon["bare-phrases"]
        or verb.after.is_noun
        and not clause.object
    ):
        return "the word may be a noun"
    if preposition.lower == "for" and preposition.before.lower not in KEEP_FOR:
        return fix(replace(preposition, "to", "TO"), relies_on=[verb], confidence=0.45)
    return fix(to_form(verb, "VBG"), relies_on=[preposition])
