"""What several noun-number rules ask."""

from gec_rules.morphology.wordlists import words
from gec_rules.rules.fixes import Outcome, fix, replace, to_plural
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.readings import unless_right
from gec_rules.syntax.phrases import NounPhrase
from gec_rules.syntax.sentence import NOTHING, Token

PLURAL_QUANTIFIERS = words("many several few fewer various numerous multiple")
SINGULAR_NUMERALS = words("1 0")
NUMERALS = words(
    "two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen "
    "seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety hundred "
    "thousand million billion dozen"
)
NUMBER_WORDS = words("hundred thousand million billion dozen percent cent quid grand stone")


def counts_many(phrase: NounPhrase) -> Token:
    """The quantifier or numeral that makes the phrase plural, if there is one."""
    if phrase.quantifier.lower in PLURAL_QUANTIFIERS:
        return phrase.quantifier
    numeral = phrase.numeral
    is_whole = numeral.lower.partition("-")[0] in NUMERALS or (
        numeral.lower.isdigit() and len(numeral.lower) < 4
    )
    return numeral if is_whole and numeral.lower not in SINGULAR_NUMERALS else NOTHING


def make_plural(phrase: NounPhrase, lexicon: Lexicon, cue: Token) -> Outcome:
    noun = phrase.head
    if not phrase.is_ordinary:
        return "the noun may be part of a name or a compound"
    if noun.lower in lexicon["mass-nouns"] or lexicon.noun(noun.lemma).is_mass:
        return "a mass noun has no plural"
    if noun.lower in lexicon["either-number"] or noun.lower in NUMBER_WORDS or noun.lower == "staff":
        return "this noun is the same in the plural"
    after = noun.after
    is_misread = after.tag == "VBZ" and after.label not in ("root", "conj", "ccomp", "advcl", "aux")
    if (
        (after.is_common_noun and after.label != "npadvmod")
        or is_misread
        or noun.child("conj").child("compound")
    ):
        return "the noun may modify a later one"
    if noun.lower.endswith("ing") and not lexicon.noun(noun.lemma).plural > 0.1:
        return "the word may be a verb"
    plural = to_plural(noun)
    loses_its_s = plural and plural.text.endswith("s") and after.lower == "'s" and after.tag == "POS"
    apostrophe = [replace(after, "'")] if loses_its_s else []
    named = f"{cue.text} of" if cue.after.lower == "of" else cue.text
    reason = f"`{named}` shows that more than one is meant, so `{noun.text}` is plural." if cue else None
    return unless_right(fix(plural, *apostrophe, relies_on=[cue], reason=reason), lexicon)
