"""The comma between what opens a sentence and its main clause."""

from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.orthography.conditions import quoted
from gec_rules.rules.punctuation.conditions import (
    ONLY_SUBJECTS,
    SUBJECT_PRONOUNS,
    SUBORDINATORS,
    ahead,
    comma_before,
    has_finite_verb,
    is_finite,
    is_introduced,
    is_main_clause,
    is_subordinator,
    main_verb,
    starts_command,
    starts_question,
    stretch_before,
    stretch_from,
    verb_of_subject_at,
)
from gec_rules.rules.punctuation.linkers import STRONG, WEAK, linker_at
from gec_rules.syntax.sentence import NOTHING, Sentence, Token

# These belong to the main clause, and follow the comma.
LEADING_ADVERBS = words("then maybe perhaps just sometimes usually suddenly probably at least")
TIME_OPENERS = words("last next every this that one some two three many yesterday tomorrow once each")
PLAIN_TIMES = words("today first next later day days suddenly recently eventually")
BEFORE_BASE = words("let make help see hear watch")
LONGEST_PLAIN = 20
INVERTING = words("only not never no nor neither hardly rarely seldom")


def _opens_sentence(word: Token) -> bool:
    return (
        not word.before
        or word.before.text in (";", ".", '"', "“")
        and word.text[0].isupper()
        or word.before.text == ";"
    )


def _after_linker(word: Token, wants_strong: bool) -> Outcome:
    if not _opens_sentence(word):
        return None
    parts, is_strong = linker_at(word)
    if not parts or is_strong != wants_strong or not (after := parts[-1].after).is_word:
        return None
    rest = list(ahead(after))
    if not any(token.is_verb or token.tag == "MD" for token in rest):
        return "no clause follows"
    if after.after.text == "," and not after.is_noun and not after.is_adjective:
        return "the opening goes on to a comma"
    is_time = not is_strong and parts[-1].lower in PLAIN_TIMES
    return comma_before(
        after, f"A comma sets off {quoted(parts)} at the start of a sentence.", 0.35 if is_time else None
    )


@rule(
    "comma-after-linker",
    "Punct",
    on="words",
    words=STRONG.by_first,
    confidence=0.85,
    reason="A comma follows a linking word or phrase that opens a sentence.",
    wrong={
        "However the shop was shut .": "However , the shop was shut .",
        "On the other hand trains are safe .": "On the other hand , trains are safe .",
    },
    right=[
        "However hard I try , I fail .",
        "As a result of the storm , we stayed in .",
        "Besides tea , we had cake .",
    ],
)
def comma_after_linker(word: Token, lexicon: Lexicon) -> Outcome:
    return _after_linker(word, wants_strong=True)


@rule(
    "comma-after-adverb",
    "Punct",
    on="words",
    words=WEAK.by_first,
    confidence=0.68,
    reason="A comma usually follows an adverb that opens a sentence.",
    wrong={"Nowadays people travel more .": "Nowadays , people travel more ."},
    right=["First prize went to Anna .", "Instead of tea , we had milk .", "Today is Monday ."],
)
def comma_after_adverb(word: Token, lexicon: Lexicon) -> Outcome:
    return _after_linker(word, wants_strong=False)


def opening(sentence: Sentence) -> tuple[list[Token], Token]:
    """The words from the start of a sentence up to its main clause, if no mark parts them; and its first word."""
    if "punctuation.opening" not in sentence.memo:
        first = sentence.tokens[0]
        if first.lower in ("and", "but", "so") and first.after:
            first = first.after
        parts, _ = linker_at(first)
        if parts:
            first = parts[-1].after
        if first.text == ",":
            first = first.after
        sentence.memo["punctuation.opening"] = opening_at(first)
    found: tuple[list[Token], Token] = sentence.memo["punctuation.opening"]
    return found


def opening_at(first: Token) -> tuple[list[Token], Token]:
    if first.lower in INVERTING or starts_question(first):
        return [], NOTHING
    stretch = stretch_from(first) if is_opening_clause(first) or _may_open_phrase(first) else []
    main = stretch and (_main_after_clause if is_opening_clause(first) else _main_after_phrase)(stretch)
    if not main or not (main.before.is_word or main.before.text == "%"):
        return [], NOTHING
    while main.before.lower in LEADING_ADVERBS - {"at"} and main.before.index > first.index + 1:
        main = main.before.before if main.before.lower == "least" else main.before
    return stretch[: main.index - first.index], main


def is_opening_clause(first: Token) -> bool:
    word = first.after if first.lower in ("even", "just", "every", "each") else first
    if (
        first.lower == "as"
        and first.after.lower in ("soon", "long", "far")
        or first.lower == "by"
        and first.after.lower == "the"
    ):
        word = first.after.after
    if word.lower in ("if", "although", "unless", "whenever", "whereas"):
        return True
    is_conjunction = word.lower in SUBORDINATORS or (word.lower == "time" and word is not first)
    if word.lower in ("when", "while", "though", "because") and word.after.lower != "of":
        return word.after.tag not in ("VBG", "VBN", "MD", "VBZ", "VBP", "VBD")
    return is_conjunction and bool(verb_of_subject_at(word.after)) and word.child("pobj") is NOTHING


def _may_open_phrase(first: Token) -> bool:
    return (
        first.tag in ("IN", "TO", "VBG", "VBN", "RB", "WRB")
        or first.lower in TIME_OPENERS
        or first.tag == "CD"
        or first.after.lower in ("few", "long")
    )


def _main_after_clause(stretch: list[Token]) -> Token:
    """The clause that the parser takes for the main one; or else the last that nothing introduces."""
    end = stretch[-1].after
    if end.text == "," and _has_main_clause(end.after):
        return NOTHING
    verb_at = next((at for at, word in enumerate(stretch) if has_finite_verb([word])), len(stretch))
    rest, found = stretch[verb_at + 1 :], []
    for word in rest:
        if starts_command(word) or (starts_question(word) and _ends_in_question(word)):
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


def _may_be_object(word: Token) -> bool:
    """The parser joins a bare object to the subject after it, as in `if you like tea Tom will make some`."""
    is_governed = word.before.is_verb or word.before.tag in ("IN", "TO")
    return is_governed and word.lower not in SUBJECT_PRONOUNS and word.tag not in ("DT", "PRP$")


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


def _is_asked(subject: Token) -> bool:
    """It follows a phrase such as `what kind of place`, or the auxiliary of a question."""
    asking = (word.lower in ("what", "which") and word.after.is_noun for word in stretch_before(subject)[-5:])
    return any(asking) or (subject.before.lower in ("do", "does", "did") and subject.before.label == "aux")


def _is_command(word: Token) -> bool:
    """A base form that no other verb accounts for."""
    if word.tag != "VB" and not (word.lower == "do" and word.after.lower == "n't"):
        return False
    if word.before.tag in ("TO", "MD", "CC") or word.before.lower in ONLY_SUBJECTS | {"n't", "not", "you"}:
        return False
    takes_base = (token.is_verb and token.lemma in BEFORE_BASE for token in stretch_before(word))
    return not any(takes_base) and not word.child("aux")


def _ends_in_question(word: Token) -> bool:
    return list(ahead(word))[-1].after.text == "?" and word.before.lower not in SUBJECT_PRONOUNS - {
        "it",
        "there",
    }


def _has_main_clause(word: Token) -> bool:
    """A later comma already parts the opening from a main clause."""
    while word.is_word:
        stretch = stretch_from(word)
        is_joined = word.lower in ("and", "but", "so", "or", "because", "which", "who")
        if not is_joined and (
            is_main_clause(stretch) or word.tag == "VB" or starts_command(word) or starts_question(word)
        ):
            return True
        word = stretch[-1].after.after if stretch[-1].after.text == "," and not is_joined else NOTHING
    return False


def _main_after_phrase(stretch: list[Token]) -> Token:
    if verb_of_subject_at(stretch[0]) and not any(word.lower in ("i", "we") for word in stretch[:4]):
        return NOTHING
    for word in stretch[1:]:
        if starts_command(word):
            return word
        if verb := verb_of_subject_at(word):
            head = main_verb(verb)
            end = stretch[-1].after
            if word.before.tag in ("IN", "DT", "CC", "WRB", "WP", "WDT") and word.before.lower not in (
                "that",
                "this",
                "all",
                "on",
            ):
                return NOTHING
            if head.label != "root" and (
                head.label in ("relcl", "acl", "advcl") or end.text == "," and _has_main_clause(end.after)
            ):
                return NOTHING
            return word
        if has_finite_verb([word]):
            return NOTHING
    return NOTHING


@rule(
    "comma-after-clause",
    "Punct",
    on="sentences",
    words=SUBORDINATORS | {"time"},
    confidence=0.8,
    reason="A comma parts an opening clause from the main one.",
    wrong={
        "If it rains we will stay at home .": "If it rains , we will stay at home .",
        "When you arrive please ring me .": "When you arrive , please ring me .",
    },
    right=[
        "If you think he is right , say so .",
        "When did you say he left ?",
        "If the man I saw comes , hide .",
    ],
)
def comma_after_clause(sentence: Sentence, lexicon: Lexicon) -> Outcome:
    parts, main = opening(sentence)
    if not parts or not is_opening_clause(parts[0]):
        return None
    # Stories often do without it after a clause of time, and a sentence with other marks may have its reasons.
    is_loose = parts[0].lower in ("as", "once", "since") and parts[1].lower != "soon"
    is_plain = len(sentence) <= LONGEST_PLAIN and stretch_from(main)[-1].after.text != "," and not is_loose
    reason = f"A comma parts the opening `{parts[0].lower}` clause from the main clause."
    return comma_before(main, reason, None if is_plain else 0.62)


@rule(
    "comma-after-phrase",
    "Punct",
    on="sentences",
    confidence=0.6,
    reason="A comma usually parts an opening phrase from the subject.",
    wrong={"After a long day at work we went home .": "After a long day at work , we went home ."},
    right=["In the garden stood a tree .", "Swimming in the sea is fun .", "Then we left ."],
)
def comma_after_phrase(sentence: Sentence, lexicon: Lexicon) -> Outcome:
    parts, main = opening(sentence)
    if not parts or is_opening_clause(parts[0]) or (len(parts) == 1 and not parts[0].lower.endswith("ly")):
        return None
    if parts[0].tag == "WRB" or parts[-1].tag == "IN" and parts[-1].lower != "that":
        return "the words may be no whole phrase"
    is_light = (
        parts[0].lower in ("last", "next", "every", "this", "that", "now")
        or main.tag == "EX"
        or (len(parts) < 3 and parts[0].lower in ("in", "on", "at"))
    )
    reason = f"A comma sets off the opening phrase, which ends at `{parts[-1].text}`."
    return comma_before(main, reason, 0.3 if is_light else None)
