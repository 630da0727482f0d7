from gec_rules.morphology.sound import indefinite_article
from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, replace
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import LINKING_VERBS, quoted
from gec_rules.rules.word_order.moving import moved_back
from gec_rules.syntax.sentence import Token

COLOURS = words("red blue green yellow black white brown pink purple grey gray")
SIZES = words("big small large little long huge tiny")
OPINIONS = words("beautiful nice lovely wonderful pretty ugly")
QUALITIES = words(
    "interesting important expensive cheap modern comfortable delicious famous difficult new old good "
    "special different strange"
)
INDEFINITES = words("something anything nothing someone somebody somewhere")
AFTER_NOUN = Frames(
    "+have|+buy|+wear|+want|is|was|in|with|+drive|+see|+read a|an NN&!bit|lot|@time (very) _ "
    ".|^|,|!|and|with|yesterday|last",
    "+have +eye|hair _ .|^|,|and",
)


@rule(
    "adjective-place",
    "WO",
    on="words",
    words=COLOURS | SIZES | OPINIONS | QUALITIES,
    confidence=0.7,
    reason="Adjectives stand before their noun, with opinion and size before colour, but after `something`.",
    wrong={
        "She has a car red .": "She has a red car .",
        "He has a black big dog .": "He has a big black dog .",
    },
    right=["She painted a wall red .", "We saw something strange ."],
)
def adjective_place(word: Token, lexicon: Lexicon) -> Outcome:
    before, after = word.before, word.after
    if word.text[0].isupper() and before:
        return None
    if (
        word.lower in COLOURS
        and after.lower in SIZES | OPINIONS | {"new", "old"}
        and after.after.is_common_noun
    ):
        changes, reason = moved_back(word, after), f"{quoted(after)} stands before the colour."
        first, new_first = word, after
    elif (
        after.lower in INDEFINITES
        and before.is_verb
        and before.lemma not in LINKING_VERBS
        and word.lower not in ("little", "pretty")
    ):
        return fix(*moved_back(word, after), reason=f"An adjective stands after {quoted(after)}.")
    elif word in AFTER_NOUN:
        new_first = before if before.lower == "very" else word
        first = new_first.before
        if first.lemma in lexicon["measure-nouns"] or first.lower in words(
            "foot inch mile metre meter shade size little tad"
        ):
            return "the noun measures the adjective"
        changes, reason = moved_back(first, new_first, word), f"{quoted(word)} stands before its noun."
    else:
        return None
    if first.before.lower in ("a", "an"):
        return fix(replace(first.before, indefinite_article(new_first.text)), *changes, reason=reason)
    return fix(*changes, reason=reason)
