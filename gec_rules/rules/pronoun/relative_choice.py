from random import Random

from gec_rules.rules.choices import Room, choice
from gec_rules.rules.confused_words.word_features import set_features
from gec_rules.rules.context import Context
from gec_rules.rules.declaration import Choice
from gec_rules.rules.fixes import Outcome, fix, replace
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.pronoun.relative_wording import WORDING
from gec_rules.rules.spoilers import Errors
from gec_rules.syntax.sentence import Token

CLASSES = ("who", "which", "that", "what", "how")


def _fix(word: Token, option: int) -> Outcome:
    reason = f"Here a clause usually opens with “{CLASSES[option]}”, not “{word.lower}”."
    if {word.lower, CLASSES[option]} in ({"that", "who"}, {"that", "which"}) and word.before.text != ",":
        return "without a comma, “that” and a relative pronoun are both right"
    return fix(replace(word, CLASSES[option]), context=[word.before, word.after], reason=reason)


def _features(word: Token, context: Context) -> list[str]:
    noun = word.before.before if word.before.text == "," else word.before
    return [
        *set_features("who", word, context),
        f"noun: {noun.lemma} _",
        f"noun's class: {context.word_class(noun)} _",
    ]


def _errors(word: Token, lexicon: Lexicon, random: Random) -> Errors:
    return (
        [(0.05, "Pron", [replace(word, random.choice(CLASSES[:4]))])]
        if word.lower in CLASSES and word.tag[0] == "W"
        else []
    )


@choice(
    "relative-choice",
    "Pron",
    on="words",
    words=CLASSES,
    classes=CLASSES,
    features=_features,
    wording=WORDING,
    room=Room(80_000),
    spoil=_errors,
    reason="Here a clause usually opens with another word.",
    wrong={"We met some people which live here .": "We met some people who live here ."},
    right=["This is the book that I lost ."],
)
def relative_choice(word: Token, lexicon: Lexicon) -> Choice | None:
    if not word.before or word.tag == "DT":
        return None
    return Choice(word, CLASSES.index(word.lower), tuple(range(len(CLASSES))), word, _fix)
