from gec_rules.rules.declaration import PAPER, rule
from gec_rules.rules.fixes import Outcome, fix, to_form
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.clauses import Clause


@rule(
    "paper-agreement",
    "SVA",
    on="clauses",
    confidence=0.5,
    profiles=PAPER,
    reason="A present-tense verb ends in -s just if its subject is a singular noun, `he`, `she` or `it`.",
    wrong={
        "He have been working .": "He has been working .",
        "The cat and the dog sleeps .": "The cat and the dog sleep .",
    },
    right=["He can swim ."],
)
def paper_agreement(clause: Clause, lexicon: Lexicon) -> Outcome:
    verb, subject = clause.first_verb, clause.own_subject
    if not subject or clause.to or verb.tag not in ("VB", "VBP", "VBZ"):
        return None
    is_singular = (
        subject.tag in ("NN", "NNP") or subject.lower in ("he", "she", "it")
    ) and not subject.child("conj")
    if is_singular == (verb.tag == "VBZ"):
        return None
    return fix(to_form(verb, "VBZ" if is_singular else "VBP"), relies_on=[subject])
