from gec_rules.rules.declaration import PAPER, rule
from gec_rules.rules.fixes import Outcome, delete, fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.phrases import NounPhrase


@rule(
    "paper-a-with-plural",
    "ArtOrDet",
    on="noun phrases",
    confidence=0.55,
    profiles=PAPER,
    reason="The article `a` does not go with a plural noun.",
    wrong={"They sell a shoes .": "They sell shoes ."},
    right=["They sell a shoe ."],
)
def paper_a_with_plural(phrase: NounPhrase, lexicon: Lexicon) -> Outcome:
    if phrase.is_indefinite and phrase.head.tag == "NNS":
        return fix(delete(phrase.determiner), relies_on=[phrase.head])
    return None
