from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.phrase_table import PhraseTable
from gec_rules.syntax.sentence import Token

TABLE = PhraseTable("needless-articles")


@rule(
    "needless-article",
    "ArtOrDet",
    on="words",
    words=TABLE.rows,
    confidence=0.8,
    reason="Games, meals, languages and words with another determiner take no article.",
    wrong={
        "They play the football every day .": "They play football every day .",
        "She speaks the French very well .": "She speaks French very well .",
        "This is the my room .": "This is my room .",
    },
    right=[
        "We had a big breakfast .",
        "She speaks the French of Quebec .",
        "They play the football match today .",
    ],
)
def needless_article(word: Token, lexicon: Lexicon) -> Outcome:
    return TABLE.mend(word, lexicon)
