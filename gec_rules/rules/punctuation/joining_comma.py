"""Commas before the words that join a clause or an example to a whole clause."""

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
from gec_rules.syntax.sentence import Token


def _joins_clauses(word: Token, least: int) -> bool:
    """A clause of at least so many words runs up to this word, and another follows."""
    if not word.before.is_word or not word.text.islower() or not word.after.is_word:
        return False
    left, after = stretch_before(word), word.after
    if len(left) < least or not has_finite_verb(left) or word.before.tag == "CC":
        return False
    return (
        is_main_clause(stretch_from(after))
        or after.lower in ("if", "when")
        or starts_question(after)
        or starts_command(after)
    )


def _between_clauses(word: Token, confidence: float | None = None) -> Outcome:
    return comma_before(
        word, f"`{word.text}` joins two full clauses here, so a comma goes before it.", confidence
    )


@rule(
    "comma-before-but",
    "Punct",
    on="words",
    words="but",
    confidence=0.55,
    reason="A comma goes before `but` when it joins two full clauses.",
    wrong={"We wanted to swim but the water was cold .": "We wanted to swim , but the water was cold ."},
    right=["The room was small but clean .", "Everyone but Tom came ."],
)
def comma_before_but(word: Token, lexicon: Lexicon) -> Outcome:
    if not _joins_clauses(word, 3):
        return None
    return _between_clauses(word, 0.35 if len(stretch_before(word)) < 6 else None)


@rule(
    "comma-before-so",
    "Punct",
    on="words",
    words="so",
    confidence=0.6,
    reason="A comma goes before `so` when it brings in a result.",
    wrong={"The bus was late so we walked .": "The bus was late , so we walked ."},
    right=["I left early so that I could rest .", "Speak up so we can hear you .", "It was so cold ."],
)
def comma_before_so(word: Token, lexicon: Lexicon) -> Outcome:
    after = word.after
    if after.lower in ("that", "much", "many", "far") or after.is_adjective or not _joins_clauses(word, 3):
        return None
    if (
        word.before.lemma in ("do", "think", "say", "hope", "even", "if")
        or after.is_adverb
        and after.lower != "now"
    ):
        return "`so` belongs to the word beside it"
    if verb_of_subject_at(after).lower in ("can", "could", "would", "wo", "might"):
        return "the clause may give a purpose"
    return _between_clauses(word)


@rule(
    "comma-before-reason",
    "Punct",
    on="words",
    words="because as since although though whereas while even otherwise",
    confidence=0.2,
    reason="A comma goes before a clause that adds a reason or a contrast.",
    wrong={"Tom likes tea whereas Ann likes coffee .": "Tom likes tea , whereas Ann likes coffee ."},
    right=["She is as tall as I am .", "I left because I was tired ."],
)
def comma_before_reason(word: Token, lexicon: Lexicon) -> Outcome:
    last = word.after if word.lower == "even" else word
    if (
        word.lower == "even"
        and last.lower not in ("though", "if")
        or word.before.lower in ("even", "as", "that", "just", "only", "such", "is", "was", "'s")
    ):
        return None
    is_contrast = last.lower in ("although", "though", "whereas", "otherwise")
    left = stretch_before(word)
    if (
        not word.before.is_word
        or word.before.tag == "CC"
        or not has_finite_verb(left)
        or not verb_of_subject_at(last.after)
    ):
        return None
    if len(left) < (3 if is_contrast else 8) or any(
        token.lower in ("as", "same", "so") for token in left[-4:]
    ):
        return "the clause may be needed to complete the sense"
    what = "contrast" if is_contrast or word.lower in ("while", "even") else "reason"
    return comma_before(
        word,
        f"`{last.text}` adds a {what} to a complete clause, so a comma goes before it.",
        0.42 if is_contrast or word.lower == "even" else None,
    )


@rule(
    "comma-before-example",
    "Punct",
    on="words",
    words="such especially including like particularly",
    confidence=0.4,
    reason="A comma goes before examples that are added to a complete phrase.",
    wrong={"I love fruit especially apples .": "I love fruit , especially apples ."},
    right=["It is especially good .", "It was such a good day ."],
)
def comma_before_example(word: Token, lexicon: Lexicon) -> Outcome:
    before, after = word.before, word.after
    if not before.is_word or not after.is_word or not has_finite_verb(stretch_before(word)):
        return None
    if word.lower in ("especially", "particularly"):
        is_added = (
            before.tag not in ("CC", "DT", "IN")
            and not before.is_verb
            and after.tag not in ("JJ", "VBN", "RB")
            and not after.is_verb
        )
    elif word.lower == "like":
        is_added = (
            word.tag == "IN"
            and before.tag == "NNS"
            and any(token.tag == "CC" or token.text == "," for token in after.until(after.after.after.after))
        )
    else:
        is_added = before.is_noun and (word.lower == "including" or after.lower == "as")
    if not is_added:
        return None
    confidence = None if word.lower in ("such", "like") else 0.68
    return comma_before(word, f"`{word.text}` adds examples, so a comma goes before it.", confidence)
