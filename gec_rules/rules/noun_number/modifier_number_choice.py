from gec_rules.rules.choices import Room, choice
from gec_rules.rules.declaration import Choice
from gec_rules.rules.fixes import Outcome, fix, to_plural, to_singular
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.noun_number.modifier_number_features import modifier_features
from gec_rules.rules.noun_number.modifier_number_wording import WORDING
from gec_rules.rules.noun_number.spoiling import modifier_errors
from gec_rules.syntax.phrases import NounPhrase, is_plural
from gec_rules.syntax.sentence import Token

CLASSES = ("singular", "plural")


def _fix(modifier: Token, option: int) -> Outcome:
    return fix(to_plural(modifier) if option else to_singular(modifier), context=[modifier.head])


@choice(
    "modifier-number-choice",
    "Nn",
    on="noun phrases",
    classes=CLASSES,
    features=modifier_features,
    wording=WORDING,
    room=Room(40_000),
    spoil=modifier_errors,
    reason="Before another noun, this one usually has the other number.",
    wrong={"We stopped at the trains station .": "We stopped at the train station ."},
    right=["The arms race went on for decades ."],
)
def modifier_number_choice(phrase: NounPhrase, lexicon: Lexicon) -> Choice | None:
    modifier = phrase.head.before
    if modifier.label == "compound" and modifier.is_common_noun and modifier.text.islower():
        return Choice(modifier, is_plural(modifier), (0, 1), modifier, _fix)
    return None
