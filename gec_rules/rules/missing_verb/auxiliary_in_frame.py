from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome
from gec_rules.rules.frames import FrameTable
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.sentence import Token

TABLE = FrameTable("auxiliaries.tsv")


@rule(
    "auxiliary-in-frame",
    "V0",
    on="words",
    words=TABLE.entries,
    confidence=0.75,
    reason="The verb calls for another auxiliary.",
    wrong={
        "Are you like music ?": "Do you like music ?",
        "I been there twice .": "I have been there twice .",
    },
    right=["Are you like your father ?", "Where have you been ?"],
)
def auxiliary_in_frame(word: Token, lexicon: Lexicon) -> Outcome:
    return TABLE.mend(word)
