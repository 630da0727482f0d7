from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, to_singular
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.phrases import NounPhrase


@rule(
    "mass-noun-plural",
    "Nn",
    on="noun phrases",
    confidence=0.85,
    reason="This noun cannot be counted, so it has no plural.",
    wrong={"We bought new furnitures .": "We bought new furniture ."},
    right=["Her experiences abroad changed her .", "He researches old maps ."],
)
def mass_noun_plural(phrase: NounPhrase, lexicon: Lexicon) -> Outcome:
    noun = phrase.head
    if not (phrase.is_plural and phrase.is_ordinary) or noun.lemma == noun.lower:
        return None
    is_listed, use = noun.lemma in lexicon["mass-nouns"], lexicon.noun(noun.lemma)
    if not (is_listed or (use.seen >= 100 and use.plural < 0.025 and use.bare > 0.3)):
        return None
    if phrase.numeral:
        return "a numeral needs a unit, such as `pieces of`"
    return fix(
        to_singular(noun),
        confidence=None if is_listed else 0.45,
        reason=f"`{noun.lemma}` cannot be counted, so it has no plural.",
    )
