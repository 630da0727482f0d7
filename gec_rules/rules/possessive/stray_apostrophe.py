from gec_rules.morphology.inflection import plural_of
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, delete, fix, replace
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import backwards, quoted
from gec_rules.syntax.phrases import is_plural
from gec_rules.syntax.sentence import Token

COUNTED = Frames(
    "CD|many|several|some|these|those|few|both&!one (JJ) NN _ $|IN|and|are|were|have|to",
    "lot|lots of (JJ) NN _ $|IN|are|were",
)
SUBJECT = Frames("NN _ are|were|have !NN*", "^ @owner @person _ live|work|like|love|want|go IN|to|@article")
PRONOUN = Frames("your|her|our|their _")


@rule(
    "stray-apostrophe",
    "Npos",
    on="words",
    words="'s",
    confidence=0.75,
    reason="A plural takes no apostrophe, and nor does a possessive pronoun.",
    wrong={"I bought two apple 's .": "I bought two apples .", "The bag is her 's .": "The bag is hers ."},
    right=["I bought my sister 's apples .", "We met at the doctor 's ."],
)
def stray_apostrophe(mark: Token, lexicon: Lexicon) -> Outcome:
    word = mark.before
    if mark in PRONOUN:
        is_before_noun = mark.after.is_noun or mark.after.is_adjective
        return fix(replace(word, word.lower if is_before_noun else f"{word.lower}s"), delete(mark))
    is_compared = any(own.tag == "POS" or own.lower in ("mine", "yours", "but") for own in backwards(word))
    if (
        len(word.text) < 3
        or is_plural(word)
        or not (mark in COUNTED or (mark in SUBJECT and not is_compared))
    ):
        return None
    reason = f"The plural of {quoted(word)} takes no apostrophe."
    return fix(replace(word, plural_of(word.lower), "NNS"), delete(mark), reason=reason)
