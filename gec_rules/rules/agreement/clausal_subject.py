from gec_rules.rules.agreement.conditions import disagreement
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.clauses import Clause


@rule(
    "clausal-subject",
    "SVA",
    on="clauses",
    confidence=0.55,
    reason="A gerund or a clause as the subject takes a singular verb.",
    wrong={"Learning a new language are hard .": "Learning a new language is hard ."},
    right=[
        "Feeding them is my responsibility .",
        "What we need are tools .",
        "Reading and writing are basic skills .",
    ],
)
def clausal_subject(clause: Clause, lexicon: Lexicon) -> Outcome:
    subject = clause.own_subject
    if not subject.is_verb:
        return None
    if subject.tag != "VBG" and not subject.child("aux", "mark"):
        return "the subject is no gerund, infinitive or `that` clause"
    if subject.tag == "VBG" and subject.after.tag == "NNS" and subject.after.head is subject:
        return "the -ing word may describe a plural noun"
    if any(word.tag == "CC" for word in subject.until(clause.first_verb)):
        return "joined subjects take either number"
    return disagreement(clause, subject, lexicon)
