"""Missing hyphens."""

from gec_rules.morphology.wordlists import word_list, words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Change, Outcome, delete, fix, insert, rewrite
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.orthography.conditions import Phrases, is_hyphenated
from gec_rules.syntax.sentence import Token

TENS = words("twenty thirty forty fifty sixty seventy eighty ninety")
UNITS = words(
    "one two three four five six seven eight nine first third fourth fifth sixth seventh eighth ninth"
)
MEASURES = words("""
    minute hour day night week month year star page mile kilometre kilometer metre meter foot storey story
    bedroom room course dollar pound euro inch litre liter lane door step point
""")
MODIFIERS = Phrases(word_list("hyphenated"))
# Second parts that make an adjective of whatever adjective or noun is before them.
ENDINGS = words("minded hearted haired eyed tempered sighted mannered skinned sleeved natured willed witted")
# These do so only after certain words.
FIRST_PARTS = {
    "looking": words("good nice strange odd"),
    "working": words("hard"),
    "going": words("easy"),
    "consuming": words("time"),
    "friendly": words("user eco family child"),
    "speaking": words("english french spanish german"),
    "aged": words("middle"),
    "fashioned": words("old"),
    "handed": words("left right empty"),
}
KIN = words("mother father brother sister son daughter parent")


def _is_attributive(first: Token, last: Token) -> bool:
    """A noun follows, perhaps after an adjective, and belongs to the same phrase."""
    noun = last.after.after if last.after.tag == "JJ" else last.after
    return noun.is_common_noun and noun.label != "npadvmod" and not is_hyphenated(first, last)


def _hyphens(parts: list[Token]) -> list[Change]:
    """Learner corpora make a token of each hyphen. In plain text it is closed up."""
    return [insert("-", part, "HYPH") for part in parts[1:]]


def _hyphenated(parts: list[Token], why: str, confidence: float | None = None) -> Outcome:
    whole = "-".join(part.text for part in parts)
    return fix(*_hyphens(parts), context=parts, confidence=confidence, reason=f"`{whole}` {why}.")


@rule(
    "hyphen-in-number",
    "Orth",
    on="words",
    words=TENS,
    confidence=0.8,
    reason="Numbers from twenty-one to ninety-nine take a hyphen.",
    wrong={"She is twenty one .": "She is twenty - one ."},
    right=["I have twenty one - pound coins .", "We waited twenty minutes ."],
)
def hyphen_in_number(word: Token, lexicon: Lexicon) -> Outcome:
    unit = word.after
    if unit.lower not in UNITS or unit.after.text == "-":
        return None
    return _hyphenated([word, unit], "is one number, and takes a hyphen")


@rule(
    "hyphen-in-measure",
    "Orth",
    on="words",
    words=MEASURES | {"years"},
    confidence=0.8,
    reason="A number and its unit take a hyphen before a noun.",
    wrong={
        "He is a ten year old boy .": "He is a ten - year - old boy .",
        "It was a two hour walk .": "It was a two - hour walk .",
    },
    right=["The boy is ten years old .", "The baby is one year old .", "One day people will know ."],
)
def hyphen_in_measure(unit: Token, lexicon: Lexicon) -> Outcome:
    number = unit.before
    if number.tag != "CD" or not (number.text.isalpha() or number.text.isdigit()) or unit.text.istitle():
        return None
    parts = [number, unit, unit.after] if unit.after.lower in ("old", "olds", "long") else [number, unit]
    opener = number.before.before if number.before.is_adjective else number.before
    is_marked = opener.lower in ("a", "an", "the", "this") or opener.tag in ("PRP$", "POS")
    is_age = parts[-1].lower in ("old", "olds")
    if unit.lower == "years" and not (is_age and is_marked and _is_attributive(number, parts[-1])):
        return None
    if number.lower in ("one", "1") and opener.lower not in ("a", "an") and not (is_age and is_marked):
        return "the number may count the unit"
    if is_age and (is_marked or parts[-1].lower == "olds") and not is_hyphenated(number, parts[-1]):
        return _as_measure(parts, "is an age that names or describes someone")
    if (is_marked or is_age) and _is_attributive(number, parts[-1]):
        return _as_measure(
            parts, "describes the noun after it", None if is_age or number.text.isalpha() else 0.6
        )
    return "no noun follows"


def _as_measure(parts: list[Token], why: str, confidence: float | None = None) -> Outcome:
    number, unit, *rest = parts
    singular = unit.text.removesuffix("s")
    if number.text.isdigit():  # corpora keep `20-year` as one token
        changes = [rewrite(number, f"{number.text}-{singular}"), delete(unit), *_hyphens(parts[1:])]
    else:
        changes = [*_hyphens(parts), rewrite(unit, singular)]
    whole = "-".join([number.text, singular, *(word.text for word in rest)])
    return fix(
        *changes, context=parts, confidence=confidence, reason=f"`{whole}` {why}, so it is hyphenated."
    )


@rule(
    "hyphen-in-modifier",
    "Orth",
    on="words",
    words={*MODIFIERS.by_first, "well"},
    confidence=0.8,
    reason="Words that describe a noun together take a hyphen before it.",
    wrong={
        "She is a well known writer .": "She is a well - known writer .",
        "I have a part time job .": "I have a part - time job .",
    },
    right=[
        "The writer is well known .",
        "It pays in the long term .",
        "He knows as well trained people do .",
    ],
)
def hyphen_in_modifier(word: Token, lexicon: Lexicon) -> Outcome:
    after, before = word.after, word.before
    is_well = word.lower == "well" and (after.tag == "VBN" or after.lower.endswith(("ed", "known", "paid")))
    parts = [word, after] if is_well else MODIFIERS.at(word)
    if not parts or parts[-1].text.istitle():
        return None
    if not _is_attributive(word, parts[-1]) or before.lower == "as":
        return "no noun follows"
    is_opened = before.lower in ("a", "an", "many", "some", "very") or before.tag == "PRP$"
    is_sure = (is_opened and word.lower != "brand") or (is_well and before.lower == "the")
    return _hyphenated(parts, "describes the noun after it, so it is hyphenated", None if is_sure else 0.45)


@rule(
    "hyphen-in-compound",
    "Orth",
    on="words",
    words={*ENDINGS, *FIRST_PARTS, "self", "non", "ex", "law"},
    confidence=0.8,
    reason="This compound is always hyphenated.",
    wrong={
        "He is very open minded .": "He is very open - minded .",
        "She has self confidence .": "She has self - confidence .",
        "My mother in law came .": "My mother - in - law came .",
    },
    right=["It is hard working at night .", "Nobody minded .", "She has a degree in law ."],
)
def hyphen_in_compound(word: Token, lexicon: Lexicon) -> Outcome:
    before, after = word.before, word.after
    if word.lower == "law":
        is_kin = before.lower == "in" and before.before.lemma in KIN and after.lower != "school"
        parts = [before.before, before, word] if is_kin else []
    elif word.lower in ("self", "non", "ex"):
        parts = [word, after] if _is_prefix(word) else []
    else:
        parts = [before, word] if _ends_adjective(word) else []
    if not parts or is_hyphenated(parts[0], parts[-1]) or parts[-1].text.istitle():
        return None
    return _hyphenated(parts, "is a compound that is written with a hyphen")


def _is_prefix(word: Token) -> bool:
    """Not a noun, as in `his usual self today`."""
    before, after = word.before, word.after
    if not after.text.isalpha() or after.label == "npadvmod" or after.lower in ("back", "grata", "today"):
        return False
    may_be_noun = word.lower != "non" and (before.is_adjective or before.tag == "PRP$")
    return after.is_common_noun or (not may_be_noun and after.tag in ("JJ", "VBN", "VBG"))


def _ends_adjective(word: Token) -> bool:
    first, before, after = word.before, word.before.before, word.after
    if word.lower in ENDINGS:
        return first.tag in ("JJ", "VBN") or first.lower in ("open", "well", "like")
    if first.lower not in FIRST_PARTS[word.lower] or after.tag in ("DT", "PRP", "PRP$"):
        return False
    if word.lower not in ("looking", "working", "going", "speaking"):
        return True
    if after.is_common_noun:
        return before.lemma != "be"
    is_personal = before.lemma == "be" and before.before.lower != "it"
    return (is_personal or before.lower in ("very", "and", ",")) and (
        not after.is_word or after.lower == "and"
    )
