from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, to_form
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.agreement import agrees, subject_number
from gec_rules.syntax.clauses import Clause


@rule(
    "parallel-verbs",
    "Vform",
    on="clauses",
    confidence=0.45,
    reason="Verbs joined by `and` or `or` take the same form.",
    wrong={
        "You can sit here and reads a book .": "You can sit here and read a book .",
        "He is fond of reading books and play chess .": "He is fond of reading books and playing chess .",
    },
    right=["She can swim and loves the sea .", "They are waiting and hope to leave soon ."],
)
def parallel_verbs(clause: Clause, lexicon: Lexicon) -> Outcome:
    first, verb = clause.first_conjunct, clause.head
    if not first or not clause.is_bare or verb.before.lower not in ("and", "or"):
        return None
    after_preposition = first.head.tag == "VBG" and first.head.label == "pcomp" and verb.tag in ("VB", "VBP")
    after_auxiliary = first.head.tag == "VB" and not first.is_bare and verb.tag in ("VBZ", "VBG")
    if not (after_preposition or after_auxiliary):
        return None
    if any(word.is_verb for word in first.head.after.until(verb)):
        return "the verb may be joined to a nearer one"
    if verb.tag == "VBG" and (
        first.head.dependents("prep") or verb.before.before.is_noun and not clause.object
    ):
        return "the -ing word may be joined to a noun"
    outer = first
    while outer.head.head and not outer.is_finite:
        outer = Clause(outer.head.head)
    number = subject_number(outer.subject)
    if verb.tag != "VBG" and (isinstance(number, str) or agrees(verb, number)):
        return "the verb may be finite, and share the subject"
    return fix(to_form(verb, first.head.tag), relies_on=[first.head])
