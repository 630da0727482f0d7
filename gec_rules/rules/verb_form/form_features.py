"""Features of a verb. They hide its form and marker; `V` stands for the verb."""

from gec_rules.rules.context import Context
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.sentence import NOTHING, Token


def marker_of(verb: Token) -> Token:
    """The `to` or `for` just before a verb."""
    return verb.before if verb.before.lower in ("to", "for") else NOTHING


def form_features(clause: Clause, context: Context) -> list[str]:
    words, classes, shapes = context.words, context.classes, context.shapes
    head, at = clause.head, clause.head.index
    before = (marker_of(head) or head).before
    content = before
    while content.is_adverb and content.before.is_word:
        content = content.before
    left, verb, kind = before.index, head.lemma, context.word_class(head)
    l1, l2, r1 = words[left], words[left - 1], words[at + 1]
    cue = f"{content.lemma}/{content.tag[:2]}"
    auxiliaries = " ".join([word.lemma for word in clause.auxiliaries])
    complement = head.child("dobj", "ccomp", "attr", "xcomp")
    frame = complement.label if complement.index > at else ""
    earlier = content
    while earlier and not earlier.is_verb and left - earlier.index < 8:
        earlier = earlier.before
    earlier = earlier if earlier.is_verb else NOTHING
    gap = " ".join(shapes[earlier.index + 1 : left + 1][-2:]) if earlier else "far"
    features = [
        f"verb: {verb}",
        f"left: {cue} V",
        f"left, verb: {cue} {verb}",
        f"left, class: {cue} {kind}",
        f"left, complement: {cue} V {frame}",
        f"left 2: {l2} {l1} V",
        f"left 3: {words[left - 2]} {l2} {l1} V",
        f"left classes: {classes[left - 1]} {classes[left]} V",
        f"left tags: {shapes[left - 2]} {shapes[left - 1]} {shapes[left]} V",
        f"left tag, verb: {shapes[content.index]} {verb} {frame}",
        f"right: {verb} {r1}",
        f"right tags: {shapes[left]} V {shapes[at + 1]} {shapes[at + 2]}",
        f"around: {l1} {verb} {r1}",
        f"frame: {l1} V {r1}",
        f"auxiliaries: {auxiliaries} {verb} {frame}",
        f"auxiliaries, right: {auxiliaries} V {frame} {shapes[at + 1]}",
        f"earlier verb: {earlier.lemma} {gap} V",
        f"earlier verb, word: {earlier.lemma} {content.lemma} V",
        f"earlier verb's tag: {context.tags[earlier.index]} {gap} V",
        f"both verbs: {earlier.lemma} {verb}",
    ]
    if subject := clause.own_subject:
        features += [
            f"subject: {shapes[subject.index]} {auxiliaries} V",
            f"subject, verb: {context.word_class(subject)} {auxiliaries} {verb}",
        ]
    if head.label == "conj":
        first = Clause(head.head)
        features.append(
            f"conjunct: {first.to.lower} {context.tags[first.head.index]} {first.is_bare} "
            f"{shapes[left]} {auxiliaries} V"
        )
    elif not (subject or auxiliaries):
        features.append(f"governor: {head.head.lemma} {head.head.index < at} {shapes[left]} V")
        if not before.is_word:
            later = next(
                (word for word in context.sentence.tokens[at + 1 :] if word.tag in (",", "VBZ", "MD", "VBD")),
                NOTHING,
            )
            features.append(f"opening: {l1} V … {shapes[later.index]}")
    return features
