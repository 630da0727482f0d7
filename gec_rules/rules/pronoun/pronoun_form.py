from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome
from gec_rules.rules.frames import FrameTable
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.sentence import Token

TABLE = FrameTable("pronoun-forms.tsv")


@rule(
    "pronoun-form",
    "Pron",
    on="words",
    words=TABLE.entries,
    confidence=0.75,
    reason="The place calls for another form of the pronoun.",
    wrong={
        "Thank you for you letter .": "Thank you for your letter .",
        "He is a friend of me .": "He is a friend of mine .",
    },
    right=["I will give you money .", "It is a picture of me ."],
)
def pronoun_form(word: Token, lexicon: Lexicon) -> Outcome:
    return TABLE.mend(word)
