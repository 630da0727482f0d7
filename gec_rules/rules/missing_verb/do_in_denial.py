from gec_rules.morphology.inflection import verb_lemma, verb_tags
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, delete, fix, insert, replace
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import (
    FINITE_BE,
    in_question,
    is_finite,
    is_in_past,
    present_form,
    quoted,
    stretch,
)
from gec_rules.syntax.sentence import NOTHING, Token

BARE_DENIAL = Frames(
    "^|because|if|when|although|but|so|and|yesterday|today @subject _ VB*|like&!@be",
    "^|because|if|when|although (@owner|the|some|many) NN|NNS _ VB|VBP|VBZ|like&!@be",
)
AFTER_BE = Frames("@subject|@person @be _&not understand|know|want|need|have|believe|remember|speak|think")


@rule(
    "do-in-denial",
    "V0",
    on="words",
    words="not no",
    confidence=0.7,
    reason="A verb with no auxiliary is denied with `do not`.",
    wrong={
        "She not likes tea .": "She does not like tea .",
        "I am not understand you .": "I do not understand you .",
    },
    right=["Why did she not like it ?", "I suggest that he not go .", "I am not like you ."],
)
def do_in_denial(denial: Token, lexicon: Lexicon) -> Outcome:
    verb = denial.after
    be = denial.before if denial in AFTER_BE and denial.before.lower in FINITE_BE else NOTHING
    subject, tags = (be or denial).before, verb_tags(verb.lower)
    if not (be or denial in BARE_DENIAL) or not tags & {"VB", "VBZ", "VBD"}:
        return None
    if subject.is_noun and not be and (in_question(denial) or any(map(is_finite, stretch(verb)))):
        return "another verb may be the auxiliary"
    do = (
        "did"
        if be.tag == "VBD" or not tags & {"VB", "VBZ"} or is_in_past(denial)
        else present_form("do", subject) or "do"
    )
    reason = f"{quoted(verb)} is denied with `{do} not`."
    changes = [*([delete(be)] if be else []), insert(do, denial, "VBP", verb), replace(denial, "not", "RB")]
    return fix(
        *changes, replace(verb, verb_lemma(verb.lower, verb.tag), "VB"), context=[subject], reason=reason
    )
