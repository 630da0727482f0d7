from gec_rules.rules.agreement.conditions import disagreement
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Fix, Outcome
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.agreement import agrees, subject_number
from gec_rules.syntax.clauses import Clause


@rule(
    "relative-clause",
    "SVA",
    on="clauses",
    confidence=0.6,
    reason="After `who`, `which` or `that`, the verb agrees with the noun that the clause describes.",
    wrong={"I know people who lives there .": "I know people who live there ."},
    right=[
        "He lost his keys , which was a nuisance .",
        "She is the only one of the girls who sings .",
        "It is a list of names that is out of date .",
    ],
)
def relative_clause(clause: Clause, lexicon: Lexicon) -> Outcome:
    pronoun, noun = clause.own_subject, clause.subject
    if not pronoun or pronoun is noun:
        return None
    outcome = disagreement(clause, noun, lexicon)
    if not isinstance(outcome, Fix):
        return outcome
    if pronoun.lower == "which" and clause.first_verb.tag != "VBP" and pronoun.before.lower == ",":
        return "`which` may stand for the whole clause before it"
    if noun.tag == "PRP" or not (noun.is_noun or noun.tag in ("DT", "CD")):
        return "the clause describes no noun"
    rivals = [word for word in noun.after.until(pronoun) if word.is_noun]
    if pronoun.before.tag in (":", "-RRB-", "''"):
        return "the noun that the clause describes may be far back"
    word = noun.leftmost.before
    while word.tag == "IN" and word.before.tag == "IN":  # `from around the world`
        word = word.before
    if word.tag == "IN" and word.before.is_noun:
        rivals.append(word.before)
    outer = noun
    while outer.label in ("pobj", "prep", "conj") and (
        outer.label == "conj"
        or "of" in (outer.lower, outer.head.lower)
        or outer.head.head.is_noun
        or outer.head.is_noun
    ):
        outer = outer.head
        rivals.append(outer)
    numbers = [subject_number(word) for word in rivals if word.is_noun or word.lower in ("one", "those")]
    if any(isinstance(number, str) or agrees(clause.first_verb, number) for number in numbers):
        return "the clause may describe another noun"
    return outcome
