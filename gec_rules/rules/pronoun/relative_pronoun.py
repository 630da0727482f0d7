from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, replace
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import (
    SUBJECTS,
    in_question,
    is_finite,
    is_person,
    past_adverbs,
    quoted,
    stretch,
)
from gec_rules.syntax.sentence import NOTHING, Token

ASKING = words("ask tell show teach know idea clue wonder explain remind give decide matter guess")
SOMEONE = words("someone somebody anyone everyone")
THINGS = words(
    "book car house film movie thing phone computer city town place building problem job sport game story "
    "restaurant hotel shop bus train song program programme machine room idea activity subject food bag "
    "table chair letter picture photo dress bike camera present gift laptop shoe question website cake"
)
FOR_THAT = Frames(
    "!at|of|after everything|all|something|anything|nothing _",
    "!IN the (only|first|best) NN|NNS&!@time|only _",
)
FOR_COMMENT = Frames("@finite ~ !VB* , _ is|was|makes|made|means !more|worse")


def _antecedent(pronoun: Token) -> Token:
    """The noun right before the pronoun, unless an earlier noun may be meant or it is someone's hearer."""
    noun = pronoun.before.before if pronoun.before.lower == "," else pronoun.before
    owner = noun.head.head if noun.label == "pobj" else NOTHING
    is_attached = owner.tag[:2] in ("NN", "PR", "DT", "CD") and owner.lower not in ("lot", "one", "lots")
    is_hearer = noun.head.lemma in ASKING or noun.lemma in ASKING or owner.lemma in ("explain", "say")
    return NOTHING if is_attached or is_hearer or noun.label == "conj" else noun


def _fitting(pronoun: Token, noun: Token) -> tuple[str, str]:
    """The pronoun that the noun calls for, and why."""
    is_set_off, after = pronoun.before.lower == ",", pronoun.after
    if pronoun.lower == "which" and (is_person(noun) or noun.lower in SOMEONE):
        may_be_comment = noun.label != "nsubj" if is_set_off else noun.label == "pobj" and after.lemma == "be"
        return "" if may_be_comment else "who", f"{quoted(noun)} is a person"
    if pronoun.lower == "whom" and is_person(noun) and is_finite(after) and after.after.lower not in SUBJECTS:
        return "who", f"It is the subject of {quoted(after)}"
    if pronoun.lower == "who" and noun.lemma in THINGS and not is_set_off and noun.label != "pobj":
        return "which", f"{quoted(noun)} is a thing"
    if pronoun.lower == "what" and pronoun in FOR_THAT:
        return "that", f"It stands for {quoted(noun)}"
    if pronoun.lower == "what" and pronoun in FOR_COMMENT and not in_question(pronoun):
        return "which" if sum(map(is_finite, stretch(pronoun))) == 1 else "", "It stands for the whole clause"
    return "", ""


@rule(
    "relative-pronoun",
    "Pron",
    on="words",
    words="which who what whom",
    confidence=0.7,
    reason="`who` stands for a person, and `which` or `that` for a thing. `what` follows no noun.",
    wrong={
        "I have a friend which lives in Oslo .": "I have a friend who lives in Oslo .",
        "That is everything what I know .": "That is everything that I know .",
    },
    right=["I asked the teacher which book to buy .", "Tell your friend what you know ."],
)
def relative_pronoun(pronoun: Token, lexicon: Lexicon) -> Outcome:
    noun, after = _antecedent(pronoun), pronoun.after
    if not noun or not (is_finite(past_adverbs(after)) or after.lower in SUBJECTS or after.tag == "PRP$"):
        return None
    new, why = _fitting(pronoun, noun)
    return (
        fix(replace(pronoun, new), context=[noun], reason=f"{why}, so the pronoun is `{new}`.")
        if new
        else None
    )
