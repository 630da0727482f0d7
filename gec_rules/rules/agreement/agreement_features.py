"""Features of a finite verb, `V`. They hide its agreement."""

from gec_rules.rules.context import Context, plain_word
from gec_rules.syntax.agreement import subject_number
from gec_rules.syntax.clauses import Clause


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
