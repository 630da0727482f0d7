from gec_rules.morphology.families import adverb_of
from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, replace
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import quoted
from gec_rules.syntax.sentence import Token

INTENSIFIERS = words(
    "extreme absolute complete total real terrible incredible particular relative perfect entire true "
    "surprising amazing reasonable unbelievable awful definite serious remarkable exceptional especial deep"
)
COMMENTS = words(
    "unfortunate fortunate lucky hopeful sudden actual obvious basic final eventual honest personal usual "
    "general recent consequent additional normal immediate natural probable"
)
MANNERS = words(
    "easy quick slow careful sudden final real actual usual complete total definite strong probable certain "
    "immediate gradual simple normal general recent serious sincere absolute eventual constant frequent bad "
    "successful beautiful happy quiet proper correct regular rapid wide heavy perfect"
)
BEFORE_ADJECTIVE = Frames(
    "@be|+feel|+look|+become|@not _ JJ|VBN $|IN|TO|CC",
    "a|an _&real|extreme|terrible|incredible good|nice|big|bad|difficult NN",
    "_&extreme|absolute|incredible|relative|especial JJ&!@noun",
)
OPENING = Frames("^ _ , @subject|@article|@owner|there", "^ _&!lucky|honest @subject @finite")
BEFORE_VERB = Frames(
    "@modal (@not) _&!@verb @base&!@adj",
    "$|@link i|we|they|he|she _&!@verb VB*&!VBG",
    "$|@link i|we|they|he|she _&complete|slow|total VBD|VBP&!@noun",
    "@subject|NNS have|has|'ve|had _&!@verb VBN&!@adj",
    "@be _ VBN&!@adj IN|$",
    "@be _&bad|serious|beautiful|heavy|wide injured|hurt|damaged|decorated|written|used|polluted",
)


@rule(
    "adverb-as-modifier",
    "Wform",
    on="words",
    words=INTENSIFIERS | COMMENTS | MANNERS,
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
        modified = f"the adjective {quoted(word.after)}"
    elif word.lower in COMMENTS and word in OPENING:
        modified = "the whole sentence"
    elif word.lower in MANNERS and word in BEFORE_VERB:
        modified = f"the verb {quoted(word.after)}"
    else:
        return None
    reason = f"{quoted(word)} modifies {modified}, so it takes the adverb's form."
    return fix(replace(word, adverb_of(word.lower), "RB"), context=[word.after], reason=reason)
