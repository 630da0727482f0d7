"""How a choice puts its reason and its features into words that a student understands."""

import re
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from gec_rules.rules.fixes import Fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.sentence import Token

_SPACE_BEFORE_MARK = re.compile(r" (?=n['’]t\b|['’]|[,.;:?!])")
_MARKS = {",": "a comma", ".": "a full stop"}


class Wording(NamedTuple):
    """Each gets the choice's view.

    A feature's name lists the parts that it looks at: `verb, object's class`. `clue` words one part,
    or returns None to be asked for the part's first word alone. `reason` is for a fix that brings none.
    `options` names the classes, where they mean other words in each place.
    """

    clue: Callable[[Any, str, Lexicon], str | None]
    reason: Callable[[Any, Fix], str] | None = None
    options: Callable[[Any], Sequence[str]] | None = None


class Stretch(NamedTuple):
    """The words from a fix's first change to its last, as written and as corrected, and their neighbours."""

    before: Token
    old: list[str]
    new: list[str]
    after: Token


def stretch_of(made: Fix) -> Stretch:
    changes = sorted(made.changes, key=lambda change: change.span)
    first, start, end = changes[0].token, changes[0].span[0], changes[-1].span[1]
    before = first if first.index < start else first.before
    after, old = before.after if before else first, []
    while after and after.index < end:
        old.append(after.text)
        after = after.after
    new = old[:]
    for change in reversed(changes):
        new[change.span[0] - start : change.span[1] - start] = change.text.split()
    return Stretch(before, old, new, after)


def quoted(*words: Token | str) -> str:
    text = " ".join([word if isinstance(word, str) else word.text for word in words if word])
    return _MARKS.get(text) or f"“{_SPACE_BEFORE_MARK.sub('', text)}”"


def named(role: str, word: Token) -> str:
    return f"the {role} {quoted(word)}" if word else f"the lack of a {role}"


def place_between(before: Token, after: Token) -> str:
    if before.is_word and after.is_word:
        return f"Between {quoted(before)} and {quoted(after)}"
    return (
        f"After {quoted(before)}"
        if before.is_word
        else f"Before {quoted(after)}"
        if after.is_word
        else "Here"
    )


def what_is_usual(place: str, made: Fix) -> str:
    _, old, new, _ = stretch_of(made)
    if not new:
        return f"{place}, {quoted(*old)} is usually left out."
    return f"{place}, {quoted(*new)} is usual" + (f", not {quoted(*old)}." if old else ".")


def neighbours(before: Token, after: Token, part: str) -> str | None:
    """The clues that most choices share: `left`, `right 2`, `left tags`, `around` and the like."""
    side, _, detail = part.partition(" ")
    if side in ("around", "frame"):
        return f"{neighbours(before, after, 'left')} with {neighbours(before, after, 'right')}"
    kind = "words like " if detail in ("tags", "classes") else ""
    size = 3 if detail.endswith("3") else 2 if kind or detail in ("2", "words") else 1
    if side == "left":
        words = (before.before.before, before.before, before)[-size:]
        return f"{kind}{quoted(*words)} before it" if before else "its place at the sentence's start"
    if side == "right":
        words = (after, after.after, after.after.after)[:size]
        return f"{kind}{quoted(*words)} after it" if after.after else "its place at the sentence's end"
    return None


def noun_use(noun: Token, lexicon: Lexicon) -> str:
    use = lexicon.noun(noun.lemma)
    if not use.seen:
        return f"the ending of {quoted(noun.lemma)}, a rare noun"
    return (
        f"how {quoted(noun.lemma)} is used ({use.seen:,} times: {use.plural:.0%} plural, "
        f"{use.indefinite:.0%} with “a”, {use.definite:.0%} with “the”, {use.bare:.0%} alone in the singular)"
    )
