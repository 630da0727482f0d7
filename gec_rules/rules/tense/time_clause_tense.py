from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.tense.conditions import (
    OF_THE_PRESENT,
    is_perfect,
    is_quoted_apart,
    marker_of,
    tense_of,
    to_past,
    without_auxiliary,
)
from gec_rules.rules.word_classes import SUBJECTS, quoted
from gec_rules.syntax.clauses import Clause


@rule(
    "time-clause-tense",
    "Vt",
    on="clauses",
    words="when while after before until as because so",
    confidence=0.6,
    reason="A clause of time and its main clause tell of the same time.",
    wrong={
        "When I was a child , I live in Peru .": "When I was a child , I lived in Peru .",
        "We were eating when the phone rings .": "We were eating when the phone rang .",
    },
    right=["I remember when we met .", "I am tired because I slept badly ."],
)
def time_clause_tense(clause: Clause, lexicon: Lexicon) -> Outcome:
    if clause.head.label != "advcl" or not clause.head.head.is_verb:
        return None
    marker, main = marker_of(clause), Clause(clause.head.head)
    tenses = tense_of(main), tense_of(clause)
    if set(tenses) != {"past", "present"} or is_quoted_apart(main.head, clause.head):
        return None
    past, present = (main, clause) if tenses[0] == "past" else (clause, main)
    if past.first_verb.tag == "MD" or past.head.lemma in words("say tell promise ask want decide plan"):
        return "the past verb may look ahead"
    if marker.lower in ("when", "while") or (
        marker.lower in ("after", "before", "until") and present is clause
    ):
        confidence = 0.6
    elif marker.lower in ("because", "so") and present is clause:
        confidence = 0.35
    else:
        return None
    if (
        present.subject.lower not in SUBJECTS - {"you", "it"}
        and present.head.lemma == "be"
        or marker.lower == "while"
        and past.head.tag != "VBG"
        and past.head.lemma != "be"
    ):
        confidence = 0.35
    if present is main and (main.head.lemma in OF_THE_PRESENT or marker.before is main.head):
        return "the clause may be the verb's object"
    if present is main and (main.head.label != "root" or main.subject.lower in ("this", "that")):
        return "the clause may belong to another verb"
    reason = f"{quoted(marker)} joins this to {quoted(past.first_verb)}, which is in the past tense."
    changes = (
        without_auxiliary(main, "VBD")
        if present is main and is_perfect(main) and not main.head.child("advmod")
        else [to_past(present)]
    )
    return fix(*changes, context=[marker, past.first_verb], reason=reason, confidence=confidence)
