from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, delete, fix, to_form
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.clauses import Clause


@rule(
    "gerund-complement",
    "Vform",
    on="clauses",
    confidence=0.75,
    reason="This verb is followed by an -ing form, not by an infinitive.",
    wrong={"I enjoy to read novels .": "I enjoy reading novels ."},
    right=["He is considered to be honest .", "She stopped to buy bread ."],
)
def gerund_complement(clause: Clause, lexicon: Lexicon) -> Outcome:
    verb = clause.first_verb
    governor = (clause.to or verb).before
    if not (governor.is_verb and governor.lemma in lexicon["gerund-verbs"] and verb.tag in ("VB", "VBP")):
        return None
    if governor.tag == "VBN" and not Clause(governor).verb_after("have")[0] or Clause(governor).is_passive:
        return "a passive takes an infinitive"
    if clause.head.label != "xcomp" or Clause(governor).head.label == "relcl":
        return "the infinitive may state a purpose"
    return fix(
        *([delete(clause.to)] if clause.to else []),
        to_form(verb, "VBG"),
        context=[governor],
        reason=f"`{governor.text}` takes an -ing form, not an infinitive.",
    )
