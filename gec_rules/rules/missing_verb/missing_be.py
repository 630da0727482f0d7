from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, append, fix
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import (
    FREQUENCIES,
    MODALS,
    OBJECTS,
    OWNERS,
    SUBJECTS,
    SUBORDINATORS,
    TIMES,
    backwards,
    in_question,
    is_finite,
    onwards,
    opens_clause,
    past_form,
    phrase_end,
    present_form,
    quoted,
)
from gec_rules.syntax.clauses import FINITE_TAGS
from gec_rules.syntax.sentence import Token

PREDICATE = Frames(
    "_ (not) (@often|also|still) @degree JJ|RB&!@verb|much|often|well",
    "_ (not) (@often|also|still) @degree JJ|VBN $|IN|to|and|but|today",
    "_ (not) (@often|also|still) JJ&!@verb|@adv $|IN|to|and|but|today|now",
    "_ (not) (@often|also|still) tired|interested|bored|married|ready|late|busy|right|wrong|sure|good|fine|cold|afraid|excited $|IN|to|today|now",
    "_&PRP|this (not) a|an (@degree) (JJ) NN .|^|,|and|in|at|of",
    "_&PRP|this (not) my|our (JJ) NN .|^|,",
    "_ CD years old",
    "_&PRP (not) from NNP .|^|,|and",
    "_&PRP (not) at|in (the) home|school|work|kitchen|garden .|^|now",
    "_&PRP (not) (still|also|just) VBG",
    "_ @comparative&!@verb than",
    "_ more JJ than",
    "my|his|her _&name NNP",
)
AFTER_MODAL = Frames(
    "@modal&!'d (@not) (@often|also) _ (@degree|more) JJ&!@verb|@adv $|IN|to|and|but|tomorrow",
    "@modal&!'d (@not) (@often|also) _ @degree JJ !VB*",
    "@modal&!'d (@not) _ able|late|ready|careful|happy|glad|better|good|nice|great|there|here $|to|for|if|at|with|tomorrow|soon",
    "will|would|must|should (@not) _ a|an (@degree) JJ NN !VB*",
    "+want|+like|+hope|going to _ a|an teacher|doctor|nurse|engineer|pilot|lawyer|singer|writer|actor",
)
EXISTENTIAL = Frames("^|@link|, _&there (not) many|some|no|several|lots|a|an|CD")
AT_START = Frames("^|because|when|if|although|think _", "but|and|so|that|, _&i|he|she|we|they")


def _verb_follows(word: Token) -> bool:
    """A finite verb comes before the next clause begins."""
    for later in onwards(word):
        if (
            later.lower in SUBORDINATORS
            or later.lower in SUBJECTS - {"it", "you"}
            or later.tag in ("WP", "WDT")
            or later.lower in ("that", "but")
        ):
            return False
        if is_finite(later):
            return True
    return False


def _missing_after_modal(modal: Token) -> Outcome:
    last = modal
    while last.after.lower in FREQUENCIES | {"not", "n't", "also"}:
        last = last.after
    if not AFTER_MODAL.hold(last.after, last) or modal.tag not in ("MD", "TO") or opens_clause(modal):
        return None
    return fix(append("be", last, "VB"), context=[modal], reason=f"{quoted(modal)} needs a verb after it.")


@rule(
    "missing-be",
    "V0",
    on="words",
    words=SUBJECTS | OWNERS | MODALS | words("the this these there to"),
    confidence=0.7,
    reason="A clause needs a verb; `be` links the subject to what is said of it.",
    wrong={
        "She very happy today .": "She is very happy today .",
        "You must careful .": "You must be careful .",
        "There many shops here .": "There are many shops here .",
    },
    right=["It makes her very happy .", "Is she very happy ?", "A house so big costs a lot ."],
)
def missing_be(word: Token, lexicon: Lexicon) -> Outcome:
    if word.tag == "MD" or word.lower == "to" and word.after.lower in ("a", "an"):
        return _missing_after_modal(word)
    if word.lower == "to" or word.after.tag in FINITE_TAGS or word not in AT_START:
        return None
    if word.lower == "there":
        last, subject = word, phrase_end(word.after)
        subject = subject.after.child("pobj") if subject.lower in ("lot", "lots") else subject
        if word not in EXISTENTIAL or not subject or subject.lemma in TIMES:
            return None
    else:
        last = subject = (
            word
            if word.lower == "this" and word.after.lower in ("a", "an", "my", "very")
            else phrase_end(word)
        )
        if not last or last.lower in OBJECTS - SUBJECTS or last not in PREDICATE or last.lemma in TIMES:
            return None
    if _verb_follows(last) or in_question(word) or not any(own.lower in (".", "!") for own in onwards(last)):
        return "the verb may come later"
    if (
        word.before.lower in ("and", ",")
        and word.before.before.is_noun
        and any(own.lemma == "be" for own in backwards(word))
        and last.after.tag != "VBG"
    ):
        return "the verb may be shared"
    is_past = any(
        own.tag == "VBD" or own.lower in ("yesterday", "ago") for own in (*backwards(word), *onwards(word))
    )
    be = (past_form if is_past else present_form)("be", subject) or "is"
    return fix(
        append(be, last, "VBD" if is_past else "VBZ"),
        context=[subject],
        reason=f"{quoted(word, last)} has no verb.",
    )
