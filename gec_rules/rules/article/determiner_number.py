from gec_rules.morphology.inflection import verb_tags
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, replace
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.readings import unless_right
from gec_rules.rules.word_classes import onwards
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
    inner = list(word.after.until(noun))
    if any(own.tag in ("CC", "NNS", ",", "IN") for own in inner) or noun.lower in ("lots", "minutes"):
        return "the word may belong to another"
    if phrase.is_plural:
        if noun.before.tag == "NN" and "VBZ" in verb_tags(noun.lower) and noun.after.lower == "of":
            return "the word may be a verb"
        may_open_clause = word.before.tag != "IN" and (
            word.before.is_noun or any(own.is_verb or own.tag == "MD" for own in onwards(noun))
        )
        if (word.lower == "that" and may_open_clause) or (word.lower == "much" and word.after is not noun):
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
    return unless_right(
        fix(
            replace(word, table[word.lower]),
            relies_on=[noun],
            reason=f"`{word.text}` does not agree in number with `{noun.text}`.",
        ),
        lexicon,
    )
