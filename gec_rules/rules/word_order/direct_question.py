from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import (
    FINITE_BE,
    QUESTION_WORDS,
    SUBJECTS,
    in_question,
    is_finite,
    phrase_end,
    question_phrase_end,
    quoted,
    stretch,
)
from gec_rules.rules.word_order.moving import moved_back
from gec_rules.syntax.sentence import Token


@rule(
    "direct-question",
    "WO",
    on="words",
    words=QUESTION_WORDS | {"only"},
    confidence=0.75,
    reason="In a question, and after `Not only`, the auxiliary stands before the subject.",
    wrong={"Why you are so sad ?": "Why are you so sad ?", "When we can meet ?": "When can we meet ?"},
    right=["When you are ready , can we go ?", "I know why you are sad ."],
)
def direct_question(word: Token, lexicon: Lexicon) -> Outcome:
    if word.lower == "only":
        if word.index != 1 or word.before.lower != "not" or word.after.lower not in SUBJECTS:
            return None
    elif (
        word.before.lower not in ("", '"', "“", "and", "but", "so")
        or word.before.before.is_word
        or not in_question(word)
        or word.after.lower == "come"
    ):
        return None
    first = question_phrase_end(word).after if word.lower != "only" else word.after
    subject = phrase_end(first)
    verb = subject.after
    if (
        not (verb.lower in FINITE_BE or verb.tag == "MD" or verb.label == "aux" and is_finite(verb))
        or verb.lower[0] == "'"
    ):
        return None
    if subject.tag != "PRP" and first.tag not in ("DT", "PRP$"):
        return None
    rest = stretch(verb)
    if word.lower != "only" and ((rest or [verb])[-1].after.lower != "?" or any(map(is_finite, rest))):
        return "the clause may be part of a longer question"
    last = verb.after if verb.after.lower == "n't" else verb
    reason = f"After {quoted(word)}, {quoted(verb, last)} stands before the subject."
    return fix(*moved_back(first, verb, last), context=[word], reason=reason)
