from gec_rules.morphology.inflection import verb_tags
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, append, fix, insert, replace, to_form
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import (
    QUESTION_WORDS,
    ends_question,
    is_finite,
    is_in_past,
    opens_question,
    past_adverbs,
    phrase_end,
    present_form,
    question_phrase_end,
    quoted,
    stretch,
)
from gec_rules.syntax.sentence import Token


def _verb_before_subject(word: Token, verb: Token) -> Outcome:
    """`What means this word?`"""
    asks_for_object = verb.lemma in ("mean", "cost") or word.lower in ("where", "when", "why")
    subject = phrase_end(verb.after)
    if not (asks_for_object and is_finite(verb) and subject.after.lower == "?") or verb.tag == "MD":
        return None
    if verb.lemma in ("be", "have", "do"):
        return None
    do = "did" if verb.tag == "VBD" else present_form("do", subject)
    return fix(replace(verb, do), append(verb.lemma, subject, "VB"), context=[word])


@rule(
    "do-in-question",
    "V0",
    on="words",
    words=QUESTION_WORDS - {"whose"},
    confidence=0.75,
    reason="A question with no other auxiliary takes `do`, `does` or `did` before its subject.",
    wrong={
        "Where she lives ?": "Where does she live ?",
        "What means this word ?": "What does this word mean ?",
    },
    right=["Who lives here ?", "When you came , was he here ?", "I know where she lives ."],
)
def do_in_question(word: Token, lexicon: Lexicon) -> Outcome:
    if not opens_question(word):
        return None
    first = question_phrase_end(word).after
    subject = phrase_end(first)
    verb = past_adverbs(subject.after)
    if not (verb.is_verb or verb.lower == "like"):
        return _verb_before_subject(word, first)
    if (
        first.before.lower in ("of", "which")
        or (word.lower == "what" and first.is_name and first is not subject)
        or (word.lower == "when" and word.before)
    ):
        return None
    if verb.lemma == "be" or verb.label == "aux" or first.tag not in ("PRP", "DT", "PRP$", "NNP"):
        return None
    if not ends_question(verb) or (any(map(is_finite, stretch(verb))) and verb.lemma not in ("think", "say")):
        return "the clause may be part of a longer question"
    reason = f"A question needs an auxiliary before {quoted(first, subject)}."
    if verb.tag == "VBG":
        return fix(
            insert(present_form("be", subject) or "is", first, "VBP", verb), context=[word], reason=reason
        )
    is_past = is_in_past(verb) or not verb_tags(verb.lower) & {"VB", "VBZ"}
    do = "did" if is_past else present_form("do", subject) or "do"
    return fix(insert(do, first, "VBP", verb), to_form(verb, "VB"), context=[word], reason=reason)
