from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Fix, Outcome, fix
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.tense.conditions import WILL, marker_of, tense_of, to_past
from gec_rules.rules.word_classes import SUBJECTS, backwards, is_break, onwards, quoted, stretch
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.sentence import NOTHING, Token

BELIEVING = words("thought knew hoped realized realised felt noticed saw wondered believed decided")
SAYING = words("said told asked promised")
STILL_TRUE = words("tomorrow next today tonight now always never")
BYGONE = Frames("that _&day|night|morning|evening|afternoon", "the next|following|previous _")


def _reported(verb: Token) -> Clause:
    asked = next(
        (word for word in verb.dependents("advcl") if word.child("mark").lower in ("if", "whether")), NOTHING
    )
    return Clause(verb.child("ccomp") or (asked if verb.lemma in ("ask", "wonder") else NOTHING))


def _moved_back(verb: Token) -> Outcome:
    clause = _reported(verb)
    if verb.tag != "VBD" or clause.head.index < verb.index or not Clause(verb).is_bare:
        return None
    if tense_of(clause) not in ("present", "future") or any(map(is_break, verb.until(clause.head))):
        return None
    may_be_bare = verb.lower in ("saw", "felt") and clause.is_bare and not marker_of(clause)
    if clause.first_verb.tag == "VB" or may_be_bare:
        return "the verb may be a bare infinitive"
    if clause.first_verb.index < clause.subject.index:
        return "the words may be quoted"
    is_personal = clause.subject.lower in SUBJECTS - {"you"} or verb.lower == "thought"
    is_dated = any(
        word.lower in STILL_TRUE and word.before.lower != "the" for word in stretch(clause.subject)
    )
    if (
        is_dated
        or verb.before.lower in ("even", "just", "first", "only")
        or not (is_personal or clause.first_verb.lower in WILL)
    ):
        return "what is reported may still hold"
    reason = f"{quoted(verb)} is in the past tense, so what it reports moves back a tense."
    return fix(to_past(clause), context=[verb], reason=reason)


@rule(
    "reported-thought",
    "Vt",
    on="words",
    words=BELIEVING,
    confidence=0.6,
    reason="What was thought in the past moves back a tense.",
    wrong={"I thought that he will help us .": "I thought that he would help us ."},
    right=["They knew that the earth is round ."],
)
def reported_thought(verb: Token, lexicon: Lexicon) -> Outcome:
    return _moved_back(verb)


@rule(
    "reported-speech",
    "Vt",
    on="words",
    words=SAYING,
    confidence=0.55,
    reason="What was said in the past moves back a tense.",
    wrong={"She told me that she will call .": "She told me that she would call ."},
    right=[
        'She said , " I will help . "',
        "He said that he will come tomorrow .",
        "Tom said he likes jazz .",
    ],
)
def reported_speech(verb: Token, lexicon: Lexicon) -> Outcome:
    outcome = _moved_back(verb)
    if not isinstance(outcome, Fix) or verb.lower in ("asked", "promised"):
        return outcome
    clause = _reported(verb)
    if any(word in BYGONE for word in stretch(clause.head)):
        return outcome
    is_in_story = any(word.tag == "VBD" for word in (*backwards(verb), *onwards(verb)))
    if clause.first_verb.tag != "MD" and not is_in_story:
        return "what is reported may still hold"
    is_marked = marker_of(clause) or (
        clause.first_verb.lower == "will" and clause.subject.lower == verb.before.lower != "i"
    )
    return outcome if is_marked else "with no `that`, the words may be quoted"
