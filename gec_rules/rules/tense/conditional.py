from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Change, Outcome, fix, replace
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.tense.conditions import WILL, is_perfect, tense_of, to_past, without_auxiliary
from gec_rules.rules.word_classes import SUBJECTS, number_of, quoted
from gec_rules.syntax.agreement import Number
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.sentence import Token

POLITE = words("mind like love prefer appreciate recommend suggest say advise be")


def _would_in_condition(condition: Clause, result: Clause) -> list[Change | None]:
    if condition.head.lemma in words("like mind care prefer please") or result.first_verb.lemma not in (
        "would",
        "could",
    ):
        return []
    if condition.subject.lower == "you" and not is_perfect(condition) and condition.head.lemma != "have":
        return []
    return (
        without_auxiliary(condition, "VBD")
        if condition.head.index < result.head.index or is_perfect(condition)
        else []
    )


@rule(
    "conditional",
    "Vt",
    on="words",
    words="if",
    confidence=0.65,
    reason="An unreal condition takes a past tense after `if`, and `would` in the result.",
    wrong={
        "If I would have a car , I would drive .": "If I had a car , I would drive .",
        "If I had more money , I will travel .": "If I had more money , I would travel .",
    },
    right=["I would be glad if you would call .", "If he left at six , he will be here soon ."],
)
def conditional(word: Token, lexicon: Lexicon) -> Outcome:
    head = word.head
    if word.label != "mark" or head.label != "advcl" or not head.head.is_verb or word.before.lower == "as":
        return None
    condition, result = Clause(head), Clause(head.head)
    verb, modal = condition.first_verb, result.first_verb
    if not condition.subject or result.head.lemma in ("wonder", "ask", "know", "see"):
        return None
    if verb.lower == "would" and condition.auxiliaries:
        changes = _would_in_condition(condition, result)
        reason = "`would` belongs in the result; the clause after `if` takes a past tense."
        return fix(*changes, context=[word, modal], reason=reason) if changes else "`would` may be polite"
    if verb.lower in ("am", "'m") and verb.after.lower == "you":
        return fix(replace(verb, "were", "VBD"), context=[word], confidence=0.9)
    is_unreal = verb.lower in ("had", "knew", "won") or (
        verb.lower == "were" and number_of(condition.subject) is not Number.PLURAL
    )
    if (
        modal.lower in WILL
        and tense_of(condition) == "past"
        and (is_unreal or condition.subject.lower == "i")
    ):
        reason = f"`if` with {quoted(verb)} is an unreal condition, so the result takes `would`."
        return fix(to_past(result), context=[word, verb], reason=reason)
    if modal.lower != "would" or tense_of(condition) != "present" or is_perfect(condition):
        return None
    if is_perfect(result):
        return None
    if result.head.lemma in POLITE or condition.subject.lower not in SUBJECTS - {"you", "it"}:
        return "`would` may be polite"
    reason = "The result has `would`, so the clause after `if` takes a past tense."
    return fix(to_past(condition), context=[word, modal], reason=reason, confidence=0.45)
