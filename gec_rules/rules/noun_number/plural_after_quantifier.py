from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.noun_number.conditions import counts_many, make_plural
from gec_rules.rules.surface import TIME_NOUNS
from gec_rules.syntax.phrases import NounPhrase


@rule(
    "plural-after-quantifier",
    "Nn",
    on="noun phrases",
    confidence=0.8,
    reason="A noun after a number above one, or after a word such as `many`, is plural.",
    wrong={
        "She has two cat .": "She has two cats .",
        "We visited several museum .": "We visited several museums .",
    },
    right=[
        "It was a two hour walk .",
        "There are a few train tickets left .",
        "Many a sailor has drowned here .",
        "The course covers both chemistry and biology .",
    ],
)
def plural_after_quantifier(phrase: NounPhrase, lexicon: Lexicon) -> Outcome:
    cue = counts_many(phrase)
    if phrase.is_plural or not cue or not phrase.head.is_common_noun:
        return None
    is_singular = phrase.is_indefinite or phrase.determiner.lower in ("each", "every", "this", "that")
    if (is_singular and cue.lower != "few") or cue.after.lower in ("a", "an"):
        return "the determiner is singular"
    if phrase.head.lower == "time" and phrase.head.head.lemma in ("have", "spend", "waste", "take", "need"):
        return "this is time that passes, which is not counted"
    if cue.after.lower == "-" or cue.before.lower in ("-", "number", "no.", "/", ":") or cue.before.is_name:
        return "the number is a label, or part of a compound"
    if cue is phrase.numeral and cue.after is not phrase.head and cue.after.lemma in lexicon["measure-nouns"]:
        return "the number counts a unit before the noun"
    if cue is phrase.numeral and cue.before.lower == "at" and phrase.head.lemma in TIME_NOUNS:
        return "the number may be a time of day"
    if cue.before.lower == "in" and cue.before.before.tag == "CD" or phrase.head.lower in ("fold", "clock"):
        return "the number is part of a ratio or a fixed phrase"
    if cue is phrase.numeral and len(phrase.head.text) < 3:
        return "the noun is an abbreviated unit"
    if phrase.head.label == "npadvmod" and phrase.head.head.label == "amod":
        return "a measure before an adjective stays singular"
    return make_plural(phrase, lexicon, cue)
