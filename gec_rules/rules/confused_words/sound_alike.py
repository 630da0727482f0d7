from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome
from gec_rules.rules.frames import FrameTable
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.sentence import Token

TABLE = FrameTable("sound-alikes.tsv")


@rule(
    "sound-alike",
    "Wci",
    on="words",
    words=TABLE.entries,
    confidence=0.8,
    reason="The words round it call for another word that sounds or looks alike.",
    wrong={
        "She is older then me .": "She is older than me .",
        "They lost there keys .": "They lost their keys .",
        "The dog wagged it 's tail .": "The dog wagged its tail .",
    },
    right=["We ate , and then we left .", "I left my keys there yesterday .", "The knot is loose ."],
)
def sound_alike(word: Token, lexicon: Lexicon) -> Outcome:
    return TABLE.mend(word)
