from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, delete, fix, replace
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import backwards, quoted
from gec_rules.syntax.sentence import NOTHING, Token

POSITIVES = {
    "nothing": "anything", "nobody": "anybody", "nowhere": "anywhere", "no": "any", "none": "any",
    "never": "ever", "neither": "either",
}  # fmt: skip
DENIALS = words("not n't never hardly nobody without")
STANDS_ALONE = Frames("_ but|matter|longer|nor", "for _", "_&no !NN*|JJ*|one", "_&neither !$")


def _denial_of(word: Token) -> Token:
    """The word that denies the verb whose object or adverb this is."""
    if word.lower == "never":
        return word.before if word.before.lower in ("n't", "not", "nobody") else NOTHING
    verb = next((own for own in backwards(word) if own.tag not in ("PRP", "IN", "RP")), NOTHING)
    is_existential = verb.lower in ("n't", "not") and verb.before.before.lower == "there"
    if is_existential and verb is word.before:
        return verb
    if not verb.is_verb or verb.lemma == "be" or "nsubj" in (word.label, word.head.label):
        return NOTHING
    denial = verb.before
    if denial.lower == "to" and denial.before.lemma in ("want", "need", "like"):
        denial = denial.before.before
    return denial if denial.lower in DENIALS else NOTHING


@rule(
    "double-negative",
    "Wci",
    on="words",
    words=POSITIVES,
    confidence=0.8,
    reason="A clause is denied only once.",
    wrong={"I did n't see nobody .": "I did n't see anybody ."},
    right=["I do not know why nobody came .", "It was not for nothing ."],
)
def double_negative(word: Token, lexicon: Lexicon) -> Outcome:
    if not (denial := _denial_of(word)) or word in STANDS_ALONE:
        return None
    reason = f"{quoted(denial)} already denies the verb."
    if word.lower == "no" and word.after.lower == "one":
        return fix(replace(word, "anyone"), delete(word.after), context=[denial], reason=reason)
    return fix(replace(word, POSITIVES[word.lower]), context=[denial], reason=reason)
