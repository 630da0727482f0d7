from gec_rules.morphology.dictionary import lemmas
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, add_article, delete, fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.surface import DAY_ADVERBS
from gec_rules.rules.word_classes import quoted
from gec_rules.syntax.phrases import NounPhrase


@rule(
    "the-with-name",
    "ArtOrDet",
    on="noun phrases",
    confidence=0.8,
    reason="Some names take `the`, such as `the United States`; most countries and cities do not.",
    wrong={
        "She lives in United States .": "She lives in the United States .",
        "We flew to the Japan .": "We flew to Japan .",
    },
    right=[
        "He studies US history .",
        "She misses the London of her youth .",
        "My cousins speak Portuguese at home .",
    ],
)
def the_with_name(phrase: NounPhrase, lexicon: Lexicon) -> Outcome:
    head = phrase.head
    if not (head.is_name or head.lower == "internet"):
        return None
    needs_the = phrase.name in lexicon["names-with-the"] and not phrase.determiner
    if not needs_the and not (
        phrase.name in lexicon["names-without-the"] and phrase.determiner.lower == "the"
    ):
        return None
    if (
        head.label not in ("pobj", "nsubj", "dobj")
        or (head.after.is_noun and head.after.lower not in DAY_ADVERBS)
        or (head.after.tag in ("POS", "HYPH", "JJ", "CD") and head.after.lower not in ("last", "next"))
    ):
        return "the name may modify a later noun, or stand in an address"
    if needs_the:
        is_pronoun = head.lower == "us" and head.text != "US"
        return (
            fix(
                add_article(phrase, "the"),
                context=[head],
                reason=f"{quoted(phrase.first, head)} takes `the`.",
            )
            if phrase.has_room_for_article and not is_pronoun
            else None
        )
    if head.text.islower() and lemmas(head.lower, "noun"):
        return "the word is also a common noun"
    if head.after.lower in ("of", "that") or head.child("relcl", "conj"):
        return "a name that is described takes `the`"
    return fix(
        delete(phrase.determiner), context=[head], reason=f"{quoted(phrase.first, head)} takes no article."
    )
