from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, to_form
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.clauses import Clause


@rule(
    "gerund-subject",
    "Vform",
    on="clauses",
    confidence=0.55,
    reason="A verb that is the subject of a clause takes the -ing form.",
    wrong={"Learn a language is hard .": "Learning a language is hard ."},
    right=["To learn a language is hard .", "Remember that the shop is closed ."],
)
def gerund_subject(clause: Clause, lexicon: Lexicon) -> Outcome:
    verb = clause.head
    # Parsers often give the gerund's object to the main verb as its subject, and leave the gerund loose.
    is_loose = (
        verb.label in ("dep", "advcl", "ccomp")
        and verb.index == 0
        and not verb.children
        and verb.head.lower == "is"
    )
    if (
        not (
            verb.label == "csubj"
            or is_loose
            and verb.after.label in ("det", "poss", "amod", "nsubj")
            and verb.lemma not in ("remember", "note", "suppose", "say", "think", "imagine", "guess", "hope")
        )
        or verb.tag not in ("VB", "VBP")
        or not clause.is_bare
        or clause.own_subject
    ):
        return None
    if verb.leftmost is not verb or Clause(verb.head).first_verb.tag not in ("VBZ", "MD", "VBD"):
        return "the verb may be an imperative"
    return fix(to_form(verb, "VBG"), context=[verb.head])
