"""Features of a finite verb's place, `_`: the tenses and the words of time round it."""

from gec_rules.morphology.wordlists import words
from gec_rules.rules.context import Context
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.sentence import Token

PAST_MODALS = {"can": "could", "will": "would"}
TIME_WORDS = words(
    "yesterday ago last once then later earlier suddenly finally soon when while until after before now "
    "nowadays "
    "today currently tomorrow next always usually often sometimes every never still since recently if wish "
    "hope"
)


def tense_of(verb: Token) -> str:
    if verb.tag == "MD":
        return verb.lemma
    return "past" if verb.tag == "VBD" else "present" if verb.tag in ("VBZ", "VBP") else ""


def tells_time(word: Token) -> bool:
    return word.lower in TIME_WORDS or (word.tag == "CD" and len(word.text) == 4)


def tense_features(clause: Clause, context: Context) -> list[str]:
    verb, head, memo = clause.first_verb, clause.head, context.sentence.memo
    if "tenses" not in memo:
        tokens = context.sentence.tokens
        memo["tenses"] = [(own.index, tense) for own in tokens if (tense := tense_of(own))]
        memo["times"] = list(filter(tells_time, tokens))
    earlier = " ".join([tense for at, tense in memo["tenses"] if at < verb.index][-2:])
    later = " ".join([tense for at, tense in memo["tenses"] if at > verb.index][:2])
    modal = next((own for own, past in PAST_MODALS.items() if verb.lemma in (own, past)), None)
    lemma, role = modal or verb.lemma, f"{head.label} {head.child('mark').lower}"
    above = tense_of(Clause(head.head).first_verb) if head.head.is_verb else ""
    subject, after = context.words[clause.subject.index], context.words[verb.index + 1]
    kind = modal or ("auxiliary" if clause.auxiliaries else "verb")
    return [
        f"verb: {lemma} {head.lemma}",
        f"subject, verb: {subject} {lemma} {head.lemma}",
        f"verb, right: {lemma} _ {after} {context.classes[verb.index + 2]}",
        f"left 2: {context.words[verb.index - 2]} {context.words[verb.index - 1]} _ {kind}",
        f"tenses round: {earlier} _ {later}",
        f"tenses round, role: {earlier[-4:]} {role} {kind} _ {later[:4]}",
        f"tense above: {above} {role} {clause.own_subject.tag} {kind} _",
        f"tense above, verb: {above or earlier[-4:]} {lemma} _",
        f"verb above: {head.head.lemma} {above} {role} _",
        f"verb's complement: {lemma} _ {head.child('dobj', 'attr', 'xcomp', 'ccomp').lemma}",
        *(
            f"time: {context.words[own.index]} {context.shapes[own.index + 1]} "
            f"{head in (own.head, own.head.head)}"
            for own in memo["times"][:4]
        ),
    ]
