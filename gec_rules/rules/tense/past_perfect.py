from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.tense.conditions import is_perfect, tense_of, to_past
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.sentence import NOTHING, Token

EARLIER_THAN_PAST = Frames("by the _ ~ VBD")


@rule(
    "past-perfect",
    "Vt",
    on="words",
    words="time when",
    confidence=0.65,
    reason="What was over before a past moment takes the past perfect.",
    wrong={"By the time we came , she has left .": "By the time we came , she had left ."},
    right=["By the time we come , she has usually left ."],
)
def past_perfect(word: Token, lexicon: Lexicon) -> Outcome:
    if word.lower == "time":
        head = word.before.before.head if word in EARLIER_THAN_PAST else NOTHING
    else:
        is_past = word.head.label == "advcl" and word.head.tag == "VBD"
        head = word.head.head if is_past and word.head.head.before.lower == "already" else NOTHING
    if not head.is_verb or not is_perfect(clause := Clause(head)) or tense_of(clause) != "present":
        return None
    return fix(to_past(clause), context=[word])
