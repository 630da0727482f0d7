from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, insert, to_form
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.tense.conditions import clause_of, tense_of
from gec_rules.rules.word_classes import present_form, quoted
from gec_rules.syntax.sentence import Token

NOW = Frames("right _&now", "at the|this _&moment !of|that|when|@subject")
ACTIVITIES = words(
    "read write watch play work study cook eat sleep rain snow wait talk sit wear listen do make drive run "
    "swim walk cry sing dance learn prepare stay drink speak clean wash"
)


@rule(
    "progressive-for-now",
    "Vt",
    on="words",
    words="now moment",
    confidence=0.6,
    reason="What is going on at this moment takes the progressive.",
    wrong={"She cooks dinner at the moment .": "She is cooking dinner at the moment ."},
    right=["I need help right now .", "Do it right now ."],
)
def progressive_for_now(word: Token, lexicon: Lexicon) -> Outcome:
    first = word.before if word.lower == "now" else word.before.before
    if word not in NOW:
        if word.lower != "now" or word.before.lemma not in ("rain", "snow", "sleep"):
            return None
        first = word
    clause = clause_of(first, word)
    if (
        not clause
        or not clause.is_bare
        or tense_of(clause) != "present"
        or clause.head.label not in ("root", "conj", "ccomp", "parataxis")
    ):
        return None
    verb = clause.head
    if verb.lemma not in ACTIVITIES or clause.own_subject is not verb.before:
        return None
    reason = f"{quoted(first, word)} tells what is going on, so the verb takes the progressive."
    be = present_form("be", clause.subject) or "is"
    return fix(insert(be, verb, "VBP"), to_form(verb, "VBG"), context=[first, word], reason=reason)
