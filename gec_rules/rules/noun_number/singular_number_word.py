from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, delete, fix, replace
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.sentence import Token

NUMBERS = ("hundreds", "thousands", "millions", "billions", "dozens")
UNITS = ("years", "months", "weeks", "days", "hours", "minutes", "stars", "miles", "pages")
COUNTED = Frames("CD&!one _", "several|few _ NNS")
BEFORE_NOUN = Frames(
    "a|an CD (-) _ (-) old (JJ) NN",
    "@owner|the CD - _ - old NN|NNS",
    "a|an CD (-) _ NN&!@time",
)


@rule(
    "singular-number-word",
    "Nn",
    on="words",
    words=NUMBERS + UNITS,
    confidence=0.88,
    reason="`Hundred` and the like stay singular after a number, and so does a measure before a noun.",
    wrong={
        "It costs two hundreds euros .": "It costs two hundred euros .",
        "They have a five years old son .": "They have a five-year-old son .",
    },
    right=["Hundreds of people came .", "Their son is five years old .", "It is a ten minutes ' walk ."],
)
def singular_number_word(word: Token, lexicon: Lexicon) -> Outcome:
    singular = replace(word, word.lower[:-1], "NN")
    if word.lower in UNITS:
        return _measure(word) if word in BEFORE_NOUN else None
    if word not in COUNTED or (len(word.before.text) == 4 and word.before.text.isdigit()):
        return None
    needless_of = [delete(word.after)] if word.after.lower == "of" and word.after.after.is_noun else []
    reason = f"After `{word.before.text}`, `{word.text}` has no -s."
    return fix(singular, *needless_of, context=[word.before], reason=reason)


def _measure(unit: Token) -> Outcome:
    reason, singular = f"Before a noun, the measure `{unit.text}` is singular.", unit.lower[:-1]
    if "-" in (unit.before.lower, unit.after.lower):
        return fix(replace(unit, singular, "NN"), confidence=0.8, reason=reason)
    old = [unit.after] if unit.after.lower == "old" else []
    joined = "-".join([unit.before.lower, singular, *(word.lower for word in old)])
    return fix(replace(unit.before, joined, "JJ"), *map(delete, [unit, *old]), confidence=0.8, reason=reason)
