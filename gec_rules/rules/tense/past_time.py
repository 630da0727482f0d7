from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.tense.conditions import (
    OF_THE_PRESENT,
    clause_of,
    is_perfect,
    tense_of,
    to_past,
    without_auxiliary,
)
from gec_rules.rules.word_classes import TIMES, backwards, is_finite, opens_clause, quoted
from gec_rules.syntax.sentence import NOTHING, Token

TIME_IS_OBJECT = words(
    "since from of than until till as to for like before after by about with over on at the this that my our "
    "his her their your its every 's and or between in is was within during"
)
AMOUNT = words("a an few some many several long about almost nearly just only around over couple of half")


def _past_phrase(word: Token) -> tuple[Token, Token]:
    """The first and last words of a phrase that names a finished time."""
    first, last = word, word.after
    if word.lower == "ago":
        last = word
        while first.before.lemma in TIMES or first.before.lower in AMOUNT or first.before.tag == "CD":
            first = first.before
        if first.lower == "of":
            return NOTHING, NOTHING
    elif word.lower == "yesterday":
        last = word.after if word.after.lower in TIMES else word
    elif word.lower == "last":
        if last.lower not in TIMES or last.lower in ("minute", "time", "second", "day", "moment"):
            return NOTHING, NOTHING
    elif not (len(last.lower) == 4 and last.lower.isdecimal() and "1500" < last.lower < "2021"):
        return NOTHING, NOTHING
    is_part = last.after.tag == "POS" or last.after.lower in ("of", "-") or last.after.is_common_noun
    is_subject = is_finite(last.after) and opens_clause(first)
    return (
        (NOTHING, NOTHING) if is_part or is_subject or first.before.lower in TIME_IS_OBJECT else (first, last)
    )


@rule(
    "past-time",
    "Vt",
    on="words",
    words="yesterday ago last in",
    confidence=0.75,
    reason="A finished time, such as `yesterday` or `two years ago`, takes the simple past.",
    wrong={
        "Last week we visit the zoo .": "Last week we visited the zoo .",
        "She has left an hour ago .": "She left an hour ago .",
    },
    right=["I have been ill since last week .", "I like the book that you gave me yesterday ."],
)
def past_time(word: Token, lexicon: Lexicon) -> Outcome:
    if word.lower == "in" and word.after.tag != "CD":
        return None
    first, last = _past_phrase(word)
    clause = clause_of(first, last) if first else None
    if not clause or tense_of(clause) not in ("present", "future"):
        return None
    reason = f"{quoted(first, last)} is a finished time, so the verb takes the simple past."
    if is_perfect(clause) or (clause.first_verb.lower == "'s" and clause.object and clause.auxiliaries):
        if clause.first_verb.tag == "MD" or clause.head.child("prep").lower == "since":
            return "the perfect has its own reason"
        return fix(*without_auxiliary(clause, "VBD"), context=[first, last], reason=reason)
    if any(own.lower in ("than", "as", "nowadays", "now") for own in backwards(first)):
        return "the past may be what the present is compared with"
    if clause.head.lemma in OF_THE_PRESENT or (
        clause.head.lemma == "write" and clause.subject.lower == "i" and clause.auxiliaries
    ):
        return "the time may belong to the verb's object"
    if (
        clause.head.lemma == "be"
        and first.index > clause.head.index
        and not clause.head.child("attr", "prep")
    ):
        return "the time is what the subject is"
    is_personal = clause.subject.tag == "PRP" or clause.subject.leftmost.lower in ("my", "our")
    if word.lower == "in" and (tense_of(clause) == "future" or not is_personal):
        return "history may be told in the present"
    if tense_of(clause) == "future":
        return fix(*without_auxiliary(clause, "VBD"), context=[first, last], reason=reason, confidence=0.55)
    return fix(to_past(clause), context=[first, last], reason=reason)
