from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, delete, fix, to_form
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import is_person
from gec_rules.syntax.clauses import Clause


@rule(
    "bare-infinitive",
    "Vform",
    on="clauses",
    confidence=0.85,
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
        and (before.head is verb or (before.label == "root" and before.before.tag == "PRP"))
        and before.lower not in ("ought", "need", "would", "'d")
    ):
        return fix(delete(clause.to), context=[before], reason=f"`{before.text}` takes a verb with no `to`.")
    if clause.to and before.lower in ("better", "rather") and before.before.lower in ("had", "'d", "would"):
        reason = f"`{before.before.text} {before.text}` takes a verb with no `to`."
        return fix(delete(clause.to), context=[before], reason=reason)
    causative = before.leftmost.before
    is_someone = before.lower in ("me", "us", "him", "her", "them", "you") or is_person(before)
    if (
        not (causative.lemma in ("let", "make") and is_someone)
        or before.lemma == "friend"
        and causative.lemma == "make"
    ):
        return None
    if clause.auxiliaries or verb.head is not causative:
        return "the verb may belong to another clause"
    if clause.to:
        reason = f"After `{causative.text}` and its object, the verb takes no `to`."
        return fix(delete(clause.to), context=[causative], reason=reason)
    return (
        fix(to_form(verb, "VB"), context=[causative])
        if verb.tag == "VBZ" or (verb.tag == "VBG" and before.tag == "PRP")
        else None
    )
