from gec_rules.morphology.inflection import verb_tags
from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, append, fix
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import (
    FREQUENCIES,
    MODALS,
    OWNERS,
    SUBJECTS,
    SUBORDINATORS,
    TIMES,
    backwards,
    is_finite,
    is_in_past,
    onwards,
    opens_clause,
    past_form,
    phrase_end,
    present_form,
    quoted,
    stretch,
)
from gec_rules.syntax.sentence import NOTHING, Sentence, Token

SURELY = "(not) (@often|also|still)"
PREDICATE = Frames(
    f"_ {SURELY} @degree JJ|VBN $|IN|to|and|but|@time",
    f"_ {SURELY} JJ&!@verb|@adv $|IN|to|and|but|now|@time",
    f"_ {SURELY} tired|interested|bored|married|ready|late|busy|"
    "right|wrong|sure|good|fine|cold|hot|nice|excited $|IN|to|now|@time",
    "_&PRP|this|@person (not) a|an (@degree) (JJ) NN .|^|and|in|at|of",
    "_&PRP|this (not) my|our (JJ*) NN .|^|,",
    "_&PRP|this (not) the JJS|most",
    "_ CD years old",
    "_&PRP (not) (@degree) JJ @person .|^",
    "_&PRP|@person (not) from NNP .|^|,|and",
    "_&PRP (not) at|in|on (@article|@owner) NN* .|^|now",
    "^ @owner _ at|in|on|under (the) NN .|^|now",
    "_&PRP (not) (still|also|just) VBG",
    "^ @owner|the _&@person VBG ~ now|today",
    "_ @comparative&!@verb than",
    "_ more JJ than",
    "my|his|her _&name NNP",
)
AFTER_MODAL = Frames(
    "_ (@degree|more) JJ&!@verb|@adv $|IN|to|and|but|tomorrow",
    "_ @degree JJ !VB*",
    "_ able|late|ready|careful|happy|glad|better|good|nice|great|there|here|quiet "
    "$|to|for|if|at|with|in|tomorrow|soon",
    "will|would|must|should (@not) _ a|an (@degree) JJ NN !VB*",
)
BEFORE_JOB = Frames("+want|+like|+hope|going _&to a|an @person .|^|when|in|because")
EXISTENTIAL = Frames("_ (not) many|some|no|several|lots|a|an|CD")
AT_START = Frames("^|because|when|if|although _", "think _&!it", "but|and|so|that|, _&i|he|she|we|they|there")
OPENERS = SUBJECTS | OWNERS | words("the this these there")
NEW_CLAUSE = SUBORDINATORS | words("i he she we they that but who which what")


def _verb_follows(word: Token) -> bool:
    """A finite verb comes before the next clause begins."""
    return is_finite(
        next((own for own in onwards(word) if is_finite(own) or own.lower in NEW_CLAUSE), NOTHING)
    )


def _after_modal(modal: Token) -> Outcome:
    last = modal
    while last.after.lower in FREQUENCIES or last.after.lower in ("not", "n't", "also"):
        last = last.after
    if last.after.is_verb or opens_clause(modal) or not AFTER_MODAL.hold(last.after, last):
        return None
    return fix(append("be", last, "VB"), context=[modal], reason=f"{quoted(modal)} needs a verb after it.")


def _subject_without_verb(first: Token) -> tuple[Token, Token]:
    """The word that `be` would follow, and the word that it would agree with."""
    if first.lower == "there":
        subject = phrase_end(first.after) if first in EXISTENTIAL else NOTHING
        return first, subject.after.child("pobj") if subject.lower in ("lot", "lots") else subject
    is_pronoun = first.lower == "this" and first.after.lower in ("a", "an", "my", "very")
    last = first if is_pronoun else phrase_end(first)
    return last, last if last and not is_finite(last.after) and last in PREDICATE else NOTHING


@rule(
    "missing-be",
    "V0",
    on="sentences",
    confidence=0.6,
    reason="A clause needs a verb; `be` links the subject to what is said of it.",
    wrong={
        "She very happy today .": "She is very happy today .",
        "There many shops here .": "There are many shops here .",
    },
    right=["It makes her very happy .", "Is she very happy ?", "A house so big costs a lot ."],
)
def missing_be(sentence: Sentence, lexicon: Lexicon) -> Outcome:
    if sentence.tokens[-1].lower not in (".", "!"):
        return None
    for word in sentence.tokens:
        may_open = word.lower in OPENERS or (word.index == 0 and word.is_name)
        if may_open and (outcome := _in_clause(word)):
            return outcome
    return None


def _in_clause(first: Token) -> Outcome:
    if is_finite(first.after) or first not in AT_START:
        return None
    last, subject = _subject_without_verb(first)
    if last.is_noun and any(
        "VBD" in verb_tags(word.lower) and word.is_verb for word in stretch(last.after.after)
    ):
        return None
    if not subject or subject.lemma in TIMES or _verb_follows(last):
        return None

    if (
        first.before.lower in ("and", ",")
        and last.after.tag != "VBG"
        and any(word.lemma == "be" for word in backwards(first))
    ):
        return None
    is_past = is_in_past(first)
    be = (past_form if is_past else present_form)("be", subject) or "is"
    reason = f"{quoted(first, last)} has no verb."
    return fix(append(be, last, "VBD" if is_past else "VBZ"), context=[subject], reason=reason)


@rule(
    "be-after-modal",
    "V0",
    on="words",
    words=MODALS - {"'d"} | {"want", "wants", "wanted"},
    confidence=0.7,
    reason="A modal verb needs a verb after it; before an adjective, that is `be`.",
    wrong={"You must careful .": "You must be careful .", "I want to a pilot .": "I want to be a pilot ."},
    right=["You must carefully read it .", "Will good people agree ?"],
)
def be_after_modal(word: Token, lexicon: Lexicon) -> Outcome:
    if word.after.lower == "to" and word.after in BEFORE_JOB:
        return fix(append("be", word.after, "VB"), context=[word], reason="`to` needs a verb after it.")
    return _after_modal(word) if word.tag == "MD" else None
