"""Features of the place, `_`, of a word from a small set. Each has the set's first word."""

from gec_rules.rules.context import Context
from gec_rules.syntax.sentence import NOTHING, Token


def next_noun(word: Token) -> Token:
    """The head of a noun phrase within the next four words."""
    for _ in range(4):
        word = word.after
        if word.is_noun and word.label != "compound":
            return word
    return NOTHING


def set_features(name: str, word: Token, context: Context) -> list[str]:
    at, words, classes, shapes = word.index, context.words, context.classes, context.shapes
    l1, r1 = words[at - 1], words[at + 1]
    noun = next_noun(word)
    return [
        f"left: ({name}) {l1} _",
        f"right: ({name}) _ {r1}",
        f"around: ({name}) {l1} _ {r1}",
        f"left 2: ({name}) {words[at - 2]} {l1} _",
        f"right 2: ({name}) _ {r1} {words[at + 2]}",
        f"left classes: ({name}) {shapes[at - 3]} {classes[at - 2]} {classes[at - 1]} _",
        f"right classes: ({name}) _ {classes[at + 1]} {shapes[at + 2]}",
        f"around tags: ({name}) {shapes[at - 2]} {shapes[at - 1]} _ {shapes[at + 1]}",
        f"right tags: ({name}) _ {shapes[at + 1]} {shapes[at + 2]} {shapes[at + 3]}",
        f"next noun: ({name}) _ {noun.lower if noun else ''}",
        f"next noun's class: ({name}) _ {f'{classes[noun.index]} {noun.tag}' if noun else ''}",
    ]
