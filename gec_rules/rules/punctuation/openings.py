"""Finding where an opening clause or phrase ends, when no comma shows it."""

from typing import NamedTuple

from gec_rules.morphology.wordlists import words
from gec_rules.rules.punctuation.conditions import (
    ONLY_SUBJECTS,
    SUBJECT_PRONOUNS,
    SUBORDINATORS,
    ahead,
    has_finite_verb,
    is_finite,
    is_introduced,
    is_main_clause,
    is_subordinator,
    main_verb,
    mark_after,
    starts_command,
    starts_question,
    stretch_before,
    stretch_from,
    verb_of_subject_at,
)
from gec_rules.rules.punctuation.linkers import past_linker
from gec_rules.syntax.sentence import NOTHING, Sentence, Token

# These belong to the main clause, and follow the comma.
LEADING_ADVERBS = words("then maybe perhaps just sometimes usually suddenly probably")
TIME_OPENERS = words("last next every this that these some many yesterday today tomorrow once each first")
INVERTING = words("only not never no nor neither hardly rarely seldom")
BEFORE_BASE = words("let make help see hear watch")
JOINING = words("and but so or because which who")


class Opening(NamedTuple):
    """`main` is the main clause's first word."""

    words: list[Token]
    main: Token
    is_clause: bool


def opening_of(sentence: Sentence) -> Opening | None:
    """What stands between the sentence's linker, if it has one, and its main clause."""
    if "punctuation.opening" not in sentence.memo:
        first = sentence.tokens[0]
        first = past_linker(first.after if first.lower in ("and", "but", "so") else first)
        sentence.memo["punctuation.opening"] = opening_at(first.after if first.text == "," else first)
    found: Opening | None = sentence.memo["punctuation.opening"]
    return found


def opening_at(first: Token) -> Opening | None:
    is_clause = opens_clause(first)
    if not (is_clause or _may_open_phrase(first)) or first.lower in INVERTING or starts_question(first):
        return None
    stretch = stretch_from(first)
    main = stretch and (_main_after_clause(stretch) if is_clause else _main_after_phrase(stretch))
    if not main or not (main.before.is_word or main.before.text == "%"):
        return None
    while main.before.lower in LEADING_ADVERBS and main.before.index > first.index + 1:
        main = main.before
    return Opening(stretch[: main.index - first.index], main, is_clause)


def opens_clause(first: Token) -> bool:
    """A conjunction starts here: `if`, `even though`, `as soon as`, `every time` and their like."""
    word = first.after if first.lower in ("even", "just", "every", "each") else first
    if (first.lower, first.after.lower) in (("as", "soon"), ("as", "long"), ("as", "far"), ("by", "the")):
        word = first.after.after
    if word.lower in ("if", "although", "unless", "whenever", "whereas"):
        return True
    if word.lower in ("when", "while", "though", "because") and word.after.lower != "of":
        return not (is_finite(word.after) or word.after.tag in ("VBG", "VBN"))
    is_conjunction = word.lower in SUBORDINATORS or (word.lower == "time" and word is not first)
    return is_conjunction and bool(verb_of_subject_at(word.after)) and not word.child("pobj")


def _may_open_phrase(first: Token) -> bool:
    return (
        first.tag in ("IN", "TO", "VBG", "VBN", "RB", "CD")
        or first.lower in TIME_OPENERS
        or first.after.lower in ("few", "long")
    )


def _main_after_clause(stretch: list[Token]) -> Token:
    """The clause that the parser takes for the main one; or else the last that nothing introduces."""
    end = stretch[-1].after
    if _main_clause_follows(end):
        return NOTHING
    verb_at = next((at for at, word in enumerate(stretch) if has_finite_verb([word])), len(stretch))
    rest = stretch[verb_at + 1 :]
    found: list[Token] = []
    for word in rest:
        if starts_command(word) or _starts_main_question(word):
            return found[0] if found else word
        verb = verb_of_subject_at(word)
        if not verb or _may_be_object(word) or _is_asked(word):
            continue
        is_tied = word.before.tag in ("CC", "WRB", "WP", "WDT") or word.before.label == "mark"
        if main_verb(verb).label == "root" and not is_tied:
            return word
        if not is_introduced(word):
            found.append(word)
    if found:
        return found[-1] if found[-1].lower in SUBJECT_PRONOUNS or len(found) == 1 else NOTHING
    if end.text not in (".", "!"):
        return NOTHING
    return next(filter(_is_command, rest), NOTHING) or _misread_subject(rest)


def _main_after_phrase(stretch: list[Token]) -> Token:
    if verb_of_subject_at(stretch[0]) and not any(word.lower in ("i", "we") for word in stretch[:4]):
        return NOTHING
    for word in stretch[1:]:
        if starts_command(word):
            return word
        if verb := verb_of_subject_at(word):
            before, label = word.before, main_verb(verb).label
            is_tied = before.tag in ("IN", "DT", "CC", "WRB", "WP", "WDT")
            if is_tied and before.lower not in ("that", "this", "all"):
                return NOTHING
            is_dependent = label in ("relcl", "acl", "advcl") or _main_clause_follows(stretch[-1].after)
            return NOTHING if label != "root" and is_dependent else word
        if has_finite_verb([word]):
            return NOTHING
    return NOTHING


def _main_clause_follows(mark: Token) -> bool:
    """This comma, or a later one, already parts the opening from a main clause."""
    for comma in ahead(mark):
        word = comma.after
        if comma.text != ",":
            continue
        if word.lower in JOINING or not word.is_word:
            return False
        if (
            is_main_clause(stretch_from(word))
            or word.tag == "VB"
            or starts_command(word)
            or starts_question(word)
        ):
            return True
    return False


def _starts_main_question(word: Token) -> bool:
    has_subject = word.before.lower in ONLY_SUBJECTS or word.before.lower == "you"
    return starts_question(word) and not has_subject and mark_after(word).text == "?"


def _may_be_object(word: Token) -> bool:
    """The parser joins a bare object to the subject after it, as in `if you like tea Tom will make some`."""
    is_governed = word.before.is_verb or word.before.tag in ("IN", "TO")
    return is_governed and word.lower not in SUBJECT_PRONOUNS and word.tag not in ("DT", "PRP$")


def _is_asked(subject: Token) -> bool:
    """It follows a phrase such as `what kind of place`, or the auxiliary of a question."""
    asking = (word.lower in ("what", "which") and word.after.is_noun for word in stretch_before(subject)[-5:])
    return any(asking) or (subject.before.lemma == "do" and subject.before.label == "aux")


def _is_command(word: Token) -> bool:
    """A base form that no other verb accounts for."""
    before = word.before
    if word.tag != "VB" and (word.lower, word.after.lower) != ("do", "n't"):
        return False
    if (
        before.tag in ("TO", "MD", "CC")
        or before.lower in ONLY_SUBJECTS
        or before.lower in ("n't", "not", "you")
    ):
        return False
    takes_base = (token.is_verb and token.lemma in BEFORE_BASE for token in stretch_before(word))
    return not any(takes_base) and not word.child("aux")


def _misread_subject(rest: list[Token]) -> Token:
    """The noun phrase before the only other finite verb, as in `while she was cooking the phone rang`."""
    verbs = list(filter(is_finite, rest))
    if len(verbs) != 1 or not verbs[0].before.is_noun or any(map(is_subordinator, rest)):
        return NOTHING
    word = verbs[0].before
    while word.is_noun or word.is_adjective:
        word = word.before
    is_subject = word.tag in ("DT", "PRP$") and word.index >= rest[0].index and word.before.tag != "IN"
    return word if is_subject and not is_introduced(word) else NOTHING
