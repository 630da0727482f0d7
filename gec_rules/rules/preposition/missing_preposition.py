from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.phrase_table import PhraseTable
from gec_rules.syntax.sentence import Token

TABLE = PhraseTable("missing-prepositions")


@rule(
    "missing-preposition",
    "Prep",
    on="words",
    words=TABLE.rows,
    confidence=0.8,
    reason="This word needs a preposition before its object.",
    wrong={
        "The coach yelled the players .": "The coach yelled at the players .",
        "We went the beach .": "We went to the beach .",
        "Please explain me the plan .": "Please explain to me the plan .",
    },
    right=["She pointed the camera at us .", "We waited a long time .", "He looks the same ."],
)
def missing_preposition(word: Token, lexicon: Lexicon) -> Outcome:
    return TABLE.mend(word, lexicon)
