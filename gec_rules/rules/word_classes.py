"""Small classes of words, and questions about a word's place, that rules of several types share."""

from collections.abc import Iterator
from itertools import takewhile

from gec_rules.morphology.inflection import verb_form, verb_tags
from gec_rules.morphology.wordlists import word_list, words
from gec_rules.rules.fixes import BE_BY_NUMBER
from gec_rules.syntax.agreement import Number, subject_number
from gec_rules.syntax.clauses import FINITE_TAGS
from gec_rules.syntax.phrases import is_plural
from gec_rules.syntax.sentence import NOTHING, Token

SUBJECTS = words("i you he she it we they")
OBJECTS = words("me you him her it us them")
OWNERS = words("my your his her its our their")
MODALS = words("can ca could will wo 'll would 'd shall should may might must")
FINITE_BE = words("am is are was were 'm 's 're")
DEGREES = words("very so too really quite extremely pretty rather fairly incredibly")
SUBORDINATORS = words("because if when although though while unless since until whether whenever")
QUESTION_WORDS = words("what where when why how who which whose")
FREQUENCIES = words("always never often usually sometimes seldom rarely normally")
DAYS = words("monday tuesday wednesday thursday friday saturday sunday")
MONTHS = words("january february march april may june july august september october november december")
PERIODS = words("second minute hour day week month year decade century age")
TIMES = (
    DAYS | MONTHS | PERIODS
    | words("time night morning afternoon evening weekend summer winter spring autumn term semester")
    | words("today tonight tomorrow yesterday christmas holiday moment while")
)  # fmt: skip
TWO_OBJECTS = words("give tell show send ask teach call offer pay buy bring lend owe cost wish make get")
LINKING_VERBS = words("be become seem look feel sound smell taste appear get remain stay")
# A search goes no further than this many words, so that an endless sentence takes linear time.
REACH = 80
BREAKS = frozenset([*'.,;:!?()"“”—–-', "", "...", "--", "``", "''"])


def is_break(word: Token) -> bool:
    """Punctuation, or the sentence's edge."""
    return word.lower in BREAKS


def opens_clause(word: Token) -> bool:
    before = word.before
    return is_break(before) or before.lower in SUBORDINATORS or before.lower in ("and", "but", "so", "that")


def is_person(word: Token) -> bool:
    return word.lemma in word_list("people") or word.lower in word_list("people")


def is_base_form(word: Token) -> bool:
    return "VB" in verb_tags(word.lower)


def is_finite(word: Token) -> bool:
    return word.tag in FINITE_TAGS


def onwards(word: Token) -> Iterator[Token]:
    """The words after this one."""
    for _ in range(REACH):
        if not (word := word.after):
            return
        yield word


def backwards(word: Token) -> Iterator[Token]:
    """The words before this one, nearest first."""
    for _ in range(REACH):
        if not (word := word.before):
            return
        yield word


def stretch(word: Token) -> list[Token]:
    """The words after this one, up to the next punctuation."""
    return list(takewhile(lambda own: not is_break(own), onwards(word)))


def in_question(word: Token) -> bool:
    return next((own.lower for own in onwards(word) if own.lower in (".", "?", "!")), "") == "?"


def opens_question(word: Token) -> bool:
    """A question word that stands first in a direct question."""
    is_first = word.before.lower in ("", '"', "“", "and", "but", "so") and not word.before.before.is_word
    return is_first and word.after.lower != "come" and in_question(word)


def ends_question(word: Token) -> bool:
    """The next punctuation is a question mark."""
    return (word, *stretch(word))[-1].after.lower == "?"


def is_in_past(word: Token) -> bool:
    """Another word of its sentence tells of the past."""
    others = (*backwards(word), *onwards(word))
    return any(
        own.tag == "VBD"
        or own.lower in ("yesterday", "ago")
        or (own.lower == "last" and own.after.lower in TIMES)
        for own in others
    )


def past_adverbs(word: Token) -> Token:
    """This word, or the first after it that is no adverb."""
    while word.is_adverb:
        word = word.after
    return word


def phrase_end(first: Token) -> Token:
    """The last word of the pronoun or plain noun phrase that starts here, or `NOTHING`."""
    if first.lower in SUBJECTS or (first.tag == "PRP" and not first.after.is_common_noun):
        return first
    word, last = first, NOTHING
    while word.tag in ("DT", "PRP$", "PDT", "CD") or word.is_adjective or word.lower == "very":
        word = word.after
    while word.is_noun and not (last and word.lower in ("today", "tonight", "tomorrow", "yesterday")):
        last, word = word, word.after
        if word.tag == "POS":
            last, word = NOTHING, word.after
    return last or (first if first.lower in ("this", "that") and word is first.after else NOTHING)


def question_phrase_end(word: Token) -> Token:
    """The last word of `where`, `how often`, `what time` or `how many books`."""
    last = word
    if word.lower == "how" and (last.after.is_adjective or last.after.is_adverb):
        last = last.after
    takes_noun = last.lower in ("what", "which", "whose", "many", "much")
    while takes_noun and (last.after.is_common_noun or (last.after.lower == "of" and last.is_noun)):
        last = last.after
    if last.after.lower in ("a", "an") and last.after.after.lower in PERIODS and last.is_noun:
        return last.after.after
    return last


def number_of(subject: Token) -> Number:
    """The subject's number; its spelling decides where either would do."""
    number = subject_number(subject)
    if isinstance(number, Number):
        return number
    return Number.PLURAL if is_plural(subject) or subject.child("conj") else Number.SINGULAR


def present_form(verb: str, subject: Token) -> str | None:
    number = number_of(subject)
    if verb == "be":
        return BE_BY_NUMBER[number][0]
    return verb_form(verb, "VBZ" if number is Number.SINGULAR else "VBP")


def past_form(verb: str, subject: Token) -> str | None:
    return BE_BY_NUMBER[number_of(subject)][1] if verb == "be" else verb_form(verb, "VBD")


def quoted(first: Token, last: Token = NOTHING) -> str:
    """These words as a reason names them."""
    text = " ".join(word.text for word in (*first.until(last), last or first))
    return "`" + text.replace(" n't", "n't").replace(" '", "'") + "`"
