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
    "real right wrong fun like just true fair sure apt prone keen free clear likely friendly lively "
    "lovely lonely costly deadly worthy ill well little much far dead own clever quiet simple narrow "
    "gentle rare strict dense sound blunt crude frank fond tense grave stable ready loyal proud fancy "
    "risky wary timely very only"
)
OWN_PHRASE = Frames(
    "and|no|any|once|CD _",
    "the _&more",
    "a _&most",
    "+do _ good|bad",
    "!RB _ later|earlier|further|more|less",
)
MODIFIES_ADJECTIVE = Frames(
    "!there @be|+become|+get|+feel (@not) (much|even|far) _", "a|an (much|even|far) _", "the|@owner _&most"
)


def _may_count(more: Token, word: Token) -> bool:
    """As in `more big cars`."""
    is_before_noun = word.label == "amod" or (word.after.is_noun and word.after.lemma not in TIMES)
    is_of_many = more.lower == "more" and word.head.tag == "NNS"
    return is_before_noun and (is_of_many or more not in MODIFIES_ADJECTIVE)


@rule(
    "comparison-with-more",
    "Wform",
    on="words",
    words="more most",
    confidence=0.7,
    reason="A short adjective is compared with -er and -est, and never with `more` or `most` as well.",
    wrong={
        "My bag is more heavier than yours .": "My bag is heavier than yours .",
        "It is the most big city here .": "It is the biggest city here .",
    },
    right=["We need more big ideas .", "Most older people agree .", "He was more sad than angry ."],
)
def comparison_with_more(more: Token, lexicon: Lexicon) -> Outcome:
    word, is_most = more.after, more.lower == "most"
    if not (word.is_adjective or word.is_adverb) or word.after.lower == "-" or word.text[0].isupper():
        return None
    plain, degree = degree_of(word.lower)
    if not (degrees := degrees_of(plain)):
        return None
    if more in OWN_PHRASE or _may_count(more, word):
        return "the word may belong to another phrase"
    other = word.after.after
    is_contrast = word.after.lower == "than" and other.is_adjective and other.text.islower()
    if not degree and (plain in EITHER_WAY or is_contrast):
        return "`more` will do here"
    if not degree and is_most and more.before.lower not in OWNERS | {"the", "'s"}:
        return "`most` may mean `very`"
    new, name, tag = (degrees[1], "superlative", "JJS") if is_most else (degrees[0], "comparative", "JJR")
    reason = f"`{new}` is the {name} of `{plain}`, and needs no {quoted(more)}."
    return fix(delete(more), replace(word, new, tag), reason=reason)
