from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.tense.conditions import WILL, marker_of, tense_of, to_past
from gec_rules.rules.word_classes import SUBJECTS, is_break, quoted, stretch
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.sentence import Token

BELIEVING = words("thought knew hoped realized realised felt noticed saw wondered believed decided")
SAYING = words("said told asked promised")


@rule(
    "reported-tense",
    "Vt",
    on="words",
    words=BELIEVING | SAYING,
    confidence=0.6,
    reason="What was thought or said in the past moves back a tense.",
    wrong={"I thought that he will help us .": "I thought that he would help us ."},
    right=['She said , " I will help . "', "They knew that the earth is round ."],
)
def reported_tense(verb: Token, lexicon: Lexicon) -> Outcome:
    head = verb.child("ccomp")
    if (
        verb.before.lower in ("even", "just", "first")
        or verb.tag != "VBD"
        or head.index < verb.index
        or not Clause(verb).is_bare
    ):
        return None
    clause = Clause(head)
    if tense_of(clause) not in ("present", "future") or any(map(is_break, verb.until(head))):
        return None
    if clause.first_verb.tag == "VB" or (
        verb.lower in ("saw", "felt") and clause.is_bare and not marker_of(clause)
    ):
        return "the verb may be a bare infinitive"
    if any(
        word.lower in words("tomorrow next today tonight now always never")
        for word in stretch(clause.subject)
    ):
        return "what is reported may still hold"
    is_personal = clause.subject.lower in SUBJECTS - {"you"} or verb.lower == "thought"
    if verb.lower in SAYING:
        confidence = 0.55 if verb.lower in ("asked", "promised") and is_personal else 0.45
    else:
        confidence = 0.6 if is_personal or clause.first_verb.lower in WILL else 0.35
    reason = f"{quoted(verb)} is in the past tense, so what it reports moves back a tense."
    return fix(to_past(clause), context=[verb], reason=reason, confidence=confidence)
