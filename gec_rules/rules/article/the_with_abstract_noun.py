from gec_rules.morphology.wordlists import words
from gec_rules.rules.article.conditions import DEFINITE_ADJECTIVES
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, delete, fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.phrases import NounPhrase

# `The` before these often points back to a particular one.
OFTEN_PARTICULAR = words("technology pollution history violence freedom peace friendship")


@rule(
    "the-with-abstract-noun",
    "ArtOrDet",
    on="noun phrases",
    confidence=0.7,
    reason="An abstract or a mass noun in its general sense takes no `the`.",
    wrong={"Crime is a problem for the society .": "Crime is a problem for society ."},
    right=["We studied the history of Rome .", "The society that she founded still meets ."],
)
def the_with_abstract_noun(phrase: NounPhrase, lexicon: Lexicon) -> Outcome:
    noun = phrase.head
    if phrase.determiner.lower != "the" or phrase.is_plural or not phrase.is_ordinary:
        return None
    use = lexicon.noun(noun.lemma)
    is_listed = noun.lower in lexicon["abstract-nouns"]
    shuns_the = use.seen >= 100 and use.bare > 0.35 and use.definite < (0.2 if phrase.adjectives else 0.1)
    if not (is_listed or shuns_the):
        return None
    if (
        any(word.tag != "JJ" or word.lower in DEFINITE_ADJECTIVES for word in phrase.modifiers)
        or (phrase.modifiers and not shuns_the)
        or noun.after.is_noun
        or noun.after.tag in ("IN", "TO", "WDT", "PRP", "VBN", "POS")
        or noun.child("relcl", "acl", "prep")
    ):
        return "a noun that is described may take `the`"
    confidence = None if is_listed and not phrase.modifiers else 0.4
    if confidence is None and noun.lower in OFTEN_PARTICULAR:
        confidence = 0.5
    return fix(delete(phrase.determiner), relies_on=[noun], confidence=confidence)
