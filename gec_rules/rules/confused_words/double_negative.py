from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, delete, fix, replace
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import quoted
from gec_rules.syntax.sentence import Token

POSITIVES = {
    "nothing": "anything",
    "nobody": "anybody",
    "nowhere": "anywhere",
    "no": "any",
    "none": "any",
    "never": "ever",
    "neither": "either",
}


@rule(
    "double-negative",
    "Wci",
    on="words",
    words=POSITIVES,
    confidence=0.75,
    reason="A clause is denied only once.",
    wrong={"I did n't see nobody .": "I did n't see anybody ."},
    right=["I do not know why nobody came .", "It was not for nothing ."],
)
def double_negative(word: Token, lexicon: Lexicon) -> Outcome:
    verb = word.before
    while verb.tag in ("PRP", "IN", "RP") and verb.lower != "for":
        verb = verb.before
    if word.lower == "never":
        is_denied = word.before.lower in ("n't", "not", "nobody")
        return fix(replace(word, "ever"), context=[word.before], confidence=0.6) if is_denied else None
    if not verb.is_verb or word.label == "nsubj" or word.head.label == "nsubj" and not verb.child("expl"):
        return None
    denial = verb.before
    if denial.lower == "to" and denial.before.lemma in ("want", "need", "like"):
        denial = denial.before.before
    if verb.lemma == "be":
        return None
    if (
        denial.lower not in ("not", "n't", "never", "hardly", "nobody", "without")
        or word.after.lower == "but"
    ):
        return None
    if (
        word.lower == "no"
        and not (word.after.is_noun or word.after.is_adjective or word.after.lower == "one")
        or word.after.lower in ("matter", "longer", "nor")
    ):
        return None
    if word.lower == "neither" and word.after.is_word:
        return None
    reason = f"{quoted(denial)} already denies the verb."
    if word.lower == "no" and word.after.lower == "one":
        return fix(replace(word, "anyone"), delete(word.after), context=[denial], reason=reason)
    return fix(replace(word, POSITIVES[word.lower]), context=[denial], reason=reason)
