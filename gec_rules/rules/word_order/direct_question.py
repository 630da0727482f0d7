from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import (
    FINITE_BE,
    QUESTION_WORDS,
    ends_question,
    is_finite,
    opens_question,
    phrase_end,
    question_phrase_end,
    quoted,
    stretch,
)
from gec_rules.rules.word_order.moving import moved_back
from gec_rules.syntax.sentence import Token

NEGATIVE_OPENER = Frames("^ not _&only @subject", "^ _&rarely|seldom @subject have|has")


def _is_fronted(word: Token, verb: Token) -> bool:
    if word.lower in QUESTION_WORDS:
        return opens_question(word) and ends_question(verb) and not any(map(is_finite, stretch(verb)))
    return word in NEGATIVE_OPENER


@rule(
    "direct-question",
    "WO",
    on="words",
    words=QUESTION_WORDS | {"only", "rarely", "seldom"},
    confidence=0.8,
    reason="In a question, and after `Not only`, the auxiliary stands before the subject.",
    wrong={"Why you are so sad ?": "Why are you so sad ?", "When we can meet ?": "When can we meet ?"},
    right=["When you are ready , can we go ?", "I know why you are sad ."],
)
def direct_question(word: Token, lexicon: Lexicon) -> Outcome:
    if word.index > 2:
        return None
    first = question_phrase_end(word).after
    subject = phrase_end(first)
    verb = subject.after
    is_auxiliary = verb.lower in FINITE_BE or verb.tag == "MD" or (verb.label == "aux" and is_finite(verb))
    if (
        not is_auxiliary
        or verb.lower[0] == "'"
        or first.tag not in ("PRP", "DT", "PRP$")
        or not _is_fronted(word, verb)
    ):
        return None
    if subject.lower in words("devil dickens hell heck"):
        return None
    last = verb.after if verb.after.lower == "n't" else verb
    reason = f"After {quoted(word)}, {quoted(verb, last)} stands before the subject."
    return fix(*moved_back(first, verb, last), context=[word], reason=reason)
