from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, replace
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.preposition.preposition_of_time import YEAR
from gec_rules.rules.word_classes import backwards
from gec_rules.syntax.sentence import Token

UNITS = "+minute|+hour|+day|+week|+month|+year|+decade"
NO_START = "!ago|before|after|earlier|old|of|back|prior|from|last|later|VB*|-|NN*"
LENGTH = Frames(
    f"_ (about|almost|nearly|over|more) (than) (a) CD|many|several|few|some {UNITS} {NO_START}",
    f"_&since (about|almost|nearly|over) a|an {UNITS} {NO_START}",
    f"_&since (a) (very) long time {NO_START}",
    f"_&since ages|years|months|weeks|hours {NO_START}",
)
START = Frames("_ last week|month|year|summer|winter $", "_ yesterday $")


@rule(
    "since-or-for",
    "Prep",
    on="words",
    words="since during for from",
    confidence=0.9,
    reason="`For` says how long something lasts, and `since` says when it began.",
    wrong={
        "She has worked here since three months .": "She has worked here for three months .",
        "We talked during two hours .": "We talked for two hours .",
        "I have lived here from 2015 .": "I have lived here since 2015 .",
    },
    right=[
        "It has been broken since two days ago .",
        "We left , since two hours had passed .",
        "He lived there from 2010 to 2015 .",
    ],
)
def since_or_for(word: Token, lexicon: Lexicon) -> Outcome:
    if word.lower in ("since", "during"):
        if word not in LENGTH:
            return None
        reason = f"A length of time takes `for`, not `{word.lower}`."
        return fix(replace(word, "for"), confidence=None if word.lower == "since" else 0.65, reason=reason)
    is_start = word in START or (YEAR.fullmatch(word.after.lower) and word.after.after.lower == ".")
    if not is_start:
        return None
    verbs = [own for own in backwards(word) if own.is_verb]
    is_perfect = any(own.lower in ("has", "have", "'ve") and own.label == "aux" for own in verbs)
    if not is_perfect or verbs[0].lemma not in (
        "live",
        "work",
        "be",
        "know",
        "study",
        "learn",
        "wait",
        "play",
    ):
        return "no lasting state in the present perfect comes before"
    reason = f"The time when something began takes `since`, not `{word.lower}`."
    return fix(replace(word, "since"), context=[verbs[0]], confidence=0.75, reason=reason)
