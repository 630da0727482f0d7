from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, add_article, fix, replace
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.readings import unless_right
from gec_rules.syntax.phrases import POSSESSIVES, NounPhrase

RANKS = words("same first second third only")
ADVERBIAL_NOUNS = words(
    "place prize class grade hand aid year person degree half quarter base floor language gear lady"
)


@rule(
    "the-with-superlative",
    "ArtOrDet",
    on="noun phrases",
    confidence=0.65,
    reason="A superlative, an ordinal or `same` picks out one thing, and takes `the`.",
    wrong={
        "It is tallest building in town .": "It is the tallest building in town .",
        "We go to same school .": "We go to the same school .",
        "It was a best day of my life .": "It was the best day of my life .",
    },
    right=[
        "Most people agree .",
        "Aid went to the villages hardest hit by the storm .",
        "Swimming is her single greatest pleasure .",
        "She won first prize .",
        "They are best friends .",
    ],
)
def the_with_superlative(phrase: NounPhrase, lexicon: Lexicon) -> Outcome:
    first, noun = phrase.first, phrase.head
    is_superlative = (
        first.tag == "JJS" and first.lower.endswith("st") and first.lower not in ("most", "least")
    ) or (first.lower == "most" and first.label == "advmod")
    if first is noun or not (is_superlative or first.lower in RANKS) or not phrase.is_ordinary:
        return None
    if (
        first.after.lower == "-"
        or first.before.lower in POSSESSIVES
        or first.before.lower == "'"
        or first.before.tag == "TO"
        or first.is_adverb
        and first.lower != "most"
    ):
        return "the word is part of a compound, or has a determiner"
    if phrase.determiner and not phrase.is_indefinite:
        return None
    if first.lower == "best" and noun.lemma.endswith(
        ("friend", "wish", "regard", "practice", "seller", "man", "mate")
    ):
        return "this is a fixed phrase"
    if first.lower in ("first", "second", "third") and (
        phrase.is_plural or first.text.istitle() and first.before
    ):
        return "an ordinal may classify, as in `third parties`"
    is_uncounted = phrase.is_plural or lexicon.noun(noun.lemma).bare > 0.25
    if first.lower == "only" or (first.lower == "most" and (is_uncounted or phrase.is_indefinite)):
        return "the word may be an adverb or a quantifier"
    if (
        not is_superlative
        and first.lower != "same"
        and (phrase.is_indefinite or noun.lemma in ADVERBIAL_NOUNS or len(phrase.modifiers) > 1)
    ):
        return "an ordinal may classify, as in `first prize` or `a second chance`"
    if phrase.is_indefinite:
        return fix(replace(phrase.determiner, "the"), context=[first])
    if (
        not phrase.has_room_for_article
        or noun.label in ("conj", "npadvmod", "appos", "dep", "root")
        or first.before.lower == "at"
        and first.lower == "first"
    ):
        return "the phrase may share a determiner, or need none"
    return unless_right(fix(add_article(phrase, "the"), context=[first]), lexicon)
