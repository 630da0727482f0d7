from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, to_form
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.sentence import Token

TAKE_A_CLAUSE = words(
    "remember note suppose say think imagine guess hope check ensure assume confirm verify pretend recall "
    "notice know believe show prove see look realize realise understand consider trust bet wish hear "
    "feel agree mean swear promise pray admit accept mind observe"
)


PASTIMES = words("swim read write sing learn eat cook run walk drive teach ski jog listen")


@rule(
    "gerund-subject",
    "Vform",
    on="clauses",
    confidence=0.55,
    reason="A verb that is the subject of a clause takes the -ing form.",
    wrong={"Learn a language is hard .": "Learning a language is hard ."},
    right=["To learn a language is hard .", "Remember that the shop is closed .", "Check the oven is hot ."],
)
def gerund_subject(clause: Clause, lexicon: Lexicon) -> Outcome:
    verb = clause.head
    first = verb.before
    if verb.lower == "is" and first.index == 0 and verb.after.tag[:2] in ("JJ", "RB", "DT", "PR"):
        return fix(to_form(first, "VBG"), context=[verb]) if first.lower in PASTIMES else None
    if verb.tag not in ("VB", "VBP") or not clause.is_bare or clause.own_subject:
        return None
    main = verb.head if verb.label == "csubj" else _misread_main_verb(verb)
    if not main:
        return None
    if verb.lower == "miss" or verb.after.tag in ("WP", "WDT"):
        return "the word may be a title or an imperative"
    if verb.lemma in TAKE_A_CLAUSE or verb.after.lower in ("sure", "that"):
        return "the verb may be an imperative with a clause as its object"
    if verb.leftmost is not verb or Clause(main).first_verb.tag not in ("VBZ", "MD", "VBD"):
        return "the verb may be an imperative"
    return fix(to_form(verb, "VBG"), context=[main])


def _misread_main_verb(verb: Token) -> Token | None:
    """Parsers often give the gerund's object to `is` as its subject, and hang either verb on the other."""
    if verb.index or verb.after.label not in ("det", "poss", "amod", "nsubj"):
        return None
    if verb.head.lower == "is" and not verb.children:
        return verb.head
    inner = verb.child("ccomp")
    is_judgement = inner.lower == "is" and inner.child("attr").tag.startswith("JJ")
    return inner if is_judgement and inner.leftmost is verb.after and verb.after.tag != "PRP" else None
