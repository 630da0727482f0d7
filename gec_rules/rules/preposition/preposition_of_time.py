import re

from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, replace
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import DAYS, MONTHS
from gec_rules.syntax.sentence import Token

YEAR = re.compile(r"(19|20)\d\d")
DAY_OF_MONTH = re.compile(r"([12]?\d|3[01])(st|nd|rd|th)?")
CLOCK = re.compile(r"[012]?\d(:[0-5]\d|([:.][0-5]\d)?[ap]m)")
PARTS_OF_DAY = words("morning afternoon evening")
SEASONS = words("spring summer autumn winter")
# Where the preposition belongs to an earlier word.
GOVERNED = Frames(
    "+depend|+rely|+decide|+focus|+agree|+count|+look|+check|+hand|+base|+settle|+bet|+comment|+report"
    "|+aim|+estimate|+value|+peak|+stand|+reflect|+believe|interested|effect|impact|book _",
    "+come|+get|+turn|+move|+drop|+fly|+bring|+put|+usher|+ring|+set|+tune|+clock (@object) _&in",
    "up|down|early|later|+go|+carry|+put|+turn|+switch|+come (@object) _&on",
)


@rule(
    "preposition-of-time",
    "Prep",
    on="words",
    words="in on at",
    confidence=0.88,
    reason="Clock times take `at`, days and dates take `on`, and months, seasons and years take `in`.",
    wrong={
        "We met in Monday .": "We met on Monday .",
        "She was born on July .": "She was born in July .",
        "The shop opened at 1987 .": "The shop opened in 1987 .",
        "The film starts in 8 o'clock .": "The film starts at 8 o'clock .",
        "I run at the morning .": "I run in the morning .",
    },
    right=[
        "She was born on July 4 .",
        "The plan depends on March .",
        "We stayed in Sunday school .",
        "It happened on the morning of the exam .",
    ],
)
def preposition_of_time(preposition: Token, lexicon: Lexicon) -> Outcome:
    kind, wanted, last = _time_after(preposition)
    if not kind or preposition.lower in wanted:
        return None
    after = last.after
    if (after.is_common_noun and after.lower not in ("today", "tomorrow")) or after.tag in ("POS", "HYPH"):
        return "the time may describe a later noun"
    if after.is_name or (after.is_adjective and after.after.is_noun and after.lower not in ("last", "next")):
        return "the word is part of a longer name"
    if preposition in GOVERNED:
        return "the preposition belongs to an earlier word"
    reason = f"{kind} takes `{wanted[0]}`, not `{preposition.lower}`."
    return fix(replace(preposition, wanted[0]), context=[last], reason=reason)


def _time_after(preposition: Token) -> tuple[str, tuple[str, ...], Token]:
    """What kind of time follows, the prepositions that it allows, and its last word."""
    has_the = preposition.after.lower == "the"
    word = preposition.after.after if has_the else preposition.after
    lower, after = word.lower, word.after
    if lower.removesuffix("s") in DAYS:
        return "A day", ("on",), after if after.lemma in PARTS_OF_DAY or after.lemma == "night" else word
    if DAY_OF_MONTH.fullmatch(lower) and _is_month(month := after.after if after.lower == "of" else after):
        return "A date", ("on",), month
    if _is_month(word) and not has_the:
        day = after.after if after.lower == "the" else after
        return ("A date", ("on",), day) if DAY_OF_MONTH.fullmatch(day.lower) else ("A month", ("in",), word)
    if YEAR.fullmatch(lower) and not has_the:
        return "A year", ("in",), word
    if word.tag == "CD" and after.lower in ("o'clock", "am", "pm", "a.m.", "p.m."):
        return "A time of day", ("at",), after
    if not has_the and (
        lower in ("noon", "midnight", "night") or (CLOCK.fullmatch(lower) and lower[-1] == "m")
    ):
        return "A time of day", ("at",), word
    is_described = after.lower in ("of", "that", "when", "before", "after") or after.tag in ("PRP", "WDT")
    if (
        lower in PARTS_OF_DAY
        and has_the
        and (not is_described or not preposition.before and after.tag == "PRP")
    ):
        return f"`The {lower}`", ("in",), word
    if lower in SEASONS and after.lower != "of":
        return "A season", ("in",), word
    if word.lemma == "weekend" and not is_described:
        return "The weekend", ("at", "on"), word
    if lower in ("christmas", "easter") and not has_the:
        return (
            ("A day", ("on",), after) if after.lower in ("day", "eve") else ("A festival", ("at", "on"), word)
        )
    if word.tag == "PRP$" and after.lower == "birthday":
        return "A day", ("on", "at"), after
    return "", (), word


def _is_month(word: Token) -> bool:
    return word.lower in MONTHS and (word.text.istitle() or word.lower not in ("may", "march"))
