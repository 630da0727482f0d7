"""Features of a preposition's place, `_`.

They start from the word before it, not from its head in the tree: the parser chose that head
knowing which preposition stood there, and would give it away.
"""

from gec_rules.rules.context import Context
from gec_rules.syntax.phrases import Attachment
from gec_rules.syntax.sentence import NOTHING, Token


def predicate_above(word: Token) -> Token:
    while (
        word
        and not (word.is_verb and word.label != "amod")
        and not (word.is_adjective and word.label == "attr")
    ):
        word = word.head
    return word


def preposition_features(attachment: Attachment, context: Context) -> list[str]:
    words, classes, shapes = context.words, context.classes, context.shapes
    before, noun, right = (
        (attachment.preposition or attachment.first).before,
        attachment.object,
        attachment.first.index,
    )
    left = before.index
    predicate = predicate_above(before) if before.is_word else NOTHING
    l1, l2, r1, r2 = words[left], words[left - 1], words[right], words[right + 1]
    previous, previous_class = f"{before.lemma}/{before.tag[:2]}", classes[left]
    target, target_class = words[noun.index], classes[noun.index]
    opening = shapes[right] if right != noun.index else ""
    verb, verb_class = predicate.lemma, context.word_class(predicate)
    gap = "" if predicate is before else before.label
    has_object = NOTHING.index < predicate.child("dobj").index <= left
    voice = f"{predicate.tag == 'VBN' and 'passive' or 'active'} {has_object}"
    features = [
        f"left: {previous} _",
        f"left word: {l1} _ {shapes[right]}",
        f"left 2: {l2} {l1} _",
        f"left 3: {words[left - 2]} {l2} {l1} _",
        f"left tags: {shapes[left - 2]} {shapes[left - 1]} {shapes[left]} _",
        f"left classes: {classes[left - 1]} {previous_class} _",
        f"right: _ {r1}",
        f"right 2: _ {r1} {r2}",
        f"right 3: _ {r1} {r2} {words[right + 2]}",
        f"right tags: _ {shapes[right]} {shapes[right + 1]} {shapes[right + 2]}",
        f"around: {l1} _ {r1}",
        f"around 2: {l1} _ {r1} {r2}",
        f"around left 2: {l2} {l1} _ {r1}",
        f"around tags: {shapes[left - 1]} {shapes[left]} _ {shapes[right]} {shapes[right + 1]}",
        f"object: _ {target}",
        f"object's class: {shapes[left]} _ {opening} {target_class}",
        f"object's phrase: _ {opening} {target} {shapes[noun.index + 1]}",
        f"object, left tag: {shapes[left]} _ {opening} {target}",
        f"object, next: _ {target} {words[noun.index + 1]} {words[noun.after.child('pobj').index]}",
        f"word, object: {previous} _ {noun.lemma}",
        f"word, object's class: {previous} _ {target_class}",
        f"word, object's tag: {previous} _ {opening} {noun.tag}",
        f"class, object: {previous_class} _ {noun.lemma}",
        f"classes: {previous_class} _ {target_class}",
        f"verb: {verb} {voice} {gap} _",
        f"verb, object: {verb} {bool(gap)} _ {noun.lemma}",
        f"verb, object's class: {verb} {bool(gap)} _ {target_class}",
        f"verb, object's tag: {verb} {voice} _ {noun.tag}",
        f"verb's class, object: {verb_class} {bool(gap)} _ {noun.lemma}",
        f"verb and object classes: {verb_class} {voice} _ {target_class}",
    ]
    if gap:
        features += [
            f"verb, word: {verb} {before.lemma} _",
            f"word's governor: {before.head.lemma} {before.lemma} _",
        ]
        if before.label == "pobj":
            features.append(f"earlier preposition: {before.head.head.lemma} {before.head.lower} N _")
    if noun.index > right and noun.before.index > right:
        features.append(f"object, modifier: _ {words[noun.index - 1]} {target}")
    return features
