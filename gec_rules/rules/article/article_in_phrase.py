from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.phrase_table import PhraseTable
from gec_rules.syntax.sentence import Token

TABLE = PhraseTable("missing-articles")


@rule(
    "article-in-phrase",
    "ArtOrDet",
    on="words",
    words=TABLE.rows,
    confidence=0.8,
    reason="This phrase has an article.",
    wrong={
        "We had lot of fun .": "We had a lot of fun .",
        "I swim twice week .": "I swim twice a week .",
        "They live in north of Spain .": "They live in the north of Spain .",
    },
    right=["The parking lot of the hotel is full .", "We went to school .", "I have cold hands ."],
)
def article_in_phrase(word: Token, lexicon: Lexicon) -> Outcome:
    return TABLE.mend(word, lexicon)
