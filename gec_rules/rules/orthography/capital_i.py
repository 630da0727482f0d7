from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, rewrite
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.misfits import Misfit
from gec_rules.rules.orthography.conditions import QUOTATION_MARKS

BEFORE_LETTER = words("the a an letter variable index each every row column item element / = + < > [ \\")
AFTER_LETTER = words(") ] - / = + < > * : is e e. d th ii")


@rule(
    "capital-i",
    "Orth",
    on="spellings",
    confidence=0.95,
    reason="The pronoun `I` is always a capital.",
    wrong={"Tom and i are late .": "Tom and I are late .", "Now i 'm ready .": "Now I 'm ready ."},
    right=["See part ( i ) below .", "The letter i has a dot .", "Let i = 0 ."],
)
def capital_i(misfit: Misfit, lexicon: Lexicon) -> Outcome:
    word = misfit.head
    if word.text != "i":
        return None
    before, after = word.before, word.after
    is_marked_off = before.text in QUOTATION_MARKS and after.text in QUOTATION_MARKS
    is_numbering = after.text == "." and (not before or after.after.lower in ("e", "e."))
    if before.lower in BEFORE_LETTER or after.lower in AFTER_LETTER or is_marked_off or is_numbering:
        return "it is a letter or a numeral"
    return fix(rewrite(word, "I"))
