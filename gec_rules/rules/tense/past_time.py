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
from gec_rules.rules.word_classes import OWNERS, TIMES, backwards, is_finite, opens_clause, quoted, stretch
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.sentence import NOTHING, Token

# After these, the time is a noun's or a preposition's, and not the verb's.
GOVERNING = OWNERS | words(
    "since from of than until till as to for like before after by about with over on at the this that every "
    "'s and or between in is was within during"
)
AMOUNT = words("a an few some many several long about almost nearly just only around over couple of half")
AFTER_LAST = TIMES - words("minute time second day moment")
COMPARING = words("than as nowadays now")


def _extent(word: Token) -> tuple[Token, Token]:
    """The first and last words of a phrase that names a finished time."""
    after = word.after
    if word.lower == "ago":
        first = word
        while first.before.lemma in TIMES or first.before.lower in AMOUNT or first.before.tag == "CD":
            first = first.before
        return first if first.lower != "of" else NOTHING, word
    if word.lower == "yesterday":
        return word, after if after.lower in TIMES else word
    if word.lower == "last":
        return word if after.lower in AFTER_LAST else NOTHING, after
    is_year = len(after.lower) == 4 and after.lower.isdecimal() and "1500" < after.lower < "2021"
    return word if is_year else NOTHING, after


def _is_adverbial(first: Token, last: Token) -> bool:
    is_part = last.after.tag == "POS" or last.after.lower in ("of", "-") or last.after.is_common_noun
    is_subject = is_finite(last.after) and opens_clause(first)
    return not (is_part or is_subject or first.before.lower in GOVERNING)


def _exception(clause: Clause, first: Token) -> str | None:
    head, subject = clause.head, clause.subject
    if any(word.lower in COMPARING for word in backwards(first)):
        return "the past may be what the present is compared with"
    if head.lemma in OF_THE_PRESENT or (head.lower == "writing" and subject.lower == "i"):
        return "the time may belong to the verb's object"
    if head.lemma == "be" and first.index > head.index and not head.child("attr", "prep"):
        return "the time is what the subject is"
    is_personal = subject.tag == "PRP" or subject.leftmost.lower in ("my", "our")
    if first.before.label == "pobj" and first.before.child("poss").is_noun:
        return "the time may belong to the noun before it"
    if first.lower == "in" and (tense_of(clause) == "future" or not is_personal):
        return "history may be told in the present"
    return None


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
    first, last = _extent(word)
    clause = clause_of(first, last) if first and _is_adverbial(first, last) else None
    if not clause or (tense := tense_of(clause)) not in ("present", "future"):
        return None
    verb = clause.first_verb
    reason = f"{quoted(first, last)} is a finished time, so the verb takes the simple past."
    if is_perfect(clause) or (verb.lower == "'s" and clause.object and clause.auxiliaries):
        if verb.tag == "MD" or any(own.lower == "since" for own in stretch(verb)):
            return "the perfect has its own reason"
        return fix(*without_auxiliary(clause, "VBD"), context=[first, last], reason=reason)
    if exception := _exception(clause, first):
        return exception
    if tense == "future":
        return fix(*without_auxiliary(clause, "VBD"), context=[first, last], reason=reason, confidence=0.55)
    return fix(to_past(clause), context=[first, last], reason=reason)
