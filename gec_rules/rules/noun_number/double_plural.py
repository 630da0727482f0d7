from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, replace
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.sentence import Token

PERSONS = Frames("^|many|some|most|young|old|rich|poor|CD|more|few _ !of|POS|'", "lot|lots of _ !of|POS|'")


@rule(
    "double-plural",
    "Nn",
    on="words",
    words="peoples",
    confidence=0.8,
    reason="`People` is plural already; `peoples` are nations.",
    wrong={"A lot of peoples came .": "A lot of people came ."},
    right=["The peoples of Europe voted .", "They study indigenous peoples ."],
)
def double_plural(word: Token, lexicon: Lexicon) -> Outcome:
    return fix(replace(word, "people"), context=[word.before]) if word in PERSONS else "nations may be meant"
