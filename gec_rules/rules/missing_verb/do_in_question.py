from gec_rules.morphology.inflection import verb_tags
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, append, fix, insert, replace, to_form
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import (
    QUESTION_WORDS,
    in_question,
    is_finite,
    past_adverbs,
    phrase_end,
    present_form,
    question_phrase_end,
    quoted,
    stretch,
)
from gec_rules.syntax.sentence import Token


def _verb_before_subject(word: Token) -> Outcome:
    """`What means this word?`"""
    verb = question_phrase_end(word).after
    is_inverted = (
        verb.lemma in ("mean", "cost")
        if word.lower in ("what", "how")
        else word.lower in ("where", "when", "why")
    )
    last = phrase_end(verb.after)
    if not (is_inverted and verb.tag in ("VBZ", "VBP", "VBD") and last.after.lower == "?") or verb.lemma in (
        "be",
        "have",
        "do",
    ):
        return None
    do = "did" if verb.tag == "VBD" else present_form("do", last)
    return fix(replace(verb, do), append(verb.lemma, last, "VB"), context=[word])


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
    if (
        word.before.lower not in ("", '"', "“", "and", "but", "so")
        or word.before.before.is_word
        or not in_question(word)
    ):
        return None
    first = question_phrase_end(word).after
    subject = phrase_end(first)
    verb = past_adverbs(subject.after)
    if not subject or not verb.is_verb and verb.lower != "like":
        return _verb_before_subject(word)
    rest = stretch(verb)
    if (
        (rest or [verb])[-1].after.lower != "?"
        or any(is_finite(own) for own in rest)
        and verb.lemma not in ("think", "say")
        or word.after.lower == "come"
    ):
        return "the clause may be part of a longer question"
    if (
        verb.lemma == "be"
        or verb.label == "aux"
        or subject.tag != "PRP"
        and first.tag not in ("DT", "PRP$", "NNP")
    ):
        return None
    reason = f"A question needs an auxiliary before {quoted(first, subject)}."
    if verb.tag == "VBG":
        return fix(
            insert(present_form("be", subject) or "is", first, "VBP", verb), context=[word], reason=reason
        )
    tags = verb_tags(verb.lower)
    is_past = (
        "VBD" in tags and "VB" not in tags or any(own.lower in ("yesterday", "ago", "last") for own in rest)
    )
    do = "did" if is_past else present_form("do", subject) or "do"
    return fix(insert(do, first, "VBP", verb), to_form(verb, "VB"), context=[word], reason=reason)
