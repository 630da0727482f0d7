from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.noun_number.conditions import make_plural
from gec_rules.syntax.phrases import NounPhrase

PICKERS = words("one two three each either neither several many few both")
AMOUNTS = words(
    "number variety pair couple series lot lots thousands hundreds millions dozens majority range plenty"
)


@rule(
    "plural-after-one-of",
    "Nn",
    on="noun phrases",
    confidence=0.7,
    reason="After `one of`, `a number of` and the like, the noun names a group and is plural.",
    wrong={
        "It is one of the oldest bridge in Europe .": "It is one of the oldest bridges in Europe .",
        "We met a lot of tourist there .": "We met a lot of tourists there .",
    },
    right=["She is one of the family .", "We had a lot of trouble .", "The mood was one of hope ."],
)
def plural_after_one_of(phrase: NounPhrase, lexicon: Lexicon) -> Outcome:
    of = phrase.head.head
    cue = of.before
    if phrase.is_plural or of.lower != "of" or not (cue.lower in PICKERS or cue.lower in AMOUNTS):
        return None
    if (
        cue.lower == "lot"
        and cue.before.lower not in ("a", "whole", "awful")
        and cue.before.tag in ("JJ", "DT", "PRP$")
    ):
        return "`lot` is no amount here"
    if cue.lower in AMOUNTS and phrase.head.lower in ("room", "opportunity", "cheer", "noise", "effort"):
        return "the noun has a sense in which it is not counted"
    if phrase.head.lower in lexicon["collective-nouns"]:
        return "a collective noun names a group already"
    if cue.lower in PICKERS and (not phrase.determiner or phrase.is_indefinite):
        return "with no definite determiner, this picks nothing from a group"
    if cue.lower in AMOUNTS and not (phrase.is_bare and lexicon.noun(phrase.head.lemma).bare < 0.15):
        return "an amount may be of a mass noun, or of one whole thing"
    return make_plural(phrase, lexicon, cue)
