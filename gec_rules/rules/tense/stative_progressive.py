from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.tense.conditions import without_auxiliary
from gec_rules.rules.word_classes import FINITE_BE, SUBJECTS, is_break, is_person
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.sentence import Token

STATES = words(
    "knowing believing belonging owning wanting needing preferring understanding seeming containing "
    "consisting agreeing disagreeing hating costing resembling deserving having"
)
OWNED = words("car house brother sister dog cat bike computer money flat apartment eye hair job friend")


@rule(
    "stative-progressive",
    "Vt",
    on="words",
    words=STATES,
    confidence=0.7,
    reason="A verb that names a state takes no progressive.",
    wrong={"She is knowing the answer .": "She knows the answer ."},
    right=["The hard part is knowing when to stop .", "We are having lunch .", "He is very understanding ."],
)
def stative_progressive(verb: Token, lexicon: Lexicon) -> Outcome:
    clause = Clause(verb)
    be, subject = clause.first_verb, clause.subject
    if len(clause.auxiliaries) != 1 or be.lower not in FINITE_BE or not subject:
        return None
    if verb.lower == "having" and (
        clause.object.lemma not in OWNED or (clause.object.after.is_word and clause.object.lemma != "car")
    ):
        return "`have` may name an activity"
    if (
        verb.before.lower == "always"
        or (verb.lower == "costing" and verb.after.tag not in ("CD", "$"))
        or is_break(verb.after)
    ):
        return None
    of_things = verb.lemma in ("belong", "contain", "consist", "cost", "seem")
    if not (of_things or subject.lower in SUBJECTS - {"it"} or is_person(subject) or subject.is_name):
        return "the -ing word may be a gerund"
    reason = f"`{verb.lemma}` names a state here, so it takes a simple tense."
    return fix(*without_auxiliary(clause, "VBD" if be.tag == "VBD" else "VBP"), reason=reason)
