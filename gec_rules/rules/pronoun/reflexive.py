from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, replace
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import quoted
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.sentence import Token

REFLEXIVES = {
    "i": "myself",
    "you": "yourself",
    "he": "himself",
    "she": "herself",
    "we": "ourselves",
    "they": "themselves",
}
SELF_VERBS = words(
    "hurt cut enjoy introduce wash ask consider teach burn prepare protect express look see dress blame"
)


@rule(
    "reflexive",
    "Pron",
    on="words",
    words=[*REFLEXIVES.values(), "me", "us", "him", "them"],
    confidence=0.6,
    reason="An object that is the subject itself is a reflexive pronoun of the same person.",
    wrong={
        "I hurt me yesterday .": "I hurt myself yesterday .",
        "We enjoyed themselves .": "We enjoyed ourselves .",
    },
    right=["She hurt me .", "I took it with me .", "I told them to behave themselves ."],
)
def reflexive(word: Token, lexicon: Lexicon) -> Outcome:
    verb = word.before.before if word.before.lower in ("by", "at") else word.before
    if not verb.is_verb or word.after.lower in ("and", "or") or verb.tag == "VBN" and verb is not word.before:
        return None
    clause = Clause(verb)
    is_controlled = (
        clause.to
        and clause.to.before is verb.head
        and verb.head.lemma in ("want", "like", "need", "have", "try")
    )
    if is_controlled or verb.head.lower == "let" and verb.before.lower == "me":
        clause = Clause(verb.head)
    subject = verb.before if verb.before.lower == "me" and clause.head.lower == "let" else clause.own_subject
    person = "i" if subject.lower == "me" and subject is verb.before else subject.lower
    if person not in REFLEXIVES or subject.child("conj") or verb.lemma == "be" or subject.index > verb.index:
        return None
    if word.lower.endswith(("self", "selves")):
        if (
            word.lower[:4] == REFLEXIVES[person][:4]
            or word.label != "dobj"
            and word.before.lower != "by"
            or word.lower == "myself"
            and person == "we"
        ):
            return None
    elif (
        person == "we"
        and word.lower == "us"
        and verb.lemma in words("see meet love know help call understand")
    ):
        return fix(
            replace(word, "each other"),
            context=[subject],
            reason="What each does to the other takes `each other`.",
        )
    elif (
        verb.lemma not in SELF_VERBS
        or (person, word.lower) not in (("i", "me"), ("we", "us"))
        or word.label == "nsubj"
        or word.after.is_verb
        or word.after.tag in ("DT", "CD")
        or word.after.lower in ("all", "both")
    ):
        return None
    reason = f"The object is {quoted(subject)} again, so the pronoun is `{REFLEXIVES[person]}`."
    return fix(replace(word, REFLEXIVES[person]), context=[subject], reason=reason)
