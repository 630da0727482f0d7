"""Features of a gap between two words, `_`.

They read the sentence with all its commas taken out, since a writer who misses one misses others. They
read no tree, since the parser has seen the comma.
"""

from typing import NamedTuple

from gec_rules.morphology.wordlists import words
from gec_rules.rules.context import EDGE, Context
from gec_rules.syntax.sentence import Token

FINITE = words("VBZ VBP VBD MD")
OPENERS = words(
    "if when whenever although though while because since as after before once unless until whereas that "
    "which who where what how why and but or so"
)


class _Commaless(NamedTuple):
    """`places` maps the sentence's indices to these lists. The rest is what holds before each word."""

    places: list[int]
    words: list[str]
    shapes: list[str]
    classes: list[str]
    verbs: list[int]
    clauses: list[str]


def _commaless(context: Context) -> _Commaless:
    own = _Commaless([], [], [], [], [], [])
    verbs, opener, has_verb = 0, EDGE, False
    for at, token in enumerate(context.sentence.tokens):
        own.places.append(len(own.words))
        if token.text != ",":
            own.words.append(context.words[at])
            own.shapes.append(context.shapes[at])
            own.classes.append(context.classes[at])
            own.verbs.append(verbs)
            own.clauses.append(f"{opener} {'verb' if has_verb else '-'}")
            if token.lower in OPENERS:
                opener, has_verb = token.lower, False
            elif token.tag in FINITE:
                verbs, has_verb = verbs + 1, True
    own.verbs.extend([verbs] * 9)
    for column in (own.words, own.shapes, own.classes):
        column.extend([EDGE] * 4)
    return own


def comma_features(word: Token, context: Context) -> list[str]:
    """For the gap before this word."""
    memo = context.sentence.memo
    if "commaless" not in memo:
        memo["commaless"] = _commaless(context)
    places, texts, shapes, classes, verbs, clauses = memo["commaless"]
    at = places[word.index]
    l1, l2, r1, r2, first = texts[at - 1], texts[at - 2], texts[at], texts[at + 1], texts[0]
    left, right, second = shapes[at - 1], shapes[at], shapes[at + 1]
    before, after = min(verbs[at], 3), min(verbs[-1] - verbs[at], 2)
    soon = "now" if verbs[at + 3] > verbs[at] else "soon" if verbs[at + 7] > verbs[at] else "no"
    place, rest = at if at < 5 else min(at // 4 + 4, 9), min((len(texts) - 4 - at) // 3, 4)
    return [
        f"left: {l1} _",
        f"left 2: {l2} {l1} _",
        f"left 3: {texts[at - 3]} {l2} {l1} _",
        f"right: _ {r1}",
        f"right 2: _ {r1} {r2}",
        f"around: {l1} _ {r1}",
        f"left word: {l1} _ {right} {second}",
        f"left classes: {classes[at - 2]} {classes[at - 1]} _ {word.tag}",
        f"right classes: {left} _ {classes[at]} {classes[at + 1]}",
        f"around tags: {shapes[at - 2]} {left} _ {right} {second}",
        f"right tags: _ {right} {second} {shapes[at + 2]} {shapes[at + 3]}",
        f"list: {shapes[at - 3]} {shapes[at - 2]} {left} _ {word.tag} {second} {shapes[at + 2]}",
        f"opening: {first} {texts[1]} {before} _ {soon} {word.tag}",
        f"opening, verbs: {classes[0]} {before} _ {right} {soon} {after}",
        f"opening, place: {shapes[0]} {shapes[1]} {place} _ {word.tag} {soon}",
        f"clause: {clauses[at]} {before} _ {right} {soon}",
        f"clause, left: {clauses[at]} {left} _ {word.tag} {after}",
        f"lengths: {place} _ {right} {rest} {soon}",
    ]
