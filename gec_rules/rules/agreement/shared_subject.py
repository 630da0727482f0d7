from gec_rules.morphology.dictionary import lemmas
from gec_rules.rules.agreement.conditions import disagreement
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Fix, Outcome
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.agreement import Number, agrees
from gec_rules.syntax.clauses import Clause


@rule(
    "shared-subject",
    "SVA",
    on="clauses",
    confidence=0.5,
    reason="Verbs joined by `and`, `but` or `or` all agree with the subject that they share.",
    wrong={"She cooks dinner and wash the dishes .": "She cooks dinner and washes the dishes ."},
    right=["She wants to cook dinner and wash the dishes .", "He can swim and dive ."],
)
def shared_subject(clause: Clause, lexicon: Lexicon) -> Outcome:
    first = clause.first_conjunct
    if not first or not first.is_finite or first.is_existential:
        return None
    outcome = disagreement(clause, clause.subject, lexicon)
    if not isinstance(outcome, Fix):
        return outcome
    if first.first_verb.tag not in ("VBZ", "VBP"):
        return "the first verb is not in the present tense"
    if not agrees(first.first_verb, Number.SINGULAR if clause.first_verb.tag != "VBZ" else Number.PLURAL):
        return "the two verbs agree with each other, so the subject may be at fault"
    if (
        first.head.lemma == "be"
        and clause.first_verb.tag != "VBZ"
        and clause.head.lemma not in ("be", "have")
    ):
        return "the word may be joined to the complement of `be`"
    if any(word.is_verb or word.lower == "please" for word in first.head.after.until(clause.first_verb)):
        return "the verb may be joined to a nearer one"
    if clause.first_verb.tag == "VBZ" and lemmas(clause.first_verb.lower, "noun") and not clause.object:
        return "the word may be a plural noun"
    return outcome
