from gec_rules.morphology.inflection import verb_tags
from gec_rules.rules.article.conditions import indefinite_plural_exception
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, to_singular
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.readings import unless_right
from gec_rules.syntax.agreement import Number, shown_number
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.phrases import NounPhrase


@rule(
    "singular-after-a",
    "Nn",
    on="noun phrases",
    confidence=0.55,
    reason="A noun after `a` or `an` is singular.",
    wrong={"He is a teachers .": "He is a teacher ."},
    right=[
        "We waited a few minutes .",
        "It is a means of escape .",
        "He opened a savings account yesterday .",
    ],
)
def singular_after_a(phrase: NounPhrase, lexicon: Lexicon) -> Outcome:
    if not phrase.is_indefinite or not phrase.is_plural:
        return None
    if exception := indefinite_plural_exception(phrase, lexicon):
        return exception
    head = phrase.head
    is_said_of_one = head.label == "attr" and shown_number(Clause(head.head).first_verb) is not Number.PLURAL
    if (
        head.lower in lexicon["plural-only"]
        or head.before.is_noun
        and "VBZ" in verb_tags(head.lower)
        and not is_said_of_one
    ):
        return "the word has no singular, or may be a verb"
    if not is_said_of_one and (phrase.adjectives or lexicon.noun(head.lemma).plural > 0.3):
        return "the plural is likelier than the article"
    return unless_right(fix(to_singular(head), relies_on=[phrase.determiner]), lexicon)
