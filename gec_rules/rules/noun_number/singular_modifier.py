from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, to_singular
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.phrases import NounPhrase


@rule(
    "singular-modifier",
    "Nn",
    on="noun phrases",
    confidence=0.45,
    reason="A noun that describes another noun is singular.",
    wrong={"She works in a cars factory .": "She works in a car factory ."},
    right=["He opened a savings account yesterday .", "The sports centre is closed ."],
)
def singular_modifier(phrase: NounPhrase, lexicon: Lexicon) -> Outcome:
    modifier = phrase.head.before
    if not (modifier.tag == "NNS" and modifier.label == "compound" and phrase.is_ordinary):
        return None
    if any(modifier.lower in lexicon[name] for name in ("plural-modifiers", "plural-only", "either-number")):
        return "this noun stays plural before another"
    if not modifier.text.islower() or any(word.label != "nummod" for word in modifier.children):
        return "the modifier is a name or a phrase of its own"
    if not phrase.is_indefinite or phrase.is_plural:
        return "without `a`, the plural may be a possessive that lacks its apostrophe"
    return fix(
        to_singular(modifier),
        relies_on=[phrase.determiner],
        context=[phrase.head],
        confidence=0.45 if phrase.adjectives else 0.7,
    )
