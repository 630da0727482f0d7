from gec_rules.morphology.families import adverb_of, can_be
from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, replace
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import quoted
from gec_rules.syntax.sentence import Token

INTENSIFIERS = words(
    "extreme absolute complete total real terrible incredible particular relative perfect entire true "
    "surprising amazing reasonable unbelievable awful definite serious remarkable exceptional especial"
)
COMMENTS = words(
    "unfortunate fortunate lucky hopeful sudden actual obvious basic final eventual honest personal usual "
    "general recent consequent additional normal immediate natural probable"
)
BEFORE_VERBS = words(
    "easy quick slow careful sudden final real actual usual complete total definite strong probable certain "
    "immediate gradual simple normal general recent serious sincere absolute eventual constant frequent bad"
)
BEFORE_ADJECTIVE = Frames(
    "@be|+feel|+look|+become|@not _ JJ|VBN $|IN|TO|CC",
    "a|an _&real|extreme|terrible|incredible good|nice|big|bad|difficult NN",
    "_&extreme|absolute|incredible|relative|especial JJ&!@noun",
)
OPENING = Frames("^ _ , @subject|@article|@owner|there", "^ _ @subject @finite")
BEFORE_VERB = Frames(
    "@modal (@not) _ @base&!@adj",
    "$|@link i|we|they|he|she _ VB*&!VBG",
    "@subject have|has|'ve|had _ VBN&!@adj",
    "@be _ VBN&!@adj IN|$",
)


@rule(
    "adverb-as-modifier",
    "Wform",
    on="words",
    words=INTENSIFIERS | COMMENTS | BEFORE_VERBS,
    confidence=0.75,
    reason="A word that modifies a verb, an adjective or a whole sentence is an adverb.",
    wrong={
        "The test was extreme difficult .": "The test was extremely difficult .",
        "You can easy find it .": "You can easily find it .",
    },
    right=["It is real gold .", "Honest people pay their debts ."],
)
def adverb_as_modifier(word: Token, lexicon: Lexicon) -> Outcome:
    if word.lower in INTENSIFIERS and word in BEFORE_ADJECTIVE:
        reason = f"{quoted(word)} modifies the adjective {quoted(word.after)}, so it takes the adverb's form."
    elif (
        word.lower in COMMENTS
        and word in OPENING
        and (word.lower not in ("lucky", "honest") or word.after.lower == ",")
    ):
        reason = f"{quoted(word)} comments on the whole sentence, so it takes the adverb's form."
    elif (
        word.lower in BEFORE_VERBS
        and word in BEFORE_VERB
        and not can_be(word.lower, "verb") | (word.lower == "bad" and word.after.tag != "VBN")
    ):
        reason = f"{quoted(word)} modifies the verb {quoted(word.after)}, so it takes the adverb's form."
    else:
        return None
    return fix(replace(word, adverb_of(word.lower), "RB"), context=[word.after], reason=reason)
