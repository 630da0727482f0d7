"""Commas round words that interrupt a clause, or that open one inside a sentence."""

from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.orthography.conditions import Phrases, quoted
from gec_rules.rules.punctuation.conditions import (
    SUBJECT_PRONOUNS,
    comma,
    comma_before,
    has_finite_verb,
    is_finite,
    is_main_clause,
    past_adverbs,
    stretch_before,
    stretch_from,
    verb_of_subject_at,
)
from gec_rules.rules.punctuation.linkers import FIRST_WORDS, is_strong, linker_at
from gec_rules.rules.punctuation.openings import opening_at, opens_clause
from gec_rules.rules.punctuation.sentence_breaks import linker_between_sentences
from gec_rules.syntax.sentence import Token

CONJUNCTIONS = words("and but that because so")
ASIDES = Phrases(
    "however, for example, for instance, in my opinion, in my view, on the other hand, by the way"
)


def _aside_at(word: Token) -> tuple[list[Token], list[Token]]:
    """An aside that no conjunction brings in, and the words of its clause that go before it."""
    aside, before = ASIDES.at(word), word.before
    if not aside or not word.text.islower() or before.lower in CONJUNCTIONS | {"or", "like", "as"}:
        return [], []
    left = stretch_before(before if before.text == "," else word)
    means_no_matter_how = (
        word.lower == "however" and before.lemma != "be" and word.after.tag in ("JJ", "RB", "PRP")
    )
    return (
        ([], []) if not left or means_no_matter_how or word.after.lower in ("much", "many") else (aside, left)
    )


def _splits_clause(aside: list[Token], left: list[Token]) -> bool:
    """It stands between a subject and its verb, or straight after an auxiliary."""
    after = aside[-1].after
    after = after.after if after.text == "," else after
    if has_finite_verb(left):
        return after.is_word and (left[-1].lemma == "be" or left[-1].tag == "MD")
    return is_finite(past_adverbs(after))


@rule(
    "commas-round-aside",
    "Punct",
    on="words",
    words=ASIDES.by_first,
    confidence=0.8,
    reason="Commas set off a linking phrase inside a clause.",
    wrong={"The plan however was too dear .": "The plan , however , was too dear ."},
    right=["Do it however you like .", "We go , however far it is ."],
)
def commas_round_aside(word: Token, lexicon: Lexicon) -> Outcome:
    aside, left = _aside_at(word)
    if not aside or not _splits_clause(aside, left):
        return None
    missing = [comma(token) for token in (word, aside[-1].after) if token.is_word and token.before.is_word]
    return fix(*missing, context=aside, reason=f"Commas set off {quoted(aside)}.") if missing else None


@rule(
    "comma-before-aside",
    "Punct",
    on="words",
    words=ASIDES.by_first,
    confidence=0.6,
    reason="A comma goes before a linking phrase that is added to a clause.",
    wrong={"I like sports for example tennis .": "I like sports , for example tennis ."},
    right=["Do it however you like .", "We play , and for example we swim ."],
)
def comma_before_aside(word: Token, lexicon: Lexicon) -> Outcome:
    aside, left = _aside_at(word)
    if not aside or not word.before.is_word or _splits_clause(aside, left):
        return None
    if linker_between_sentences(word):
        return "a new sentence may start here"
    return comma_before(word, f"A comma sets off {quoted(aside)}.")


@rule(
    "comma-after-inner-linker",
    "Punct",
    on="words",
    words=FIRST_WORDS,
    confidence=0.6,
    reason="A comma follows a linking word or phrase that opens a clause.",
    wrong={"We ran but unfortunately we were late .": "We ran but unfortunately , we were late ."},
    right=["We ran but we were late .", "Do it however you like ."],
)
def comma_after_inner_linker(word: Token, lexicon: Lexicon) -> Outcome:
    if word.before.lower not in CONJUNCTIONS and word.before.text not in (",", ":", "-"):
        return None
    linker = linker_at(word)
    if not linker or not (after := linker[-1].after).is_word or linker_between_sentences(word):
        return None
    if not (is_main_clause(stretch_from(after)) or opens_clause(after)):
        return "no clause follows"
    reason = f"A comma sets off {quoted(linker)} from the clause after it."
    return comma_before(after, reason, None if is_strong(linker) else 0.35)


def _is_conjunction(word: Token) -> bool:
    return word.lower != "that" or word.label == "mark"


@rule(
    "comma-after-inner-opening",
    "Punct",
    on="words",
    words=CONJUNCTIONS | {","},
    confidence=0.42,
    reason="A comma parts an opening clause or phrase from its main clause.",
    wrong={"I ran , but when I came he had left .": "I ran , but when I came , he had left ."},
    right=["Ring me , if you think he is ill ."],
)
def comma_after_inner_opening(word: Token, lexicon: Lexicon) -> Outcome:
    first = word.after
    if word.index < 3 or first.lower == "because" or not _is_conjunction(word):
        return None
    may_open = (first.label == "prep" or opens_clause(first)) and not linker_at(first)
    opening = opening_at(first) if may_open else None
    if not opening or not (opening.is_clause or opening.main.lower in SUBJECT_PRONOUNS):
        return None
    reason = f"A comma parts {quoted(opening.words[:3], '…')} from the main clause."
    return comma_before(opening.main, reason, None if opening.is_clause else 0.28)


@rule(
    "comma-opening-aside",
    "Punct",
    on="words",
    words="and that because",
    confidence=0.35,
    reason="A phrase between a conjunction and its clause has a comma on both sides.",
    wrong={"We ran and in the end , we won .": "We ran and , in the end , we won ."},
    right=["We ran and we won .", "We ran , and in the end , we won ."],
)
def comma_opening_aside(word: Token, lexicon: Lexicon) -> Outcome:
    first = word.after
    if (
        not word.before.is_word
        or first.lower in ("also", "that")
        or word.lower == "because"
        and first.lower == "of"
    ):
        return None
    linker = linker_at(first)
    aside = linker or (stretch_from(first) if first.tag == "IN" or opens_clause(first) else [])
    if not aside or not _is_conjunction(word):
        return None
    after = aside[-1].after
    is_closed = after.text == "," and verb_of_subject_at(after.after)
    if not (is_closed or (linker and is_strong(linker) and verb_of_subject_at(after))):
        return None
    return comma_before(
        first, f"{quoted(aside[:3], '…')} interrupts the clause, so it has a comma on both sides."
    )
