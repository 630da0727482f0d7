from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, replace
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import TIMES, in_question, quoted
from gec_rules.syntax.phrases import is_plural
from gec_rules.syntax.sentence import NOTHING, Token

FOR_PLURALS = {"much": "many", "less": "fewer", "little": "few", "amount": "number"}
FOR_MASSES = {"many": "much", "few": "little", "fewer": "less", "number": "amount"}
MASSES = words(
    "water food milk sugar salt coffee tea bread rice snow rain energy meat sleep juice butter oil cheese"
)
# After `many`, these have more often lost their plural.
ALSO_COUNTED = words("time work noise space experience")
UNCOUNTED_PLURALS = words("thanks pains nuts news means data politics media")
MEASURING = Frames("+have|+spend|+need|too|very _", "how _ time do|does|did|is|will")
NOT_SMALL = Frames("very|too _ !@person", "a _")
CONFIDENCES = {"less": 0.6, "amount": 0.48}


def _measured(word: Token) -> Token:
    """The noun that the word measures, if only plain adjectives stand between them."""
    noun = word.after
    if word.lower in ("amount", "number"):
        noun = noun.after if noun.lower == "of" else NOTHING
    while word.lower not in ("less", "little") and (noun.tag == "JJ" or noun.lower == "more"):
        noun = noun.after
    is_modifier = (noun.after.is_common_noun and noun.after.lemma not in TIMES) or noun.after.lower in (
        "-",
        "'s",
    )
    return noun if noun.is_common_noun and not is_modifier else NOTHING


def _exception(word: Token, noun: Token, lexicon: Lexicon) -> str | None:
    if word.lower == "little" and word not in NOT_SMALL:
        return "`little` may mean small"
    is_reported = noun.label == "nsubj" and noun.head.lemma not in ("be", "come") and not in_question(noun)
    if is_reported and word.before.lower in ("how", "very"):
        return "the word may be an adverb"
    if word.lower == "less" and (
        word.before.lower in ("much", "or") or noun.lemma in lexicon["measure-nouns"]
    ):
        return "an amount takes `less`"
    return None


@rule(
    "quantity-word",
    "Wci",
    on="words",
    words=[*FOR_PLURALS, *FOR_MASSES],
    confidence=0.7,
    reason="`many`, `few` and `fewer` count things; `much`, `little` and `less` measure what is not counted.",
    wrong={
        "He has too much books .": "He has too many books .",
        "We do not have many money .": "We do not have much money .",
    },
    right=["I know how much books cost .", "Little children need sleep .", "It is much better ."],
)
def quantity_word(word: Token, lexicon: Lexicon) -> Outcome:
    noun = _measured(word)
    if word.lower in FOR_MASSES:
        is_mass = noun.lower in lexicon["mass-nouns"] or noun.lower in MASSES
        if not (is_mass or (noun.lower in ALSO_COUNTED and word in MEASURING)):
            return None
        reason = f"{quoted(noun)} is not counted, so it takes `{FOR_MASSES[word.lower]}`."
        return fix(replace(word, FOR_MASSES[word.lower]), relies_on=[noun], reason=reason)
    if (
        not (noun and is_plural(noun))
        or noun.lemma in lexicon["mass-nouns"]
        or noun.lower in UNCOUNTED_PLURALS
    ):
        return None
    if exception := _exception(word, noun, lexicon):
        return exception
    article = [replace(word.before, "a")] if word.before.lower == "an" else []
    reason = f"{quoted(noun)} can be counted, so it takes `{FOR_PLURALS[word.lower]}`."
    change = replace(word, FOR_PLURALS[word.lower])
    return fix(*article, change, relies_on=[noun], reason=reason, confidence=CONFIDENCES.get(word.lower))
