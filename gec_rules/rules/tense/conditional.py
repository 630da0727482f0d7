from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, replace
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.tense.conditions import WILL, is_perfect, tense_of, to_past, without_auxiliary
from gec_rules.rules.word_classes import SUBJECTS, quoted
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.sentence import Token

POLITE = words("mind like love prefer appreciate recommend suggest say advise be care please")


def _would_in_condition(condition: Clause, result: Clause) -> Outcome:
    if result.first_verb.lemma not in ("would", "could"):
        return None
    is_request = condition.subject.lower == "you" != result.subject.lower and condition.head.lemma != "have"
    comes_last = condition.head.index > result.head.index and condition.subject.lower != "i"
    is_polite = condition.head.lemma in POLITE - {"be"} or is_request or comes_last
    if is_polite and not is_perfect(condition):
        return "`would` may be polite"
    reason = "`would` belongs in the result; the clause after `if` takes a past tense."
    return fix(*without_auxiliary(condition, "VBD"), context=[result.first_verb], reason=reason)


def _will_in_result(condition: Clause, result: Clause) -> Outcome:
    verb, subject = condition.first_verb, condition.subject
    is_subjunctive = verb.lower == "were" and subject.lower in ("i", "he", "she")
    if not (is_subjunctive or verb.lower in ("had", "knew", "won") or subject.lower == "i"):
        return "the condition may be a real one"
    reason = f"`if` with {quoted(verb)} is an unreal condition, so the result takes `would`."
    return fix(to_past(result), context=[verb], reason=reason)


def _present_in_condition(condition: Clause, result: Clause) -> Outcome:
    if is_perfect(condition) or is_perfect(result) or condition.subject.lower not in SUBJECTS - {"you", "it"}:
        return None
    if result.head.lemma in POLITE:
        return "`would` may be polite"
    is_daydream = condition.head.lemma in ("have", "be", "win", "know") and condition.subject.lower != "we"
    reason = "The result has `would`, so the clause after `if` takes a past tense."
    confidence = 0.55 if is_daydream else 0.4
    return fix(to_past(condition), context=[result.first_verb], reason=reason, confidence=confidence)


@rule(
    "conditional",
    "Vt",
    on="words",
    words="if",
    confidence=0.6,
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
    if (
        word.after.lower == "only"
        or not condition.subject
        or result.head.lemma in ("wonder", "ask", "know", "see")
    ):
        return None
    if verb.lower == "would" and condition.auxiliaries:
        return _would_in_condition(condition, result)
    if verb.lower in ("am", "'m") and verb.after.lower == "you":
        return fix(replace(verb, "were", "VBD"), context=[word], confidence=0.9)
    if (
        modal.lower in WILL
        and (is_perfect(condition) or not is_perfect(result))
        and tense_of(condition) == "past"
    ):
        return _will_in_result(condition, result)
    if modal.lower == "would" and tense_of(condition) == "present":
        return _present_in_condition(condition, result)
    return None
