from gec_rules.morphology.sound import indefinite_articles
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, replace
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.sentence import Token


@rule(
    "a-or-an",
    "ArtOrDet",
    on="words",
    confidence=0.9,
    reason="`An` goes before a vowel sound, and `a` before any other.",
    wrong={
        "She ate a apple .": "She ate an apple .",
        "It is an useful tool .": "It is a useful tool .",
        "We waited a hour .": "We waited an hour .",
    },
    right=[
        "She accepted a NASA fellowship .",
        "Vitamin A is found in carrots .",
        "He sent me an mp3 .",
        "She earned an A on her exam .",
        "Both a and b are even .",
    ],
)
def a_or_an(word: Token, lexicon: Lexicon) -> Outcome:
    if word.lower not in ("a", "an"):
        return None
    following = word.after.after if word.after.lower in ('"', "``", "“", "‘", "'") else word.after
    allowed = indefinite_articles(following.text)
    if word.lower in allowed:
        return None
    if word.tag != "DT" or (word.text == "A" and word.before.is_word and not word.before.text.isupper()):
        return "`A` is a letter here"
    if (
        following.tag in ("CC", "IN", "TO", "MD", "VBZ", "VBP", "VBD", "DT", "PRP")
        or word.before.lower == "-"
    ):
        return "no noun phrase follows"
    return fix(replace(word, min(allowed)), relies_on=[following])
