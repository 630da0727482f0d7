"""Features of a name. They hide its article, whose place is `_`."""

from gec_rules.rules.context import Context
from gec_rules.syntax.phrases import NounPhrase


def name_features(phrase: NounPhrase, context: Context) -> list[str]:
    words, shapes, head = context.words, context.shapes, phrase.head
    left, at = (phrase.article or phrase.first).index - 1, head.index
    inside = [word for word in phrase.first.until(head) if word is not phrase.article][-3:]
    shape, opening = " ".join([word.tag for word in (*inside, head)]), words[(inside or [head])[0].index]
    return [
        f"name: {' '.join([word.lower for word in inside])} {head.lower}",
        f"last word: {bool(inside)} {head.lower}",
        f"last word's class: {shape} {context.classes[at]}",
        f"first word: _ {opening} {bool(inside)}",
        f"spelling: {shape} {head.text.isupper()} -{head.lower[-2:]}",
        f"left: {words[left]} _ {shape}",
        f"left 2: {words[left - 1]} {words[left]} _",
        f"left, name: {words[left]} _ {opening}",
        f"right: {head.lower} {shapes[at + 1]}",
        f"frame: {shapes[left]} _ {shape} {shapes[at + 1]} {head.label}",
    ]
