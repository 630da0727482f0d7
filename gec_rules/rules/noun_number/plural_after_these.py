from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.noun_number.conditions import make_plural
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.phrases import NounPhrase


@rule(
    "plural-after-these",
    "Nn",
    on="noun phrases",
    confidence=0.6,
    reason="A noun after `these` or `those` is plural.",
    wrong={"I have read these book .": "I have read these books ."},
    right=["These train tickets cost too much .", "Those who wait will see ."],
)
def plural_after_these(phrase: NounPhrase, lexicon: Lexicon) -> Outcome:
    if phrase.is_plural or phrase.determiner.lower not in ("these", "those"):
        return None
    if any(word.tag in ("NNS", "CC") for word in phrase.determiner.until(phrase.head)):
        return "the determiner may belong to an earlier word"
    if phrase.head.label == "nsubj" and Clause(phrase.head.head).first_verb.tag == "VBZ":
        return "the verb is singular too, so the determiner is at fault"
    return make_plural(phrase, lexicon, phrase.determiner)
