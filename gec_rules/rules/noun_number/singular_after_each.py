from gec_rules.morphology.inflection import verb_tags
from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, to_singular
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.readings import unless_right
from gec_rules.syntax.phrases import NounPhrase

SINGULAR_DETERMINERS = words("each every another")


@rule(
    "singular-after-each",
    "Nn",
    on="noun phrases",
    confidence=0.7,
    reason="A noun after `each`, `every`, `another` or `one` is singular.",
    wrong={"Every students needs a desk .": "Every student needs a desk ."},
    right=[
        "The bus comes every ten minutes .",
        "Another building collapsed during the night .",
        "The twins sat together , with one reading to the other .",
    ],
)
def singular_after_each(phrase: NounPhrase, lexicon: Lexicon) -> Outcome:
    is_one = phrase.numeral.lower == "one" and not phrase.numeral.children
    cue = phrase.numeral if is_one else phrase.determiner
    if not (phrase.is_plural and phrase.is_ordinary and (is_one or cue.lower in SINGULAR_DETERMINERS)):
        return None
    if cue.lower == "each" and (
        cue.before.lower in ("have", "are", "were", "we", "they") and cue.after.is_verb
    ):
        return "`each` may belong to the subject"
    if phrase.quantifier or (phrase.numeral and not is_one):
        return "a number of things is taken as one unit"
    if phrase.head.lower in lexicon["either-number"] or cue.after.lower in ("other", "others"):
        return "the word is not a plain plural"
    if (
        phrase.head.before.lower in ("day", "year", "time", "week", "morning", "night")
        or cue.lower == "another"
        and not phrase.modifiers
        and phrase.head.label == "nsubj"
    ):
        return "the determiner may belong to another word"
    if (
        cue.lower != "every"
        and "VBZ" in verb_tags(phrase.head.lower)
        and phrase.head.label not in ("pobj", "dobj")
    ):
        return "the word may be a verb"
    if cue.lower == "another" and (
        phrase.head.lower == "people" or lexicon.noun(phrase.head.lemma).plural > 0.35
    ):
        return "`another` is more likely to stand for `other`"
    return unless_right(fix(to_singular(phrase.head), relies_on=[cue]), lexicon)
