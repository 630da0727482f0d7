from gec_rules.morphology.families import degree_of, degrees_of
from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, delete, fix, replace
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import OWNERS, TIMES, quoted
from gec_rules.syntax.sentence import Token

# These are as often compared with `more` and `most`.
EITHER_WAY = words(
    "real right wrong fun like just true fair sure apt prone keen free clear likely friendly lively lovely "
    "lonely costly deadly worthy ill well little much far dead own clever quiet simple narrow gentle rare "
    "strict dense sound blunt crude frank fond tense grave stable ready loyal fancy risky wary timely very only"
)
MODIFIES_NOUN = Frames(
    "@be|+become|+get|+feel (@not) (much|even|far) _", "a|an (much|even|far) _", "the _&most"
)


@rule(
    "comparison-with-more",
    "Wform",
    on="words",
    words="more most",
    confidence=0.8,
    reason="A short adjective is compared with -er and -est, and never with `more` or `most` as well.",
    wrong={
        "My bag is more heavier than yours .": "My bag is heavier than yours .",
        "It is the most big city here .": "It is the biggest city here .",
    },
    right=["We need more big ideas .", "Most older people agree .", "He was more sad than angry ."],
)
def comparison_with_more(more: Token, lexicon: Lexicon) -> Outcome:
    word = more.after
    if not (word.is_adjective or word.is_adverb) or word.after.lower == "-" or word.text[0].isupper():
        return None
    if (
        more.before.lower in ("and", "no", "any", "once", "the" if more.lower == "more" else "a")
        or more.before.tag == "CD"
    ):
        return "`more` belongs to a phrase of its own"
    plain, degree = degree_of(word.lower)
    is_before_noun = word.label == "amod" or word.after.is_noun and word.after.lemma not in TIMES
    is_existential = more.before.before.lower == "there"
    if is_before_noun and (
        more not in MODIFIES_NOUN or is_existential or more.lower == "more" and word.head.tag == "NNS"
    ):
        return "`more` may count the noun"
    degrees = degrees_of(plain)
    if (
        not degrees
        or word.lower in ("later", "earlier", "further", "more", "less", "most")
        and more.before.tag != "RB"
    ):
        return None
    if not degree and (
        plain in EITHER_WAY
        or word.after.lower == "than"
        and word.after.after.is_adjective
        and word.after.after.text.islower()
    ):
        return "`more` will do here"
    if not degree and more.lower == "most" and more.before.lower not in OWNERS | {"the", "'s"}:
        return "`most` may mean `very`"
    if plain in ("good", "bad") and more.before.lemma == "do":
        return None
    new = degrees[more.lower == "most"]
    reason = f"`{new}` is the {'superlative' if more.lower == 'most' else 'comparative'} of `{plain}`, and needs no {quoted(more)}."
    return fix(delete(more), replace(word, new, "JJS" if more.lower == "most" else "JJR"), reason=reason)
