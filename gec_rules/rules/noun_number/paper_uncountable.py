from gec_rules.rules.declaration import PAPER, rule
from gec_rules.rules.fixes import Outcome, fix, to_singular
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.sentence import Token


@rule(
    "paper-uncountable",
    "Nn",
    on="words",
    confidence=0.5,
    profiles=PAPER,
    reason="A noun on the list of uncountable nouns has no plural.",
    wrong={"We need the equipments .": "We need the equipment ."},
    right=["We met many times ."],
)
def paper_uncountable(word: Token, lexicon: Lexicon) -> Outcome:
    if word.tag == "NNS" and word.lemma in lexicon["uncountable"]:
        return fix(to_singular(word))
    return None
