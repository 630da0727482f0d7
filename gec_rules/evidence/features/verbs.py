"""Features of a verb. They hide its form and marker, or its agreement; `V` stands for the verb."""

from gec_rules.rules.context import Context, plain_word
from gec_rules.rules.verb_form.form_choice import marker_of
from gec_rules.syntax.agreement import subject_number
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.sentence import NOTHING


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


def agreement_features(clause: Clause, context: Context) -> list[str]:
    words, shapes, tags = context.words, context.shapes, context.tags
    verb, subject = clause.first_verb, clause.subject
    at, word = verb.index, words[verb.index]
    number = subject_number(subject) if subject else "no subject"
    verdict = getattr(number, "value", number)
    place = (
        "relative"
        if clause.own_subject is not subject
        else "there"
        if clause.is_existential
        else subject.index < at
    )
    nearest = verb.before
    while nearest and not (nearest.is_noun or nearest.tag == "PRP"):
        nearest = nearest.before
    whole, predicate = subject.after.child("pobj"), clause.head.child("attr")
    outer = subject.head.head if subject.label == "pobj" else subject.head
    opening = clause.head.leftmost.index
    features = [
        f"subject's number: {verdict} {place} {clause.head.label}",
        f"subject: {words[subject.index]} {place}",
        f"subject's phrase: {words[subject.child('det', 'nummod').index]} {tags[subject.index]} "
        f"{subject.after.lower == 'of'} {whole.tag}",
        f"subject's class: {context.classes[subject.index]} {tags[subject.index]}",
        f"subject, verb: {words[subject.index]} {word}",
        f"nearest noun: {verdict} {nearest.tag} {min(6, abs(at - subject.index))} {place}",
        f"left: {words[at - 1]} V",
        f"left 2: {words[at - 2]} {words[at - 1]} V",
        f"left tags: {shapes[at - 3]} {shapes[at - 2]} {shapes[at - 1]} V",
        f"right: {word} {words[at + 1]}",
        f"right tags: {shapes[at - 1]} {word if verb.lemma == 'be' else 'V'} {shapes[at + 1]} "
        f"{shapes[at + 2]}",
        f"opening: {shapes[opening]} {shapes[opening + 1]} … {verdict}",
        f"predicate: {verdict} {predicate.tag} {words[predicate.child('det').index]}",
    ]
    if conjunct := subject.child("conj"):
        features.append(
            f"conjuncts: {subject.tag} {subject.child('cc').lower} {conjunct.tag} "
            f"{bool(conjunct.child('det'))} {place}"
        )
    if whole:
        features.append(f"subject of: {plain_word(subject)} {subject.after.lower} {whole.tag}")
    if place == "relative":
        role = subject.head.lower if subject.label == "pobj" else subject.label
        features.append(f"outer noun: {outer.tag} {role} {verdict} {shapes[at - 2]} {shapes[at - 1]}")
    return features
