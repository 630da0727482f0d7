from gec_rules.rules.declaration import PAPER, rule
from gec_rules.rules.fixes import Outcome, fix, to_form
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.clauses import Clause


@rule(
    "paper-perfect",
    "Vform",
    on="clauses",
    confidence=0.5,
    profiles=PAPER,
    reason="The main verb after the auxiliary `have` is in the form of the perfect tense.",
    wrong={"She has finish her work .": "She has finished her work ."},
    right=["She has been working ."],
)
def paper_perfect(clause: Clause, lexicon: Lexicon) -> Outcome:
    # The paper prints "VB tag (perfect tense)". Only VBN makes a perfect, so we read it as that.
    have, verb = clause.verb_after("have")
    return fix(to_form(verb, "VBN"), context=[have]) if verb.is_verb and verb.tag != "VBN" else None
