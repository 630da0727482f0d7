from gec_rules.morphology.inflection import plural_of, verb_form
from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, replace
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.misfits import Misfit
from gec_rules.rules.spelling.conditions import respell
from gec_rules.syntax.sentence import Token

BEFORE_PARTICIPLE = words("have has had having 've am is are was were be been being 'm 're get got")
BETWEEN = words("not n't never ever just already also always")
IRREGULAR_NOUNS = words(
    "child man woman gentleman policeman fireman businessman foot tooth goose mouse knife wife life wolf "
    "shelf half thief calf loaf sheep deer aircraft criterion phenomenon"
)
# Both `childs` and `childrens`.
PLURALS = {
    form + "s": noun
    for noun in IRREGULAR_NOUNS
    for form in (noun, plural_of(noun) or noun)
    if form[-1] != "s"
}


def irregular_verb(text: str, lexicon: Lexicon) -> str | None:
    """The lemma of a verb that has been given -ed although its past has none."""
    if not text.endswith("ed") or lexicon.spellings.has_exactly(text):
        return None
    stems = (text[:-2], text[:-1], text[:-3] if text[-3:-2] == text[-4:-3] else "")
    return next(
        (
            stem
            for stem in stems
            if lexicon.verb(stem).seen > 200
            and not (verb_form(stem, "VBD") or "ed").removesuffix("eed").endswith("ed")
        ),
        None,
    )


@rule(
    "regularised-verb",
    "Spell",
    on="spellings",
    reason="This verb is irregular, and takes no -ed.",
    confidence=0.85,
    wrong={"She teached us .": "She taught us .", "He has writed a book .": "He has written a book ."},
    right=["She reached us ."],
)
def regularised_verb(misfit: Misfit, lexicon: Lexicon) -> Outcome:
    word = misfit.head
    verb = irregular_verb(word.lower, lexicon)
    if not verb:
        return None
    before = word.before.before if word.before.lower in BETWEEN else word.before
    form = verb_form(verb, "VBN" if before.lower in BEFORE_PARTICIPLE else "VBD")
    return fix(
        respell(misfit, form) if form else None, reason=f"“{verb}” is irregular: here its form is “{form}”."
    )


@rule(
    "regularised-plural",
    "Nn",
    on="words",
    words=PLURALS,
    reason="This noun is irregular, and its plural takes no -s.",
    confidence=0.88,
    wrong={"Both womans were late .": "Both women were late ."},
    right=["A volunteer mans the desk .", "She paints still lifes ."],
)
def regularised_plural(word: Token, lexicon: Lexicon) -> Outcome:
    noun = PLURALS[word.lower]
    if (
        word.after.tag in ("DT", "PRP", "PRP$")
        and word.text in lexicon.spellings.common
        and word.before.tag in ("NN", "PRP", "NNP", "WP")
    ):
        return "here it is a verb"
    if word.before.lower == "still" or (word.text.istitle() and word.before.is_word):
        return "it is part of a name or a term"
    if word.after.is_common_noun and word.label in ("compound", "poss", "amod"):
        return "it may be a possessive without its apostrophe"
    plural = plural_of(noun)
    return fix(replace(word, plural, "NNS"), reason=f"The plural of “{noun}” is “{plural}”.")
