from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome
from gec_rules.rules.frames import FrameTable
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.sentence import Token

TABLE = FrameTable("tenses.tsv")


@rule(
    "tense-in-frame",
    "Vt",
    on="words",
    words=TABLE.entries,
    confidence=0.6,
    reason="The words before it set the verb in another tense.",
    wrong={"I would be grateful if you can reply .": "I would be grateful if you could reply ."},
    right=["I will be grateful if you can reply ."],
)
def tense_in_frame(word: Token, lexicon: Lexicon) -> Outcome:
    return TABLE.mend(word)
