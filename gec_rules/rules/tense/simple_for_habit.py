from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.tense.conditions import clause_of, marker_of, tense_of, without_auxiliary
from gec_rules.rules.word_classes import SUBJECTS, TIMES, is_person, quoted, stretch
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.sentence import Token


@rule(
    "simple-for-habit",
    "Vt",
    on="words",
    words="every usually",
    confidence=0.55,
    reason="A habit takes the simple present.",
    wrong={"He is playing tennis every Sunday .": "He plays tennis every Sunday ."},
    right=["It is getting colder every day .", "I am going to run every day ."],
)
def simple_for_habit(word: Token, lexicon: Lexicon) -> Outcome:
    last = word.after if word.lower == "every" else word
    if word.lower == "every":
        clause = (
            clause_of(word, last) if last.lower in TIMES - {"time", "minute", "second", "moment"} else None
        )
    else:
        clause = Clause(word.head)
    if (
        not clause
        or len(clause.auxiliaries) != 1
        or clause.head.tag != "VBG"
        or tense_of(clause) != "present"
    ):
        return None
    if clause.first_verb.lemma != "be" or not (
        clause.subject.lower in SUBJECTS - {"it"} or is_person(clause.subject)
    ):
        return None
    is_change = clause.head.lemma in words("become grow improve increase change learn die try")
    if is_change or any(
        own.tag in ("JJR", "RBR") or own.lower in ("this", "these", "now") for own in stretch(clause.head)
    ):
        return "a change or a passing habit takes the progressive"
    if clause.head.child("xcomp") or marker_of(clause):
        return None
    reason = f"{quoted(word, last)} tells of a habit, so the verb takes the simple present."
    return fix(*without_auxiliary(clause, "VBP"), context=[word], reason=reason)
