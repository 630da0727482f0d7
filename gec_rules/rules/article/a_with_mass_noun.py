from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, delete, fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.phrases import NounPhrase

TAKE_A_WHEN_DESCRIBED = words(
    "knowledge awareness wealth importance happiness sadness warmth ignorance courage honesty"
)


@rule(
    "a-with-mass-noun",
    "ArtOrDet",
    on="noun phrases",
    confidence=0.92,
    reason="This noun cannot be counted, so it takes no `a` or `an`.",
    wrong={"She gave me a good advice .": "She gave me good advice ."},
    right=[
        "The archive holds a wealth of detail .",
        "He has a good knowledge of Greek .",
        "We need a little advice .",
    ],
)
def a_with_mass_noun(phrase: NounPhrase, lexicon: Lexicon) -> Outcome:
    noun = phrase.head
    if not (phrase.is_indefinite and phrase.is_ordinary) or phrase.is_plural:
        return None
    is_listed, use = noun.lower in lexicon["mass-nouns"], lexicon.noun(noun.lemma)
    if not (is_listed or (use.seen >= 100 and use.indefinite < 0.035 and use.bare > 0.3)):
        return None
    if phrase.quantifier or phrase.first.lower in ("lot", "bit"):
        return "the article belongs to the quantifier"
    if noun.after.is_noun or noun.child("conj") or noun.after.tag in ("JJ", "VBG", "VBN"):
        return "the noun may modify a later one"
    is_described = noun.after.lower in ("of", "that")
    if (
        (is_described and not is_listed)
        or noun.lower in TAKE_A_WHEN_DESCRIBED
        and (phrase.adjectives or is_described)
    ):
        return "this noun takes `a` when it is described"
    return fix(
        delete(phrase.determiner),
        relies_on=[noun],
        confidence=None if is_listed else 0.45,
        reason=f"`{noun.text}` cannot be counted, so it takes no `{phrase.determiner.lower}`.",
    )
