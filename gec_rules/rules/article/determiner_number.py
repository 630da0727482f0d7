from gec_rules.morphology.inflection import verb_tags
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, replace
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.phrases import NounPhrase

TO_SINGULAR = {"these": "this", "those": "that", "many": "much", "few": "little", "fewer": "less"}
TO_PLURAL = {"this": "these", "that": "those", "much": "many", "another": "other"}


@rule(
    "determiner-number",
    "ArtOrDet",
    on="noun phrases",
    confidence=0.58,
    reason="A word such as `this`, `these`, `much` or `another` agrees in number with its noun.",
    wrong={
        "I like this shoes .": "I like these shoes .",
        "I met another people .": "I met other people .",
        "We have many homework .": "We have much homework .",
    },
    right=["I know that dogs bark .", "This series is long ."],
)
def determiner_number(phrase: NounPhrase, lexicon: Lexicon) -> Outcome:
    noun, word = phrase.head, phrase.quantifier or phrase.determiner
    table = TO_PLURAL if phrase.is_plural else TO_SINGULAR
    if word.lower not in table or not phrase.is_ordinary:
        return None
    if noun.lower in lexicon["either-number"] or noun.after.is_noun or noun.child("conj"):
        return "the noun's number is not clear"
    if phrase.is_plural:
        if (
            word.lower == "that"
            and word.before.tag != "IN"
            or (word.lower == "much" and word.after is not noun)
        ):
            return "the word may not be a determiner"
        if word.lower == "another" and (phrase.numeral or noun.after.tag == "POS"):
            return "a number of things is taken as one unit"
        if "VBZ" in verb_tags(noun.lower) and noun.label not in ("pobj", "dobj", "nsubj"):
            return "the word may be a verb"
    elif (
        word is phrase.quantifier
        and noun.lower not in lexicon["mass-nouns"]
        and not lexicon.noun(noun.lemma).is_mass
    ):
        return "the noun can be counted"
    return fix(replace(word, table[word.lower]), relies_on=[noun])
