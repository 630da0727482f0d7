from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.tense.conditions import (
    OF_THE_PRESENT,
    is_perfect,
    is_quoted_apart,
    is_told_of_someone,
    tense_of,
    to_past,
    without_auxiliary,
)
from gec_rules.rules.word_classes import TIMES, quoted
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.sentence import Token

LOOKING_AHEAD = words("say tell promise ask want decide plan")


@rule(
    "time-clause-tense",
    "Vt",
    on="words",
    words="when while after before until",
    confidence=0.55,
    reason="A clause of time and its main clause tell of the same time.",
    wrong={
        "When I was a child , I live in Peru .": "When I was a child , I lived in Peru .",
        "We were eating when he comes in .": "We were eating when he came in .",
    },
    right=["I remember when we met .", "He told me to call when I arrive ."],
)
def time_clause_tense(marker: Token, lexicon: Lexicon) -> Outcome:
    head = marker.head
    if head.label != "advcl" or not head.head.is_verb or marker.label not in ("mark", "advmod"):
        return None
    clause, main = Clause(head), Clause(head.head)
    tenses = tense_of(main), tense_of(clause)
    if set(tenses) != {"past", "present"} or is_quoted_apart(main.head, head):
        return None
    past, present = (main, clause) if tenses[0] == "past" else (clause, main)
    if past.first_verb.tag == "MD" or past.head.lemma in LOOKING_AHEAD:
        return "the past verb may look ahead"
    if marker.lower == "while" and past.head.tag != "VBG" and past.head.lemma != "be":
        return "`while` may mean `whereas`"
    if (
        not is_told_of_someone(present)
        or main.head.label not in ("root", "conj")
        or marker.before.lower == "than"
        or (marker.before.lemma in TIMES and marker.before.label == "dobj")
    ):
        return "it may be a general truth"
    if main.first_conjunct and main.first_conjunct.auxiliaries:
        return "the verbs may share an auxiliary"
    reason = f"{quoted(marker)} joins this to {quoted(past.first_verb)}, which is in the past tense."
    changes = [to_past(present)]
    if present is main:
        if marker.lower not in ("when", "while") or marker.before.lower == ",":
            return "the present may follow from the past"
        if main.head.lemma in OF_THE_PRESENT or marker.before is main.head:
            return "the clause may be the verb's object"
        if main.head.label != "root" or main.subject.lower in ("this", "that"):
            return "the clause may belong to another verb"
        if is_perfect(main) and not main.head.child("advmod"):
            changes = without_auxiliary(main, "VBD")
    return fix(*changes, context=[marker, past.first_verb], reason=reason)
