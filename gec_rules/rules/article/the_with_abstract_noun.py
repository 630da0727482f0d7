from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, delete, fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.phrases import NounPhrase


@rule(
    "the-with-abstract-noun",
    "ArtOrDet",
    on="noun phrases",
    confidence=0.7,
    reason="An abstract noun in its general sense takes no `the`.",
    wrong={"Crime is a problem for the society .": "Crime is a problem for society ."},
    right=["We studied the history of Rome .", "The society that she founded still meets ."],
)
def the_with_abstract_noun(phrase: NounPhrase, lexicon: Lexicon) -> Outcome:
    noun = phrase.head
    if not (
        phrase.determiner.lower == "the" and noun.lower in lexicon["abstract-nouns"] and phrase.is_ordinary
    ):
        return None
    if (
        phrase.modifiers
        or noun.after.is_noun
        or noun.after.tag in ("IN", "TO", "WDT", "PRP", "VBN", "POS")
        or noun.child("relcl", "acl", "prep")
    ):
        return "a noun that is described may take `the`"
    return fix(delete(phrase.determiner), relies_on=[noun])
