from gec_rules.morphology.inflection import verb_tags
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, to_form
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.readings import unless_right
from gec_rules.syntax.clauses import Clause


@rule(
    "participle-after-have",
    "Vform",
    on="clauses",
    confidence=0.7,
    reason="A verb after the auxiliary `have` is a past participle.",
    wrong={
        "She has finish her work .": "She has finished her work .",
        "They have went home .": "They have gone home .",
    },
    right=["The workers had little time to rest .", "We have to leave .", "I have work tomorrow ."],
)
def participle_after_have(clause: Clause, lexicon: Lexicon) -> Outcome:
    have, verb = clause.verb_after("have")
    if not verb or "VBN" in verb_tags(verb.lower):
        return None
    if verb.tag in ("MD", "VBZ") or verb.lemma == "have":
        return "the auxiliary may be the word too many"
    if (
        verb.lower in ("are", "am")
        or (have.lower, verb.lower) in (("had", "was"), ("had", "were"))
        or any(word.is_verb for word in have.after.until(verb))
    ):
        return "the two verbs may belong to different clauses"
    if have.index < clause.to.index:
        return "`have to` takes an infinitive"
    if have.before.lower == "not" or any(word.lemma == "do" for word in clause.auxiliaries):
        return "`have` is a main verb after `do`"
    odds = 0.5 if verb.after.lower == "to" else 2
    if lexicon.noun(verb.lower).seen > odds * lexicon.verb(verb.lemma).seen and not clause.object:
        return "the word may be a noun"
    return unless_right(
        fix(
            to_form(verb, "VBN"),
            context=[have],
            confidence=0.2 if verb.tag == "VBG" else None,
            reason=f"After `{have.text}`, the verb `{verb.text}` is a past participle.",
        ),
        lexicon,
    )
