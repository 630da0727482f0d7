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
    if not (phrase.is_plural and phrase.head.lemma in lexicon["mass-nouns"] and phrase.is_ordinary):
        return None
    if phrase.numeral:
        return "a numeral needs a unit, such as `pieces of`"
    return fix(to_singular(phrase.head))
