from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, to_form
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.readings import unless_right
from gec_rules.rules.verb_form.conditions import is_base_form
from gec_rules.syntax.clauses import Clause


@rule(
    "base-after-do",
    "Vform",
    on="clauses",
    confidence=0.8,
    reason="A verb after `do`, `does` or `did` takes the base form.",
    wrong={
        "We did not saw the sign .": "We did not see the sign .",
        "Does he likes tea ?": "Does he like tea ?",
    },
    right=["All she did was open the window .", "What he does matters to me .", "They did some shopping ."],
)
def base_after_do(clause: Clause, lexicon: Lexicon) -> Outcome:
    do, verb = clause.verb_after("do")
    if not verb or is_base_form(verb):
        return None
    if verb.lemma == "be" or not (do.after.label == "neg" or clause.own_subject.index > do.index):
        return "`do` may be a main verb here"
    if any(word.is_verb or word.tag == "CC" for word in do.after.until(verb)) and do.after.label == "neg":
        return "the two verbs may belong to different clauses"
    return unless_right(
        fix(
            to_form(verb, "VB"),
            context=[do],
            reason=f"After `{do.text}`, the verb `{verb.text}` takes the base form.",
        ),
        lexicon,
    )
