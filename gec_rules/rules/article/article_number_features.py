"""Features of a noun phrase. They hide its article and its number; `_` marks the article's place."""

from gec_rules.rules.context import Context
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.phrases import NounPhrase
from gec_rules.syntax.sentence import Token


def noun_phrase_features(phrase: NounPhrase, context: Context) -> list[str]:
    words, tags, classes, shapes = context.words, context.tags, context.classes, context.shapes
    head, at, first = phrase.head, phrase.head.index, phrase.first.index
    left = (phrase.article or phrase.first).index - 1
    noun, kind, count = head.lemma, context.word_class(head), context.countability(head)
    l1, l2, r1, r2 = words[left], words[left - 1], words[at + 1], words[at + 2]
    determiner = "_" if phrase.article or not phrase.determiner else words[phrase.determiner.index]
    inside = [index for index in range(first, at) if index != phrase.article.index]
    shape = " ".join([determiner, *(tags[index] for index in inside[-3:])])
    modified = "…" if inside else ""
    governor = head.head
    role = f"{words[governor.index]}" if head.label == "pobj" else head.label
    right = " ".join(
        [_dependent(child) for child in head.children if child.index > at and child.label != "punct"][:2]
    )
    features = [
        f"noun: {noun}",
        f"noun class: {kind}",
        f"phrase: {shape} {noun}",
        f"countability: {shape} {count}",
        f"left: {l1} _{modified} {noun}",
        f"left 2: {l2} {l1} _{modified} {noun}",
        f"left, class: {l1} _{modified} {kind}",
        f"left, countability: {l1} _{modified} {count}",
        f"left, shape: {l1} {shape}",
        f"left words: {l2} {l1} _",
        f"left words 3: {words[left - 2]} {l2} {l1} _",
        f"left classes: {classes[left - 1]} {classes[left]} _",
        f"left tags: {shapes[left - 2]} {shapes[left - 1]} {shapes[left]} _",
        f"right: _{modified} {noun} {r1}",
        f"right 2: {noun} {r1} {r2}",
        f"right, class: {kind} {r1}",
        f"right, countability: {determiner} {count} {shapes[at + 1]} {shapes[at + 2]}",
        f"right words: N {r1} {r2}",
        f"right tags: N {shapes[at + 1]} {shapes[at + 2]} {shapes[at + 3]}",
        f"around: {l1} _{modified} {noun} {r1}",
        f"frame: {l1} _{modified} N {r1}",
        f"frame 2: {l2} {l1} _{modified} N {r1}",
        f"frame tags: {shapes[left]} {shape} N {shapes[at + 1]}",
        f"frame, class: {shapes[left]} _{modified} {kind} {shapes[at + 1]}",
        f"role: {role} {noun}",
        f"dependents: {noun} [{right}]",
        f"role, dependents: {role} {shape} [{right}]",
    ]
    if inside:
        opening, closing = words[inside[0]], words[inside[-1]]
        features += [
            f"first modifier: _ {opening}",
            f"left, first modifier: {l1} _ {opening}",
            f"first modifier, countability: _ {opening} {count}",
            f"first modifier, right: _ {opening} N {shapes[at + 1]}",
            f"first modifier's class: {role} _ {classes[inside[0]]} [{right}]",
            f"last modifier: {closing} N",
            f"modifier, noun: {closing} {noun}",
            f"modifier, class: {closing} {kind}",
            f"modifier's class, noun: {classes[inside[-1]]} {noun}",
            f"whole phrase: {' '.join([words[index] for index in inside[-3:]])} {noun} {shapes[at + 1]}",
        ]
    if phrase.quantifier or phrase.numeral:
        features.append(f"counted: {words[phrase.quantifier.index]} {words[phrase.numeral.index]} {count[0]}")
    if noun in context.lemmas[:first]:
        features.append(f"mentioned earlier: {shape} [{right}]")
    return features + _tree_features(head, noun, kind, count, context)


def _dependent(child: Token) -> str:
    return child.lower if child.label in ("prep", "cc") else child.label


def _tree_features(head: Token, noun: str, kind: str, count: str, context: Context) -> list[str]:
    words, governor, label = context.words, head.head, head.label
    path = f"{governor.head.lemma} {governor.lower}" if label == "pobj" else f"{governor.lemma} {label}"
    path_class = (
        f"{context.word_class(governor.head)} {governor.lower}"
        if label == "pobj"
        else f"{context.word_class(governor)} {label}"
    )
    features = [
        f"governor: {path}",
        f"governor, noun: {path} {noun}",
        f"governor, class: {path} {kind}",
        f"governor, countability: {path} {count}",
        f"governor's class, noun: {path_class} {noun}",
        f"classes: {path_class} {kind}",
    ]
    if label == "pobj" and governor.head.is_noun:
        outer = governor.head
        features.append(f"outer noun: {outer.child('det').lower} {outer.tag} {governor.lower} {count}")
    if label in ("nsubj", "dobj", "attr"):
        clause = Clause(governor)
        verb = clause.first_verb
        tense = words[verb.index] if clause.auxiliaries else context.tags[verb.index]
        features.append(
            f"clause: {label} {tense} {bool(governor.child('neg'))} "
            f"{words[governor.child('expl', 'mark').index]}"
        )
        if label == "nsubj":
            features.append(f"subject, tense: {noun} {tense}")
            features.append(
                f"predicate: {context.shapes[governor.child('attr').index]} "
                f"{governor.child('dobj').child('poss').lower}"
            )
        else:
            subject = clause.subject
            features.append(
                f"subject: {context.shapes[subject.index]} {'be' if label == 'attr' else 'V'} {count}"
            )
    partner = governor if label == "conj" else head.child("conj")
    if partner:
        features += [
            f"conjunct: {label == 'conj'} {words[partner.child('det', 'poss').index]} "
            f"{partner.tag} {count[0]}",
            f"conjunct's word: {label == 'conj'} {partner.lower}",
        ]
    if inner := head.after.child("pobj", "pcomp"):
        link, article = head.after.lower, words[inner.child("det", "poss").index]
        features += [
            f"object: {noun} {link} {inner.lemma}",
            f"object's class: {noun} {link} {context.word_class(inner)}",
            f"object's form: {noun} {link} {article} {inner.tag}",
            f"object alone: N {link} {inner.lemma}",
        ]
    return features
