"""Commas round words that interrupt a clause."""

from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.orthography.conditions import Phrases, quoted
from gec_rules.rules.punctuation.comma_splice import splice_confidence, starts_new_sentence
from gec_rules.rules.punctuation.conditions import (
    SUBJECT_PRONOUNS,
    comma,
    comma_before,
    has_finite_verb,
    is_finite,
    is_main_clause,
    stretch_before,
    stretch_from,
    verb_of_subject_at,
)
from gec_rules.rules.punctuation.linkers import FIRST_WORDS, linker_at
from gec_rules.rules.punctuation.opening_comma import PLAIN_TIMES, is_opening_clause, opening_at
from gec_rules.syntax.sentence import Token

CONJUNCTIONS = frozenset(("and", "but", "that", "because", "so"))
ASIDES = Phrases(
    "however, for example, for instance, in my opinion, on the other hand, by the way, in my view"
)


@rule(
    "commas-round-aside",
    "Punct",
    on="words",
    words=ASIDES.by_first,
    confidence=0.6,
    reason="Commas set off a linking phrase inside a clause.",
    wrong={
        "The plan however was too dear .": "The plan , however , was too dear .",
        "I like sports for example tennis .": "I like sports , for example tennis .",
    },
    right=["Do it however you like .", "I like sports , for example tennis .", "We go , however far it is ."],
)
def commas_round_aside(word: Token, lexicon: Lexicon) -> Outcome:
    parts = ASIDES.at(word)
    before = word.before
    if not parts or not (before.is_word or before.text == ",") or not word.text.islower():
        return None
    after, left = parts[-1].after, stretch_before(before if before.text == "," else word)
    if not left or before.tag == "CC" or before.lower in ("that", "because", "so", "like", "as"):
        return None
    if word.lower == "however" and (
        after.tag in ("JJ", "RB", "PRP") and before.lemma != "be" or after.lower in ("much", "many")
    ):
        return "`however` may mean `no matter how`"
    is_whole = has_finite_verb(left) and not (before.lemma == "be" or before.tag == "MD")
    if is_whole and after.is_word and is_main_clause(stretch_from(after)):
        return "a new sentence may start here"
    closes = after.is_word and (not is_whole or is_finite(after))
    changes = [*([comma(word)] if before.is_word else []), *([comma(after)] if closes else [])]
    if not changes:
        return None
    is_sure = (
        not has_finite_verb(left)
        and is_finite(after)
        or word.lower == "however"
        and has_finite_verb(left)
        and not is_whole
    )
    return fix(
        *changes,
        context=parts,
        confidence=0.8 if is_sure else None,
        reason=f"Commas set off {quoted(parts)}.",
    )


@rule(
    "comma-after-inner-linker",
    "Punct",
    on="words",
    words=FIRST_WORDS,
    confidence=0.55,
    reason="A comma follows a linking word or phrase that opens a clause.",
    wrong={"We ran but unfortunately we were late .": "We ran but unfortunately , we were late ."},
    right=["We ran but we were late .", "Do it however you like ."],
)
def comma_after_inner_linker(word: Token, lexicon: Lexicon) -> Outcome:
    before = word.before
    if not (before.is_word or before.text in (",", ":", "-")):
        return None
    parts, is_strong = linker_at(word)
    if not parts or not (after := parts[-1].after).is_word or not is_main_clause(stretch_from(after)):
        return None
    is_splice = starts_new_sentence(word)
    if (
        not (is_splice or before.text == "," or before.lower in CONJUNCTIONS)
        or parts[-1].lower in PLAIN_TIMES
    ):
        return "it may belong to the words before it"
    confidence = splice_confidence(word) if is_splice else None if is_strong else 0.35
    return comma_before(after, f"A comma sets off {quoted(parts)} from the clause after it.", confidence)


@rule(
    "comma-after-inner-opening",
    "Punct",
    on="words",
    words=CONJUNCTIONS | {","},
    confidence=0.45,
    reason="A comma parts an opening clause or phrase from its main clause.",
    wrong={"I ran , but when I came he had left .": "I ran , but when I came , he had left ."},
    right=["I ran , but when I came , he had left .", "Ring me , if you think he is ill ."],
)
def comma_after_inner_opening(word: Token, lexicon: Lexicon) -> Outcome:
    first = word.after
    if word.index < 3 or first.lower == "because" or word.lower == "that" and word.label != "mark":
        return None
    is_clause = is_opening_clause(first)
    if not (is_clause or first.tag == "IN" and first.label == "prep") or linker_at(first)[0]:
        return None
    parts, main = opening_at(first)
    if not parts or not is_clause and (parts[-1].tag == "IN" or main.lower not in SUBJECT_PRONOUNS):
        return None
    reason = f"A comma parts what `{first.text}` opens from the main clause."
    return comma_before(main, reason, None if is_clause else 0.3)


@rule(
    "comma-opening-aside",
    "Punct",
    on="words",
    words="and that because",
    confidence=0.4,
    reason="A phrase between a conjunction and its clause has a comma on both sides.",
    wrong={"We ran and in the end , we won .": "We ran and , in the end , we won ."},
    right=["We ran and we won .", "We ran , and in the end , we won ."],
)
def comma_opening_aside(word: Token, lexicon: Lexicon) -> Outcome:
    first = word.after
    if not word.before.is_word or not first.is_word or word.lower == "that" and word.label != "mark":
        return None
    parts, is_strong = linker_at(first)
    if parts and (parts[-1].lower in PLAIN_TIMES or first.lower == "also"):
        return None
    if not parts and (is_opening_clause(first) or first.tag == "IN" and first.lower not in ("of", "that")):
        parts = stretch_from(first)
    if not parts:
        return None
    after = parts[-1].after
    is_closed = after.text == "," and bool(verb_of_subject_at(after.after))
    if not (is_closed or (is_strong and verb_of_subject_at(after))):
        return None
    return comma_before(
        first, f"What `{first.text}` opens interrupts the clause, so a comma goes on both sides."
    )
