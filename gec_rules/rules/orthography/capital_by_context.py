"""Names that are also common words, so that only their neighbours show that they need a capital."""

from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.orthography.conditions import LEAST_SHARE, capitalised, given_capital, is_hyphenated
from gec_rules.syntax.sentence import Token

MONTHS = words("may march august")
COUNTRIES = words("china turkey chile japan wales")
LANGUAGES = words("polish french welsh")
NAMES = words(
    "john tom mike maria harry sally jack bob ben ken ted tony terry jimmy jenny oxford geneva manila"
)
BEFORE_DATE = words("in since until till by from of during before after last next early late mid")
BEFORE_COUNTRY = words("in to from visit across throughout")
OF_A_COUNTRY = words("capital north south east west part city people population history map president coast")
BEFORE_LANGUAGE = words("speak learn study teach understand in into be")
OF_A_PEOPLE = words("people language food culture history friend city town family government")
AFTER_FRENCH = words("fry toast door window horn bean press")


def _is_listed_with_name(word: Token, lexicon: Lexicon) -> bool:
    earlier = word.before.before.lower
    return word.before.lower in ("and", "or", ",", "to") and (
        earlier in lexicon["capitalised"] or earlier in MONTHS
    )


def _is_month(word: Token, lexicon: Lexicon) -> bool:
    before, after = word.before, word.after
    following = after.after if after.is_adverb else after
    if word.lower == "may" and (following.tag in ("VB", "VBP") or after.lower in ("not", "or")):
        return False
    if after.text[:1].isdigit() or (before.text[:1].isdigit() and not after.is_noun):
        return (before.lower, word.lower) != ("to", "march")
    if word.lower == "august":
        return not (after.is_noun and before.tag in ("DT", "PRP$", "RB", "RBS", "POS"))
    if _is_listed_with_name(word, lexicon):
        opener = before.before.before.lower
        return opener in ("from", "between", "in") or not after.is_word
    return (
        before.lower in BEFORE_DATE
        and before.before.tag not in ("DT", "PRP$")
        and before.before.lower != "line"
    )


def _is_country(word: Token, lexicon: Lexicon) -> bool:
    before = word.before
    is_part = before.lower == "of" and before.before.lemma in OF_A_COUNTRY
    is_placed = (before.lemma in BEFORE_COUNTRY or is_part) and not word.after.is_common_noun
    is_subject = word.lower != "turkey" and word.label == "nsubj" and not word.children
    return word.lower in ("japan", "wales") or is_placed or is_subject or _is_listed_with_name(word, lexicon)


def _is_language(word: Token, lexicon: Lexicon) -> bool:
    if word.lower != "polish":
        return word.after.lemma not in AFTER_FRENCH
    is_listed = word.before.lower != "to" and _is_listed_with_name(word, lexicon)
    return word.before.lemma in BEFORE_LANGUAGE or word.after.lemma in OF_A_PEOPLE or is_listed


def _is_bare_noun(word: Token) -> bool:
    is_modifier = word.label == "compound" and not word.head.is_name
    return word.is_noun and not (
        word.child("det", "poss", "amod") or is_modifier or is_hyphenated(word, word)
    )


@rule(
    "capital-by-context",
    "Orth",
    on="words",
    words=MONTHS | COUNTRIES | LANGUAGES | NAMES,
    confidence=0.85,
    reason="Here the word names a month, a country, a language or a person, so it takes a capital.",
    wrong={
        "She was born in may .": "She was born in May .",
        "They moved to china .": "They moved to China .",
        "He speaks polish and french .": "He speaks Polish and French .",
        "I gave the keys to john .": "I gave the keys to John .",
    },
    right=[
        "Those who came in may stay .",
        "We ate turkey .",
        "I polish the china .",
        "The path may peter out .",
    ],
)
def capital_by_context(word: Token, lexicon: Lexicon) -> Outcome:
    if not word.text.islower():
        return None
    if word.lower in MONTHS:
        what = _is_month(word, lexicon) and "a month"
    elif word.lower in COUNTRIES:
        what = _is_country(word, lexicon) and "a country"
    elif word.lower in LANGUAGES:
        what = _is_language(word, lexicon) and "the word for a language or a people"
    else:
        what = _is_bare_noun(word) and "a name"
    return given_capital(word, f"{what} here") if what else "it may be a common word"


@rule(
    "capital-usual",
    "Orth",
    on="words",
    confidence=0.5,
    reason="Edited text nearly always gives this word a capital.",
    wrong={"I gave the keys to peter .": "I gave the keys to Peter ."},
    right=["I paid the bill ."],
)
def capital_usual(word: Token, lexicon: Lexicon) -> Outcome:
    if not word.is_noun or word.text not in lexicon.spellings.common or not word.text.islower():
        return None
    share = lexicon.capital_share(word.text)
    if share < LEAST_SHARE and (share or word.tag != "NNP"):
        return None
    if any(word.lower in listed for listed in (NAMES, COUNTRIES, LANGUAGES)):
        return None
    if capitalised(word.text) not in lexicon.spellings.common or not _is_bare_noun(word):
        return "it may be a common noun"
    return given_capital(word, "a name", None if share else 0.3)
