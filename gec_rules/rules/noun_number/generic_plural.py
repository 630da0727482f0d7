from gec_rules.morphology.wordlists import words
from gec_rules.rules.article.conditions import bare_noun_exception
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Fix, Outcome
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.noun_number.conditions import make_plural
from gec_rules.syntax.agreement import Number, shown_number
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.phrases import NounPhrase
from gec_rules.syntax.sentence import NOTHING

GENERAL_WORDS = words("other different certain such some all most more")


@rule(
    "generic-plural",
    "Nn",
    on="noun phrases",
    confidence=0.55,
    reason="A countable noun that stands for things in general, with no article, is plural.",
    wrong={
        "We should learn from other country .": "We should learn from other countries .",
        "I think that computer are useful .": "I think that computers are useful .",
    },
    right=["We need more time .", "She went by train .", "Some fool left the gate open ."],
)
def generic_plural(phrase: NounPhrase, lexicon: Lexicon) -> Outcome:
    noun = phrase.head
    if (
        phrase.is_plural
        or phrase.numeral
        or phrase.determiner.lower not in ("", "some")
        or not noun.is_common_noun
    ):
        return None
    if noun.before.lower == "," == noun.after.lower:
        return "the noun may address someone"
    use = lexicon.noun(noun.lemma)
    if not use.is_count:
        return None
    verb = Clause(noun.head).first_verb if noun.label == "nsubj" and not noun.child("conj") else NOTHING
    general = next(
        (word for word in noun.children if word.lower in GENERAL_WORDS and word.index < noun.index), NOTHING
    )
    if not verb and noun.head.lower == "of" and noun.head.before.lower in ("kinds", "types", "sorts"):
        return _unsure(make_plural(phrase, lexicon, noun.head.before), 0.45)  # `types of ship` is right too
    if verb and shown_number(verb) is Number.SINGULAR:
        return "the verb is singular"
    if phrase.determiner:
        if use.plural <= 0.4 or noun.label in ("nsubj", "root"):
            return None
        return _unsure(make_plural(phrase, lexicon, phrase.determiner), 0.45)  # `some fool` is right too
    if exception := bare_noun_exception(phrase, lexicon):
        return exception
    if (
        general
        and general.lower not in ("such", "most", "more", "some")
        or shown_number(verb) is Number.PLURAL
    ):
        return make_plural(phrase, lexicon, general or verb)
    if use.plural < 0.55 or noun.label == "attr" or phrase.quantifier:
        return "nothing shows that more than one is meant"
    return _unsure(make_plural(phrase, lexicon, NOTHING), 0.3)


def _unsure(outcome: Outcome, confidence: float) -> Outcome:
    return outcome._replace(confidence=confidence) if isinstance(outcome, Fix) else outcome
