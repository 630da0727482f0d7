from gec_rules.morphology.families import can_be, degree_of, degrees_of
from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, insert, replace
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import DEGREES, backwards
from gec_rules.syntax.sentence import Token

ALREADY_COMPARED = words("more less rather other else different fewer no better worse sooner")
AMONG_ALL = Frames(
    "the _ (NN) NN in|of the|my|our world|life|school|team|group|class|country|city|town|family|year",
    "the _ (NN) NN|NNS (that) @subject (have|'ve|has|had) ever",
    "the _ (NN) of all",
)


def _compared(word: Token, plain: str, degree: int, reason: str, context: Token) -> Outcome:
    if degrees := degrees_of(plain):
        change = replace(word, degrees[degree - 1], ("JJR", "JJS")[degree - 1])
    else:
        change = insert(("more", "most")[degree - 1], word, "RB")
    return fix(change, context=[context], reason=reason)


def _before_than(than: Token) -> Outcome:
    word = than.before
    plain, degree = degree_of(word.lower)
    is_gradable = word.is_adjective or (word.is_adverb and word.lower in words("fast hard early well"))
    if degree == 1 or not is_gradable:
        return None
    reason = "`than` follows a comparative."
    if word.before.lower == "most" and word.before.before.lower != "the":
        return fix(replace(word.before, "more"), context=[than], reason=reason)
    earlier = [word, *backwards(word)]
    if any(
        own.lower in ALREADY_COMPARED or own.tag in ("JJR", "RBR") or degree_of(own.lower)[1] == 1
        for own in earlier
    ):
        return "an earlier word makes the comparison"
    if (
        word.before.lower in DEGREES | {"as", "the"}
        or plain in words("own worth much little many same superior inferior")
        or not can_be(plain, "adj")
    ):
        return None
    return _compared(word, plain, 1, reason, than)


@rule(
    "degree-of-comparison",
    "Wform",
    on="words",
    words="than as the",
    confidence=0.7,
    reason="`than` takes a comparative, `as ... as` a plain adjective, and the best of all a superlative.",
    wrong={
        "My sister is tall than me .": "My sister is taller than me .",
        "He is as older as you .": "He is as old as you .",
        "It was the better day of my life .": "It was the best day of my life .",
    },
    right=["I would rather be happy than rich .", "She is the taller of the two ."],
)
def degree_of_comparison(marker: Token, lexicon: Lexicon) -> Outcome:
    if marker.lower == "than":
        return _before_than(marker)
    word = marker.after
    if word.tag not in ("JJR", "RBR"):
        return None
    plain, degree = degree_of(word.lower)
    if degree != 1 or word.lower in words("less further later latter former elder lower upper"):
        return None
    if marker.lower == "as" and word.after.lower == "as" and word.lower != "more":
        return fix(
            replace(word, plain, "JJ"), context=[marker], reason="`as ... as` takes the plain adjective."
        )
    reason = "The first among all takes the superlative."
    if word.lower == "more":
        is_of_all = (
            marker.lower == "the"
            and word.after.is_adjective
            and AMONG_ALL.hold(word, word.after)
            and marker.before.lower != "of"
        )
        return fix(replace(word, "most"), context=[marker], reason=reason) if is_of_all else None
    if (
        word in AMONG_ALL
        and not (marker.before.lower == "of" and word.lower not in ("better", "worse", "bigger"))
        and word.after.lower not in ("part", "half")
    ):
        return _compared(word, plain, 2, reason, marker)
    return None
