from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import (
    FINITE_BE,
    FREQUENCIES,
    LINKING_VERBS,
    SUBJECTS,
    is_break,
    is_finite,
    opens_clause,
    past_adverbs,
    quoted,
)
from gec_rules.rules.word_order.moving import in_order, moved_back
from gec_rules.syntax.sentence import Token

MID_ADVERBS = FREQUENCIES | words("also already still just ever really probably hardly")
ONLY_MID = words("always never usually seldom rarely")


def _after_main_verb(adverb: Token) -> bool:
    verb, after = adverb.before, adverb.after
    if (
        not verb.is_verb
        or verb.label == "aux"
        or verb.lemma in LINKING_VERBS - {"get", "stay"}
        or verb.lemma == "do"
        and after.tag != "PRP$"
    ):
        return False
    if (
        not is_finite(verb)
        and verb.tag != "VB"
        or past_adverbs(after).is_verb
        and after.tag != "VBG"
        or verb.before.lower == "to"
    ):
        return False
    if after.lower == "to" and after.tag == "TO" and adverb.lower == "never":
        return False
    has_object = (
        after.tag in ("DT", "PRP$", "PRP", "NN", "NNS", "NNP")
        and after.lower not in ("every", "this", "that", "all")
        and not verb.child("ccomp")
    )
    if adverb.lower in ONLY_MID:
        return (
            has_object or after.tag in ("IN", "TO", "RP", "VBG") or after.lower in ("late", "early", "home")
        ) and verb.before.tag[:2] in ("PR", "NN", "MD")
    return (
        has_object
        and adverb.lower in ("often", "sometimes", "also", "already", "still")
        and verb.before.tag[:2] in ("PR", "NN")
    )


@rule(
    "adverb-place",
    "WO",
    on="words",
    words=MID_ADVERBS,
    confidence=0.7,
    reason="An adverb such as `always` stands before the main verb, but after `be` or the first auxiliary.",
    wrong={
        "She drinks always tea .": "She always drinks tea .",
        "He always is late .": "He is always late .",
        "We also can swim .": "We can also swim .",
    },
    right=["He is always late .", "Yes , he always is .", "I still ca n't swim ."],
)
def adverb_place(adverb: Token, lexicon: Lexicon) -> Outcome:
    before, after = adverb.before, adverb.after
    if _after_main_verb(adverb):
        return fix(
            *moved_back(before, adverb),
            reason=f"{quoted(adverb)} stands before the main verb {quoted(before)}.",
        )
    if (
        adverb.lower in ("always", "never", "also")
        and before.lower in ("be", "been")
        and before.before.tag in ("MD", "VBP", "VBZ")
        and before.before.label == "aux"
    ):
        return fix(*moved_back(before, adverb), reason=f"{quoted(adverb)} stands after the first auxiliary.")
    if (
        adverb.lower in ("always", "never")
        and opens_clause(adverb)
        and after.lower in SUBJECTS
        and after.after.tag in ("VBP", "VBZ", "VBD", "MD")
    ):
        is_auxiliary = after.after.lemma == "be" or after.after.label == "aux"
        order = [after, after.after, adverb] if is_auxiliary else [after, adverb]
        if after.after.after.lower not in ("not", "n't") and not after.after.lower.startswith("'"):
            return fix(*in_order(order), reason=f"{quoted(adverb)} stands after the subject.")
    is_auxiliary = (
        after.lower in FINITE_BE | words("can will should must could would")
        or after.lemma == "have"
        and after.after.tag == "VBN"
        and after.label == "aux"
    )
    if (
        not is_auxiliary
        or adverb.lower not in words("always never also usually often already")
        or not (before.lower in SUBJECTS or before.is_noun)
    ):
        return None
    rest = after.after
    if (
        is_break(rest)
        or rest.lower in ("not", "n't", "and", "or", "but")
        or rest.lower == "be"
        and is_break(rest.after)
        or rest.lower == "been"
        and is_break(rest.after)
    ):
        return "the adverb stands before a stressed or denied auxiliary"
    is_stressed = (
        adverb.lower == "never" or after.lower in ("was", "were", "would", "could") or after.lemma == "have"
    )
    confidence = 0.6 if before.tag == "PRP" and not is_stressed else 0.45
    return fix(
        *moved_back(adverb, after),
        reason=f"{quoted(adverb)} stands after {quoted(after)}.",
        confidence=confidence,
    )
