from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, insert, to_form
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.tense.conditions import clause_of, tense_of
from gec_rules.rules.word_classes import DAYS, is_finite, quoted
from gec_rules.syntax.sentence import Token


@rule(
    "future-time",
    "Vt",
    on="words",
    words="tomorrow next",
    confidence=0.55,
    reason="A time still to come does not go with the past tense.",
    wrong={"Tomorrow we went to the beach .": "Tomorrow we will go to the beach ."},
    right=["The next day we went home .", "I thought that the test was tomorrow ."],
)
def future_time(word: Token, lexicon: Lexicon) -> Outcome:
    last = word.after if word.lower == "next" else word
    if word.lower == "next" and last.lower not in DAYS | words("week month year weekend summer winter"):
        return None
    if word.before.tag in ("DT", "IN", "PRP$", "TO") or last.after.tag == "POS" or is_finite(last.after):
        return None
    clause = clause_of(word, last)
    if not clause or clause.head.label != "root" or not clause.is_bare or tense_of(clause) != "past":
        return None
    if clause.head.lemma in words("say mean think plan want choose pick suggest") or clause.head.child(
        "ccomp"
    ):
        return "the time may belong to what was said or planned"
    verb = clause.head
    if verb.index < clause.subject.index or verb.after.lower in ("not", "n't"):
        return None
    reason = f"{quoted(word, last)} is still to come, so the verb takes `will`."
    return fix(insert("will", verb, "MD"), to_form(verb, "VB"), context=[word, last], reason=reason)
