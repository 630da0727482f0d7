from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, delete, fix, to_form
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.clauses import Clause


@rule(
    "bare-infinitive",
    "Vform",
    on="clauses",
    confidence=0.65,
    reason="After `let`, `make` or a modal, the verb is in the base form with no `to`.",
    wrong={
        "They let me to stay .": "They let me stay .",
        "We must to leave .": "We must leave .",
        "It makes me feels happy .": "It makes me feel happy .",
    },
    right=["We were made to wait .", "She made a plan to leave .", "You ought to know ."],
)
def bare_infinitive(clause: Clause, lexicon: Lexicon) -> Outcome:
    verb, before = clause.head, (clause.to or clause.head).before
    if (
        clause.to
        and before.tag == "MD"
        and before.head is verb
        and before.lower not in ("ought", "need", "would", "'d")
    ):
        return fix(delete(clause.to), context=[before])
    causative = before.before
    if not (
        causative.lemma in ("let", "make")
        and before.lower in ("me", "us", "him", "her", "them", "you", "people")
    ):
        return None
    if clause.auxiliaries or verb.head is not causative:
        return "the verb may belong to another clause"
    if clause.to:
        return fix(delete(clause.to), context=[causative])
    return fix(to_form(verb, "VB"), context=[causative]) if verb.tag in ("VBZ", "VBG") else None
