from gec_rules.rules.declaration import PAPER, rule
from gec_rules.rules.fixes import Outcome, fix, to_form
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.clauses import Clause


@rule(
    "paper-modal",
    "Vform",
    on="clauses",
    confidence=0.5,
    profiles=PAPER,
    reason="The verb that depends on a modal takes the base form.",
    wrong={"She can swims .": "She can swim ."},
    right=["It will be done ."],
)
def paper_modal(clause: Clause, lexicon: Lexicon) -> Outcome:
    modal, verb = clause.verb_after("MD")
    return fix(to_form(verb, "VB"), context=[modal]) if verb.is_verb and verb.tag != "VB" else None
