"""Features of a noun before another. They hide its number."""

from gec_rules.rules.context import Context
from gec_rules.syntax.sentence import Token


def modifier_features(modifier: Token, context: Context) -> list[str]:
    head, before = modifier.head, modifier.index - 1
    return [
        f"modifier: {modifier.lemma}",
        f"modifier, noun: {modifier.lemma} {head.lemma}",
        f"noun: N {head.lemma}",
        f"left: {context.words[before]} {modifier.lemma}",
        f"frame: {context.shapes[before]} {context.countability(modifier)} {head.tag}",
        f"modifier, class: {modifier.lemma} {context.word_class(head)}",
    ]
