from gec_rules.morphology.inflection import verb_tags
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, insert, to_form
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import SUBJECTS, present_form
from gec_rules.syntax.sentence import Token

FIRST_TIME = Frames("this|it is|'s the first|second|third time (that) @subject _")
SO_FAR = Frames("JJS|most ~ (that) @subject ever _", "@subject never _ ~ before $")


@rule(
    "perfect-for-experience",
    "Vt",
    on="words",
    words="time ever never",
    confidence=0.6,
    reason="What one has or has not done so far takes the present perfect.",
    wrong={"This is the first time I eat sushi .": "This is the first time I have eaten sushi ."},
    right=["The first time I see a word , I write it down .", "I never eat before noon ."],
)
def perfect_for_experience(word: Token, lexicon: Lexicon) -> Outcome:
    subject = (
        word.before
        if word.lower != "time"
        else word.after.after
        if word.after.lower == "that"
        else word.after
    )
    verb = (subject if word.lower == "time" else word).after
    if subject.lower not in SUBJECTS or verb.label == "aux" or verb.lemma in ("be", "have", "need", "want"):
        return None
    if verb.tag not in ("VB", "VBP", "VBZ") or "VBD" in verb_tags(verb.lower):
        return None
    if verb not in (FIRST_TIME if word.lower == "time" else SO_FAR):
        return None
    have = present_form("have", subject) or "have"
    return fix(insert(have, subject.after, "VBP", verb), to_form(verb, "VBN"), context=[word])
