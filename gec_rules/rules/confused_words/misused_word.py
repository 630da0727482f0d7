from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome
from gec_rules.rules.frames import FrameTable
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.sentence import Token

TABLE = FrameTable("misused-words.tsv")


@rule(
    "misused-word",
    "Wci",
    on="words",
    words=TABLE.entries,
    confidence=0.7,
    reason="The words round it call for another word of a near meaning.",
    wrong={
        "Can you borrow me a pen ?": "Can you lend me a pen ?",
        "It was so a good film .": "It was such a good film .",
    },
    right=["Can I borrow your pen ?", "The film was so good ."],
)
def misused_word(word: Token, lexicon: Lexicon) -> Outcome:
    return TABLE.mend(word)
