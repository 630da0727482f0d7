from gec_rules.morphology.sound import indefinite_article, indefinite_articles
from gec_rules.rules.declaration import PAPER, rule
from gec_rules.rules.fixes import Outcome, fix, replace
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.sentence import Token


@rule(
    "paper-a-or-an",
    "ArtOrDet",
    on="words",
    confidence=0.5,
    profiles=PAPER,
    reason="The choice between `a` and `an` follows the next word.",
    wrong={"She ate a apple .": "She ate an apple ."},
    right=["She ate an apple ."],
)
def paper_a_or_an(word: Token, lexicon: Lexicon) -> Outcome:
    if word.lower in ("a", "an") and word.lower not in indefinite_articles(word.after.text):
        return fix(replace(word, indefinite_article(word.after.text)), relies_on=[word.after])
    return None
