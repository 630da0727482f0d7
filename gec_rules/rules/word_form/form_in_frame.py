from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome
from gec_rules.rules.frames import FrameTable
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.sentence import Token

TABLE = FrameTable("word-forms.tsv")


@rule(
    "form-in-frame",
    "Wform",
    on="words",
    words=TABLE.entries,
    confidence=0.7,
    reason="The words round it call for a related word.",
    wrong={"He had a good live .": "He had a good life .", "Others people agree .": "Other people agree ."},
    right=["It was a live show .", "Others agree ."],
)
def form_in_frame(word: Token, lexicon: Lexicon) -> Outcome:
    return TABLE.mend(word)
