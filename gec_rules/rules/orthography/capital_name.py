"""Names, and the words that English treats as names: days, months, languages and peoples."""

from gec_rules.morphology.wordlists import word_list, words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, rewrite
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.misfits import Misfit
from gec_rules.rules.orthography.conditions import Phrases, capitalised, is_hyphenated
from gec_rules.syntax.sentence import Token

NAMES = word_list("capitalised")
LONG_NAMES = Phrases(name for name in NAMES if " " in name)
INITIALS = {name.lower(): name for name in words("TV TVs UK USA DVD DVDs CDs CV BBC DNA GPS")}
# Listed names that the dictionary also has in lower case, so that they are never misfits.
ALSO_COMMON = words("french japan welsh")
TITLES = words("mr mr. mrs mrs. ms. dr dr. prof.")
BEFORE_DATE = words("in since until till by from of during before after last next early late mid")
BEFORE_COUNTRY = words("in to from visit visited visiting across throughout")
LEAST_LOG_COUNT, LEAST_SHARE = 4.5, 0.93


def _given_capital(word: Token, what: str = "a name", confidence: float | None = None) -> Outcome:
    text = capitalised(word.text)
    return fix(
        rewrite(word, text), confidence=confidence, reason=f"`{text}` is {what}, so it takes a capital."
    )


def _is_in_code(word: Token) -> bool:
    return word.before.text in ("/", "@", "#", "=", "_", "\\") or word.after.text in ("=", "_", "@", "\\")


@rule(
    "capital-name",
    "Orth",
    on="spellings",
    confidence=0.9,
    reason="Names, days, months, languages and peoples take a capital.",
    wrong={
        "We fly to london on monday .": "We fly to London on Monday .",
        "The italians watch tv .": "The Italians watch TV .",
        "I met sarah there .": "I met Sarah there .",
    },
    right=["We ate a hamburger .", "Open / home / london now ."],
)
def capital_name(misfit: Misfit, lexicon: Lexicon) -> Outcome:
    word, common = misfit.head, lexicon.spellings.common
    text = word.text
    if (
        word.lower in INITIALS
        and text != INITIALS[word.lower]
        and not text.isupper()
        and not _is_in_code(word)
    ):
        return fix(
            rewrite(word, INITIALS[word.lower]), reason=f"The name is written `{INITIALS[word.lower]}`."
        )
    first = text.partition("-")[0]
    if not text.islower() or first in common or len(first) < 3:
        return None
    if _is_in_code(word):
        return "it is part of an address or of code"
    if first in lexicon["capitalised"] or first.removesuffix("s") in lexicon["capitalised"]:
        return _given_capital(word)
    if capitalised(text) not in common:
        return None
    if lexicon.spellings.has_exactly(text) and lexicon.capital_share(text) < LEAST_SHARE:
        return "it is also a word in lower case"
    is_familiar = (
        lexicon.capital_share(text) >= LEAST_SHARE or lexicon.ngrams.log_count(text) >= LEAST_LOG_COUNT
    )
    return _given_capital(word, confidence=0.8 if is_familiar and len(text) > 3 else 0.35)


@rule(
    "capital-by-context",
    "Orth",
    on="words",
    words={"may", "march", "august", "china", "turkey", "chile", "polish", "wales"} | ALSO_COMMON,
    confidence=0.9,
    reason="Here the word names a month, a country or a language, so it takes a capital.",
    wrong={
        "She was born in may .": "She was born in May .",
        "They moved to china .": "They moved to China .",
        "He speaks polish and french .": "He speaks Polish and French .",
    },
    right=[
        "Those who came in may stay .",
        "We ate turkey .",
        "I polish the china .",
        "We had french fries .",
    ],
)
def capital_by_context(word: Token, lexicon: Lexicon) -> Outcome:
    before, after = word.before, word.after
    if not word.text.islower() or _is_in_code(word):
        return None
    if word.lower in ("may", "march", "august"):
        return _given_capital(word, "a month here") if _is_month(word) else "it is not a month here"
    if word.lower in ("china", "turkey", "chile"):
        is_placed = before.lower in BEFORE_COUNTRY and not after.is_common_noun
        is_listed = before.lower in ("and", "or", ",") and before.before.lower in NAMES
        is_subject = word.lower == "china" and word.label == "nsubj" and not word.children
        is_country = is_placed or is_listed or is_subject
        return _given_capital(word, "a country here") if is_country else "it may be a common noun"
    if word.lower == "polish":
        is_language = before.lemma in ("speak", "learn", "study", "in", "into") or before.lower in (
            "am",
            "'m",
        )
        is_listed = before.lower in ("and", "or", ",") and before.before.lower in NAMES
        is_people = after.lower in ("people", "language", "food", "culture", "history", "friend", "friends")
        return _given_capital(word) if is_language or is_listed or is_people else "it may mean to make shine"
    if word.lower == "french" and after.lemma in ("fry", "toast", "door", "window", "horn", "bean", "press"):
        return "the compound may be in lower case"
    return _given_capital(word)


def _is_month(word: Token) -> bool:
    before, after = word.before, word.after
    following = after.after if after.is_adverb else after
    if word.lower == "may" and (
        following.tag in ("VB", "VBP")
        or after.lower in ("not", "or")
        or (before.text == "," and after.is_word and after.tag != "CC")
    ):
        return False
    if after.text[:1].isdigit() or (before.text[:1].isdigit() and not after.is_noun):
        return before.lower != "to" or word.lower != "march"
    if word.lower == "august":
        return not (after.is_noun and before.tag in ("DT", "PRP$", "RB", "RBS", "POS"))
    if before.lower in ("to", "and", "or", ",") and before.before.lower in NAMES | {"may", "march"}:
        return (
            word.lower == "may"
            and not after.is_verb
            or before.before.before.lower in ("from", "between", "in")
        )
    return before.lower in BEFORE_DATE and before.before.lower not in ("the", "a", "line", "their", "his")


@rule(
    "capital-long-name",
    "Orth",
    on="words",
    words=LONG_NAMES.by_first,
    confidence=0.85,
    reason="Each main word of a name takes a capital.",
    wrong={
        "She lives in new york .": "She lives in New York .",
        "I saw south Africa .": "I saw South Africa .",
    },
    right=["We need a new car .", "They saw the Statue of Liberty ."],
)
def capital_long_name(word: Token, lexicon: Lexicon) -> Outcome:
    parts = LONG_NAMES.at(word)
    if not parts or (word.lower in ("world", "united") and word.before.lower in ("a", "an")):
        return None
    texts = [part.text if part.lower in ("of", "de") else capitalised(part.text) for part in parts]
    return fix(
        *map(rewrite, parts, texts), reason=f"`{' '.join(texts)}` is a name, so its words take capitals."
    )


@rule(
    "capital-title",
    "Orth",
    on="words",
    words=TITLES,
    confidence=0.85,
    reason="A title and the name after it take capitals.",
    wrong={"We met mr smith .": "We met Mr Smith .", "Ask Mrs brown .": "Ask Mrs Brown ."},
    right=["Mr and Mrs Lee came .", "The Dr will see you ."],
)
def capital_title(title: Token, lexicon: Lexicon) -> Outcome:
    name = title.after.after if title.after.text == "." else title.after
    is_name = name.text.istitle() or (
        name.text.islower()
        and capitalised(name.text) in lexicon.spellings.common
        and (
            name.is_noun
            or name.is_adjective
            or not name.after.is_word
            or lexicon.capital_share(name.lower) > 0.5
        )
        and name.lower not in ("de", "van", "von")
    )
    if not is_name or title.text.isupper():
        return None
    texts = [capitalised(title.text), capitalised(name.text)]
    return fix(*map(rewrite, (title, name), texts), reason=f"`{' '.join(texts)}` names a person.")


@rule(
    "capital-usual",
    "Orth",
    on="words",
    confidence=0.6,
    reason="Edited text nearly always gives this word a capital.",
    wrong={"I gave the keys to john .": "I gave the keys to John ."},
    right=["The path may peter out .", "I paid the bill ."],
)
def capital_usual(word: Token, lexicon: Lexicon) -> Outcome:
    share = lexicon.capital_share(word.text) if word.is_noun else 0
    is_uncounted_name = word.tag == "NNP" and not share
    if share < LEAST_SHARE and not is_uncounted_name:
        return None
    if word.text not in lexicon.spellings.common or capitalised(word.text) not in lexicon.spellings.common:
        return None
    if word.child("det", "poss") or word.label == "compound" and not word.head.is_name:
        return "it may be a common noun"
    if is_hyphenated(word, word) or _is_in_code(word):
        return "it is part of a longer word"
    is_person = word.tag == "NNP" and word.label != "compound" and share > 0.98
    return _given_capital(word, confidence=0.8 if is_person else 0.3 if is_uncounted_name else None)
