from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.phrase_table import PhraseTable
from gec_rules.syntax.sentence import Token

TABLE = PhraseTable("wrong-prepositions")


@rule(
    "wrong-preposition",
    "Prep",
    on="words",
    words=TABLE.rows,
    confidence=0.8,
    reason="Many verbs, adjectives and nouns go with one preposition only.",
    wrong={
        "She is good in chess .": "She is good at chess .",
        "He takes care about his sister .": "He takes care of his sister .",
        "We arrived to Lisbon .": "We arrived in Lisbon .",
    },
    right=[
        "The soup is good in winter .",
        "He is married with two children .",
        "She arrived to find the door locked .",
    ],
)
def wrong_preposition(word: Token, lexicon: Lexicon) -> Outcome:
    return TABLE.mend(word, lexicon)
