"""Commas before the words that join a clause or an example to a whole clause."""

from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.punctuation.conditions import (
    comma_before,
    has_finite_verb,
    is_main_clause,
    starts_command,
    starts_question,
    stretch_before,
    stretch_from,
    verb_of_subject_at,
)
from gec_rules.rules.punctuation.linkers import past_linker
from gec_rules.rules.punctuation.openings import opens_clause
from gec_rules.syntax.sentence import Token

OF_CONTRAST = words("although though whereas otherwise")
BIND_WHAT_FOLLOWS = words("even as that just only such is was 's")
OF_PURPOSE = words("can could would wo might")


def _clause_before(word: Token) -> list[Token]:
    """The words from the last mark up to this conjunction, if they have a verb."""
    if not word.text.islower() or word.before.tag == "CC":
        return []
    left = stretch_before(word)
    return left if has_finite_verb(left) else []


def _starts_clause(word: Token) -> bool:
    word = past_linker(word.after if word.text == "," else word)
    return (
        is_main_clause(stretch_from(word))
        or opens_clause(word)
        or starts_question(word)
        or starts_command(word)
    )


def _between_clauses(word: Token, confidence: float | None = None) -> Outcome:
    return comma_before(word, f"`{word.text}` joins two full clauses, so a comma goes before it.", confidence)


@rule(
    "comma-before-but",
    "Punct",
    on="words",
    words="but",
    confidence=0.58,
    reason="A comma goes before `but` when it joins two full clauses.",
    wrong={"We wanted to swim but the water was cold .": "We wanted to swim , but the water was cold ."},
    right=["The room was small but clean .", "Everyone but Tom came ."],
)
def comma_before_but(word: Token, lexicon: Lexicon) -> Outcome:
    left = _clause_before(word)
    if len(left) < 3 or not _starts_clause(word.after):
        return None
    return _between_clauses(word, 0.38 if len(left) < 6 else None)


@rule(
    "comma-before-so",
    "Punct",
    on="words",
    words="so",
    confidence=0.64,
    reason="A comma goes before `so` when it brings in a result.",
    wrong={"The bus was late so we walked .": "The bus was late , so we walked ."},
    right=["I left early so that I could rest .", "Speak up so we can hear you .", "It was so cold ."],
)
def comma_before_so(word: Token, lexicon: Lexicon) -> Outcome:
    after = word.after
    is_degree = after.is_adjective or (after.is_adverb and after.lower not in ("now", "finally", "maybe"))
    if is_degree or after.lower == "that" or len(_clause_before(word)) < 3 or not _starts_clause(after):
        return None
    if word.before.lemma in ("do", "think", "say", "hope", "even", "if"):
        return "`so` belongs to the word before it"
    if verb_of_subject_at(after).lower in OF_PURPOSE:
        return "the clause may give a purpose"
    return _between_clauses(word)


@rule(
    "comma-before-contrast",
    "Punct",
    on="words",
    words=OF_CONTRAST | {"even"},
    confidence=0.42,
    reason="A comma goes before a clause that adds a contrast.",
    wrong={"Tom likes tea whereas Ann likes coffee .": "Tom likes tea , whereas Ann likes coffee ."},
    right=["He looks as though he knows .", "Even I know that ."],
)
def comma_before_contrast(word: Token, lexicon: Lexicon) -> Outcome:
    last = word.after if word.lower == "even" and word.after.lower in ("though", "if") else word
    if last.lower == "even" or word.before.lower in BIND_WHAT_FOLLOWS or not verb_of_subject_at(last.after):
        return None
    if len(_clause_before(word)) < 3:
        return None
    return comma_before(word, f"`{last.text}` adds a contrast to a whole clause, so a comma goes before it.")


@rule(
    "comma-before-reason",
    "Punct",
    on="words",
    words="because as since while",
    confidence=0.18,
    reason="A comma may go before a clause that is added to a long one.",
    wrong={
        "We did not go out at all today as it was wet .": "We did not go out at all today , as it was wet ."
    },
    right=["She is as tall as I am .", "I left because I was tired ."],
)
def comma_before_reason(word: Token, lexicon: Lexicon) -> Outcome:
    if word.index < 8 or word.before.lower in BIND_WHAT_FOLLOWS or not verb_of_subject_at(word.after):
        return None
    left = _clause_before(word)
    if len(left) < 8 or any(token.lower in ("as", "same", "so") for token in left[-4:]):
        return "the clause may be needed to complete the sense"
    return comma_before(word, f"`{word.text}` adds to a long clause, so a comma may go before it.")


@rule(
    "comma-before-especially",
    "Punct",
    on="words",
    words="especially particularly including",
    confidence=0.68,
    reason="A comma goes before a case that is singled out.",
    wrong={"I love fruit especially apples .": "I love fruit , especially apples ."},
    right=["It is especially good .", "We are including them ."],
)
def comma_before_especially(word: Token, lexicon: Lexicon) -> Outcome:
    before, after = word.before, word.after
    if before.is_verb or before.tag in ("DT", "IN") or not _clause_before(word):
        return None
    if word.lower != "including" and (after.is_verb or after.tag in ("JJ", "RB")) or not after.is_word:
        return "it only modifies the next word"
    return comma_before(word, f"`{word.text}` singles out a case, so a comma goes before it.")


@rule(
    "comma-before-example",
    "Punct",
    on="words",
    words="such like",
    confidence=0.4,
    reason="A comma goes before examples that are added to a complete phrase.",
    wrong={"We play many sports such as golf .": "We play many sports , such as golf ."},
    right=["It was such a good day .", "Cats like fish and milk ."],
)
def comma_before_example(word: Token, lexicon: Lexicon) -> Outcome:
    before, after = word.before, word.after
    if word.lower == "such":
        adds_examples = before.is_noun and after.lower == "as"
    else:
        is_list = any(token.tag in ("CC", ",") for token in (after.after, after.after.after))
        adds_examples = word.tag == "IN" and before.tag == "NNS" and is_list
    if not adds_examples or not _clause_before(word):
        return None
    return comma_before(word, f"Examples of `{before.text}` follow, so a comma goes before them.")
