from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, delete, fix, insert, replace
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.sentence import Token

SECOND_WORDS = {"due": "to", "according": "to", "instead": "of", "regardless": "of", "because": "of"}


def _ends_with_its_object(word: Token) -> bool:
    noun = word.child("pobj")
    return (
        noun.is_noun
        and noun.after.tag == "."
        and noun.index - word.index <= 3
        and word.after.tag in ("DT", "PRP$")
    )


@rule(
    "compound-preposition",
    "Prep",
    on="words",
    words=["despite", *SECOND_WORDS],
    confidence=0.7,
    reason="`Due to`, `because of` and `instead of` have two words; `despite` has one.",
    wrong={
        "The match was cancelled due heavy rain .": "The match was cancelled due to heavy rain .",
        "We went out despite of the rain .": "We went out despite the rain .",
    },
    right=[
        "We left because the shop closed .",
        "The rent is due next week .",
        "She drove with due care .",
        "We took the bus instead .",
    ],
)
def compound_preposition(word: Token, lexicon: Lexicon) -> Outcome:
    after = word.after
    if word.lower == "despite" and after.lower == "of":
        return fix(delete(after), context=[word])
    second = SECOND_WORDS.get(word.lower)
    if second is None or after.lower == second:
        return None
    if after.lower in ("of", "with") and word.lower in ("due", "according"):
        return fix(replace(after, second), context=[word])
    if after.tag not in ("DT", "PRP$", "JJ", "NN", "NNS", "NNP", "VBG"):
        return "no noun phrase follows"
    if word.lower == "because" and not _ends_with_its_object(word):
        return "a clause may follow"
    if word.lower == "instead" and (after.tag != "VBG" or word.before.lower in (",", ";", "and", "but")):
        return "`instead` may be an adverb"
    if word.lower == "due" and (
        word.before.tag in ("IN", "DT", "PRP$", "POS", "CC", "TO", "JJ")
        or after.lower in lexicon["after-due"]
    ):
        return "`due` is an adjective here"
    return fix(insert(second, after, "IN", word), context=[word])
