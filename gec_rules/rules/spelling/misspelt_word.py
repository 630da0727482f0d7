from gec_rules.morphology.spellings import LONGEST_WORD
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Fix, Outcome
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.misfits import Misfit
from gec_rules.rules.spelling.conditions import respell
from gec_rules.rules.spelling.missing_apostrophe import contraction
from gec_rules.rules.spelling.ranking import ranked
from gec_rules.rules.spelling.regularised_forms import PLURALS, irregular_verb
from gec_rules.syntax.sentence import Token

LEAST_CHANCE, MOST_CHANCE, MOST_FIXES = 0.03, 0.97, 4
USUAL_LOG_COUNT = 4.0
CODE_MARKS = frozenset("_/\\=<>{}[]@#$*+|~^`")


def spelling_exception(word: Token, lexicon: Lexicon) -> str | None:
    text, lower, spellings = word.text, word.lower, lexicon.spellings
    if not (text.isascii() and text.isalpha()) or not 1 < len(text) <= LONGEST_WORD:
        return "only words of plain letters are checked"
    if not text[1:].islower() or (text != lower and word.before.is_word):
        return "its capitals show a name or an abbreviation"
    if text != lower and (
        word.after.text.istitle() and word.after.text != "I" or spellings.has_exactly(text)
    ):
        return "it may be a name"
    if lower.capitalize() in spellings.common or lower.upper() in spellings.common:
        return "with a capital, it is a word"
    if {word.before.text, word.after.text} & CODE_MARKS or word.before.text == "-":
        return "the marks beside it show code or part of a word"
    if lexicon.ngrams.log_count(lower) > USUAL_LOG_COUNT:
        return "edited text uses this word"
    is_mass_plural = lower[-1] == "s" and any(
        lower[:-1] in lexicon[name] for name in ("mass-nouns", "uncountable")
    )
    if contraction(word) or lower in PLURALS or is_mass_plural or irregular_verb(lower, lexicon):
        return "another rule knows this form"
    return None


@rule(
    "misspelt-word",
    "Spell",
    on="spellings",
    reason="This is not a word; the likeliest one that is spelt nearly so fits here.",
    confidence=0.8,
    wrong={
        "The hotel was realy expensive .": "The hotel was really expensive .",
        "It rained , so infact we stayed in .": "It rained , so in fact we stayed in .",
    },
    right=["We met Przemek in Gdansk .", "The colour of the center was gray ."],
)
def misspelt_word(misfit: Misfit, lexicon: Lexicon) -> Outcome:
    word = misfit.head
    if lexicon.spellings.is_common(word.text):
        return None
    if exception := spelling_exception(word, lexicon):
        return exception
    fixes = [
        Fix(
            (respell(misfit, text)._replace(error_type="Orth" if " " in text else None),),
            confidence=round(min(chance, MOST_CHANCE), 3),
            reason=f"“{text}” is two words."
            if " " in text
            else f"“{word.text}” is not a word; “{text}” fits here.",
        )
        for text, chance in ranked(misfit, lexicon)[:MOST_FIXES]
        if chance >= LEAST_CHANCE
    ]
    return fixes[0]._replace(rivals=tuple(fixes[1:])) if fixes else "no known word is near enough"
