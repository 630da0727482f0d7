from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.tense.conditions import (
    OF_STATES,
    OTHER_TIME,
    is_perfect,
    is_quoted_apart,
    tense_of,
    to_past,
)
from gec_rules.rules.word_classes import SUBJECTS, quoted, stretch
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.sentence import Token

PASSING = words("ill sick tired hungry thirsty late busy angry bored cold hot raining snowing closed broken")


@rule(
    "past-cause",
    "Vt",
    on="words",
    words="because so",
    confidence=0.55,
    reason="A past event has its cause and its result in the past.",
    wrong={
        "She left early because she is tired .": "She left early because she was tired .",
        "It was late , so we take a taxi .": "It was late , so we took a taxi .",
    },
    right=["I bought it because I like red .", "I lost my key , so I need a new one ."],
)
def past_cause(link: Token, lexicon: Lexicon) -> Outcome:
    head = link.head
    if not (head.is_verb and head.head.is_verb and head.head.index < link.index < head.index):
        return None
    clause, main = Clause(head), Clause(head.head)
    if tense_of(main) != "past" or tense_of(clause) != "present" or clause.own_subject is not link.after:
        return None
    if (
        is_quoted_apart(main.head, head)
        or is_perfect(clause)
        or any(word.lower in OTHER_TIME for word in stretch(link))
    ):
        return None
    if link.lower == "because":
        is_past = (
            head.lower in PASSING or head.child("attr").lower in PASSING or clause.first_verb.lower == "ca"
        )
    else:
        is_past = (
            clause.is_bare and head.lemma not in OF_STATES and link.after.lower in SUBJECTS - {"you", "it"}
        )
    if not is_past:
        return "it may still hold"
    reason = f"{quoted(link)} joins this to {quoted(main.first_verb)}, which is in the past tense."
    return fix(to_past(clause), context=[link, main.first_verb], reason=reason)
