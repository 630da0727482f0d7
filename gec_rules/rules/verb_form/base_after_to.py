from gec_rules.morphology.inflection import verb_tags
from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, insert, to_form
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.readings import unless_right
from gec_rules.rules.verb_form.conditions import is_base_form
from gec_rules.syntax.clauses import Clause

TAKE_TO = words("lead talk speak listen refer belong respond reply contribute due relate point")


@rule(
    "base-after-to",
    "Vform",
    on="clauses",
    confidence=0.7,
    reason="A verb after the `to` of an infinitive takes the base form.",
    wrong={
        "I want to went home .": "I want to go home .",
        "We need to buying milk .": "We need to buy milk .",
    },
    right=[
        "We look forward to meeting you .",
        "She is used to working late .",
        "It led to increased costs .",
    ],
)
def base_after_to(clause: Clause, lexicon: Lexicon) -> Outcome:
    verb = clause.first_verb
    to = clause.to or verb.before
    if to.lower != "to" or to.index > verb.index or is_base_form(verb) or not verb_tags(verb.lower):
        return None
    governor = to.before
    asks_infinitive = governor.lemma in lexicon["infinitive-verbs"] or governor.lemma in (
        "able",
        "order",
        "have",
        "like",
        "try",
        "how",
    )
    if not asks_infinitive and (verb.tag == "VBG" or not clause.to or governor.lemma in TAKE_TO):
        return "`to` may be a preposition here"
    if not asks_infinitive and verb.after.tag[:2] in ("NN", "JJ") and verb.tag != "VBZ":
        return "the participle may describe a noun"
    if (
        verb.lemma == "be"
        and verb.tag != "VBG"
        or verb.tag == "VBZ"
        and not asks_infinitive
        and not clause.object
    ):
        return "`to` may end the clause before"
    if "VBN" in verb_tags(verb.lower) and clause.has_agent:
        return fix(insert("be", verb, "VB", verb), context=[to, verb], confidence=0.5)
    return unless_right(
        fix(
            to_form(verb, "VB"),
            relies_on=[to],
            context=[governor],
            reason=f"After `to`, the verb `{verb.text}` takes the base form.",
        ),
        lexicon,
    )
