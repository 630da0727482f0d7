from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.phrase_table import PhraseTable
from gec_rules.syntax.sentence import Token

TABLE = PhraseTable("needless-prepositions")


@rule(
    "needless-preposition",
    "Prep",
    on="words",
    words=TABLE.rows,
    confidence=0.8,
    reason="These words are joined with no preposition.",
    wrong={
        "We will meet in next week .": "We will meet next week .",
        "They went to shopping .": "They went shopping .",
        "Most of people like music .": "Most people like music .",
    },
    right=["Hand it in next week .", "We went to shopping centres .", "Most of the people left ."],
)
def needless_preposition(word: Token, lexicon: Lexicon) -> Outcome:
    return TABLE.mend(word, lexicon)
