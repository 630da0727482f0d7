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
    "@be (@not) very|so|too|quite|really|extremely _ "
    ".|^|,|to|for|with|because|and|but|today|now|about|when|in",
    "+seem|+sound|+smell|+taste|+become (@degree) _ .|^|because|and|but",
    "+look|+feel (@degree) _&beautifully|happily|wonderfully|nicely|terribly|sadly|comfortably|nervously|"
    "greatly|awfully|safely .|^|today|tonight|because|when|in",
    "@subject|be (@be) _&carefully|quietly|happily|easily|politely|patiently|beautifully .|^|!|when|with",
)
MANNERS = words(
    "absolutely accurately actively angrily anxiously awfully badly beautifully bravely calmly carefully "
    "carelessly cheaply clearly comfortably confidently correctly dangerously deeply deliciously "
    "differently directly easily effectively efficiently exactly extremely fluently freely gently "
    "gradually greatly happily heavily honestly horribly immediately incredibly independently loudly "
    "luckily naturally nervously nicely normally particularly patiently peacefully perfectly politely "
    "previously properly proudly quickly quietly rapidly regularly rudely sadly safely seriously "
    "significantly slowly smoothly softly strangely strongly successfully suddenly sweetly terribly "
    "totally warmly wonderfully"
)


@rule(
    "adjective-for-adverb",
    "Wform",
    on="words",
    words=MANNERS,
    confidence=0.7,
    reason="A word that describes a noun, or follows a verb such as `be` or `seem`, is an adjective.",
    wrong={
        "It was a beautifully day .": "It was a beautiful day .",
        "The soup smells wonderfully .": "The soup smells wonderful .",
    },
    right=["It is a beautifully made film .", "She looked carefully at it ."],
)
def adjective_for_adverb(word: Token, lexicon: Lexicon) -> Outcome:

    if word in BEFORE_NOUN and word.before.lower != "her":
        reason = f"{quoted(word)} describes the noun {quoted(word.after)}, so it takes the adjective's form."
    elif word in AFTER_LINK and not (
        word.after.lower in ("and", "but", ",") and word.head.tag in ("VBN", "VBG")
    ):
        reason = f"{quoted(word)} describes the subject, so it takes the adjective's form."
    else:
        return None
    return fix(
        replace(word, adjective_of(word.lower), "JJ"), context=[word.before, word.after], reason=reason
    )
