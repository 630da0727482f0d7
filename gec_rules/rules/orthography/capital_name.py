"""Names, and the words that English treats as names: days, months, languages and peoples."""

from gec_rules.morphology.wordlists import word_list, words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, rewrite
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.misfits import Misfit
from gec_rules.rules.orthography.conditions import LEAST_SHARE, Phrases, capitalised, given_capital
from gec_rules.syntax.sentence import Token

LONG_NAMES = Phrases(word_list("long-names"))
INITIALS = {name.lower(): name for name in words("TV TVs UK USA DVD DVDs CDs CV BBC DNA GPS")}
TITLES = words("mr mr. mrs mrs. ms. dr dr. prof.")
LEAST_LOG_COUNT = 5.0


@rule(
    "capital-name",
    "Orth",
    on="spellings",
    confidence=0.88,
    reason="Names, days, months, languages and peoples take a capital.",
    wrong={
        "We fly to london on monday .": "We fly to London on Monday .",
        "The italians watch tv .": "The Italians watch TV .",
        "I met sarah there .": "I met Sarah there .",
    },
    right=["We ate a hamburger .", "Open / home / london now ."],
)
def capital_name(misfit: Misfit, lexicon: Lexicon) -> Outcome:
    word, spellings = misfit.head, lexicon.spellings
    text, first = word.text, word.text.partition("-")[0]
    if word.lower in INITIALS and not text.isupper():
        return given_capital(word, "a set of initials", text=INITIALS[word.lower])
    if not text.islower() or first in spellings.common or len(first) < 3:
        return None
    if not lexicon["capitalised"].isdisjoint((first, first.removesuffix("s"))):
        return given_capital(word, "a name")
    if capitalised(text) not in spellings.common:
        return None
    is_usual = lexicon.capital_share(text) >= LEAST_SHARE
    if spellings.has_exactly(text) and not is_usual:
        return "it is also a word in lower case"
    # A slip of the pen often makes a short or a rare name.
    is_familiar = len(text) > 3 and (is_usual or lexicon.ngrams.log_count(text) >= LEAST_LOG_COUNT)
    return given_capital(word, "a name", 0.8 if is_familiar else 0.35)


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
    reason = f"`{' '.join(texts)}` is a name, so its words take capitals."
    return fix(*map(rewrite, parts, texts), reason=reason)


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
    is_listed = capitalised(name.text) in lexicon.spellings.common and name.lower not in ("de", "van", "von")
    may_be_surname = name.is_noun or name.is_adjective or not name.after.is_word
    if title.text.isupper() or not (name.text.istitle() or (is_listed and may_be_surname)):
        return None
    texts = [capitalised(title.text), capitalised(name.text)]
    return fix(*map(rewrite, (title, name), texts), reason=f"`{' '.join(texts)}` names a person.")
