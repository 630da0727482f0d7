from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, append, fix, replace
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import past_form, present_form
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.sentence import Token

AGE = Frames("_ (only|just|about|almost) CD years old", "^|@link|, i|he|she _ CD years .|^|,|and")
FEELINGS = Frames(
    "_ (very) hungry|thirsty|afraid|sleepy|lucky|scared $|and|of|because", "i|you|he|she|we _ right .|^|!"
)


@rule(
    "be-for-state",
    "Wci",
    on="words",
    words="have has had",
    confidence=0.85,
    reason="An age or a feeling is told with `be`, not with `have`.",
    wrong={"My son has ten years old .": "My son is ten years old ."},
    right=["I have ten years of experience .", "We have hungry guests ."],
)
def be_for_state(have: Token, lexicon: Lexicon) -> Outcome:
    subject = Clause(have).subject or have.before
    if (have not in AGE and have not in FEELINGS) or have.before is not subject:
        return None
    changes = [replace(have, (past_form if have.lower == "had" else present_form)("be", subject))]
    years = have.after.after
    if years.lower == "years" and years.after.lower != "old":
        return fix(*changes, append("old", years, "JJ"), context=[years], confidence=0.65)
    if years.after.after.is_noun:
        return "the age describes a noun"
    return fix(*changes, context=[have.after])
