from gec_rules.morphology.dictionary import is_known
from gec_rules.morphology.sound import indefinite_articles
from gec_rules.rules.article.conditions import indefinite_plural_exception
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, replace
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.phrases import NounPhrase
from gec_rules.syntax.sentence import Token


@rule(
    "a-or-an",
    "ArtOrDet",
    on="words",
    words="a an",
    confidence=0.95,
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
    following = word.after.after if word.after.lower in ('"', "``", "“", "‘", "'") else word.after
    allowed = indefinite_articles(following.text)
    if word.lower in allowed:
        return None
    if following.tag == "ADD":
        return "we cannot tell how code, maths or an address is said"
    if word.tag != "DT" or (word.text == "A" and word.before.is_word and not word.before.text.isupper()):
        return "`A` is a letter here"
    if (
        following.tag in ("CC", "IN", "TO", "MD", "VBZ", "VBP", "VBD", "DT", "PRP")
        or word.before.lower == "-"
    ):
        return "no noun phrase follows"
    if word.text == "A" and following.text.istitle() and following.after.is_noun:
        return "`A` may be part of a name"
    if following.lower == "other":
        return "`a other` is written `another`"
    if word.head.is_common_noun and word.label == "det" and _takes_no_article(NounPhrase(word.head), lexicon):
        return "neither `a` nor `an` goes with this noun"
    article, sound = min(allowed), "a vowel" if "an" in allowed else "a consonant"
    is_sure = is_known(following.lower) or following.lower[:1].isdigit() or following.text.isupper()
    return fix(
        replace(word, article),
        relies_on=[following],
        confidence=None if is_sure else 0.7,
        reason=f"`{following.text}` starts with {sound} sound, so it takes `{article}`.",
    )


def _takes_no_article(phrase: NounPhrase, lexicon: Lexicon) -> bool:
    if phrase.is_plural:
        return not indefinite_plural_exception(phrase, lexicon)
    return not phrase.modifiers and not phrase.of_object and phrase.head.lower in lexicon["mass-nouns"]
