from gec_rules.morphology.inflection import verb_tags
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, insert, to_form
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.clauses import Clause


@rule(
    "infinitive-complement",
    "Vform",
    on="clauses",
    confidence=0.75,
    reason="This verb is followed by `to` and the base form.",
    wrong={
        "I want go home .": "I want to go home .",
        "We decided staying there .": "We decided to stay there .",
        "They allow us use the pool .": "They allow us to use the pool .",
    },
    right=["The children want water after the game .", "The car needs washing .", "You need not come ."],
)
def infinitive_complement(clause: Clause, lexicon: Lexicon) -> Outcome:
    verb, governor = clause.head, clause.head.head
    if verb.label != "xcomp" or not clause.is_bare or verb.tag not in ("VB", "VBP", "VBG"):
        return None
    if verb.before is governor:
        would_like = governor.lemma == "like" and governor.child("aux").lemma == "would"
        if not (governor.lemma in lexicon["infinitive-verbs"] or would_like or governor.lower == "able"):
            return None
    elif not (governor.lemma in lexicon["object-infinitive-verbs"] and verb.before is governor.child("dobj")):
        return None
    if (
        verb.tag == "VBG"
        and governor.lemma in ("need", "deserve", "want", "offer", "learn")
        and not clause.object
        and verb.lemma not in lexicon["intransitive"]
    ):
        return "the -ing word may be a noun, or have a passive sense"
    if (
        verb.tag == "VBG"
        and verb.before is not governor
        and governor.lemma in ("want", "ask", "teach", "tell")
    ):
        return "the -ing word may describe the object, or be a second one"
    if governor.lower == "needs" and governor.before.lower == "must":
        return "this is a fixed phrase"
    if (verb.lower == "help" and not clause.object) or not verb_tags(verb.lower):
        return "the word may be a noun"
    if lexicon.noun(verb.lower).seen > 3 * lexicon.verb(verb.lemma).seen and not clause.object:
        return "the word may be a noun"
    base = [to_form(verb, "VB")] if verb.tag == "VBG" else []
    return fix(
        insert("to", verb, "TO"),
        *base,
        context=[governor],
        reason=f"`{governor.text}` takes `to` and the base form.",
    )
