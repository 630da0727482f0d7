from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.phrase_table import PhraseTable
from gec_rules.syntax.sentence import Token

TABLE = PhraseTable("preposition-phrases")


@rule(
    "preposition-in-phrase",
    "Prep",
    on="words",
    words=TABLE.rows,
    confidence=0.8,
    reason="Phrases of place, means and manner have prepositions of their own.",
    wrong={
        "We went there by foot .": "We went there on foot .",
        "I read it in the internet .": "I read it on the internet .",
        "They live at Vienna .": "They live in Vienna .",
    },
    right=["She held it in the other hand .", "We went in a taxi .", "They work at London Zoo ."],
)
def preposition_in_phrase(word: Token, lexicon: Lexicon) -> Outcome:
    return TABLE.mend(word, lexicon)
