from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, delete, fix, replace
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.surface import next_noun
from gec_rules.syntax.phrases import is_plural
from gec_rules.syntax.sentence import Token


@rule(
    "a-other",
    "ArtOrDet",
    on="words",
    words="other another",
    confidence=0.95,
    reason="`An` and `other` are written as one word, `another`, which takes no further article.",
    wrong={
        "We need an other chair .": "We need another chair .",
        "It is a another story .": "It is another story .",
    },
    right=["It has an other-worldly look .", "We need the other chair ."],
)
def a_other(word: Token, lexicon: Lexicon) -> Outcome:
    article = word.before
    if (
        article.lower not in ("a", "an")
        or word.after.lower in ("-", "than")
        or (article.text == "A" and article.before)
    ):
        return None
    if word.lower == "another" or is_plural(next_noun(word.after)):
        return fix(delete(article), context=[word])
    return fix(replace(article, "another"), delete(word))
