from gec_rules.morphology.families import adjective_of
from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, replace
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import quoted
from gec_rules.syntax.sentence import Token

BEFORE_NOUN = Frames("@article|@owner (@degree) _ NN|NNS&!@adj&!@ing&!@participle !-")
AFTER_LINK = Frames(
    "@be (@not) very|so|too|quite|really|extremely _ .|^|,|to|for|with|because|and|but",
    "+seem|+sound|+smell|+taste|+become (@degree) _ .|^|because|and|but",
    "+look|+feel (@degree) _&beautifully|happily|wonderfully|nicely|terribly|sadly|comfortably|nervously|greatly|awfully|safely .|^|today|tonight|because",
    "@subject|be (@be) _&carefully|quietly|happily|easily|politely|patiently|beautifully .|^|!|when|with",
)
# They tell when or how surely, and so may follow `be`.
NOT_OF_MANNER = words(
    "really actually recently currently usually finally probably certainly mostly only rarely simply"
)


@rule(
    "adjective-for-adverb",
    "Wform",
    on="words",
    confidence=0.7,
    reason="A word that describes a noun, or follows a verb such as `be` or `seem`, is an adjective.",
    wrong={
        "It was a beautifully day .": "It was a beautiful day .",
        "The soup smells wonderfully .": "The soup smells wonderful .",
    },
    right=["It is a beautifully made film .", "She looked carefully at it ."],
)
def adjective_for_adverb(word: Token, lexicon: Lexicon) -> Outcome:
    if not word.lower.endswith("ly") or not (adjective := adjective_of(word.lower)):
        return None
    if (
        word in BEFORE_NOUN
        and word.before.lower != "her"
        and word.lower not in ("mostly", "purely", "really")
    ):
        reason = f"{quoted(word)} describes the noun {quoted(word.after)}, so it takes the adjective's form."
    elif (
        word.lower not in NOT_OF_MANNER
        and word in AFTER_LINK
        and word.before.tag != "PRP"
        and not word.child("conj").head.head.tag == "VBN"
    ):
        reason = f"{quoted(word)} describes the subject, so it takes the adjective's form."
    else:
        return None
    return fix(replace(word, adjective, "JJ"), context=[word.before, word.after], reason=reason)
