from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, replace
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import in_question, is_person, quoted
from gec_rules.syntax.phrases import is_plural
from gec_rules.syntax.sentence import NOTHING, Token

FOR_PLURALS = {"much": "many", "less": "fewer", "little": "few", "amount": "number"}
FOR_MASSES = {"many": "much", "few": "little", "fewer": "less", "number": "amount"}
MASSES = words(
    "time water food milk sugar salt coffee bread rice snow rain energy work noise meat space sleep"
)


def _counted(word: Token) -> Token:
    """The noun that the word measures, if only plain adjectives stand between them."""
    noun = word.after
    if word.lower in ("amount", "number"):
        noun = noun.after if noun.lower == "of" else NOTHING
    while word.lower not in ("less", "little") and (
        noun.tag == "JJ" or noun.lower == "more" and word.lower in ("much", "many")
    ):
        noun = noun.after
    return (
        noun
        if noun.is_common_noun and not noun.after.is_common_noun and noun.after.lower not in ("-", "'s")
        else NOTHING
    )


@rule(
    "quantity-word",
    "Wci",
    on="words",
    words=[*FOR_PLURALS, *FOR_MASSES],
    confidence=0.7,
    reason="`many`, `few` and `fewer` count things; `much`, `little` and `less` measure what is not counted.",
    wrong={
        "He has too much books .": "He has too many books .",
        "We do not have many money .": "We do not have much money .",
    },
    right=["I know how much books cost .", "Little children need sleep .", "It is much better ."],
)
def quantity_word(word: Token, lexicon: Lexicon) -> Outcome:
    noun, before = _counted(word), word.before
    if not noun:
        return None
    if word.lower in FOR_MASSES:
        is_mass = noun.lower in lexicon["mass-nouns"] or noun.lower in MASSES
        if (
            not is_mass
            or noun.lower in ("time", "work", "noise", "space")
            and before.lower not in ("have", "has", "had", "spend", "too", "very")
            or is_plural(noun)
        ):
            return None
        reason = f"{quoted(noun)} is not counted, so it takes `{FOR_MASSES[word.lower]}`."
        return fix(replace(word, FOR_MASSES[word.lower]), relies_on=[noun], reason=reason)
    if (
        not is_plural(noun)
        or noun.lemma in lexicon["mass-nouns"]
        or noun.lower in words("thanks pains nuts news means data politics media")
    ):
        return None
    if word.lower == "little" and not (
        before.lower in ("very", "too") and not is_person(noun) or before.lower == "a"
    ):
        return "`little` may mean small"
    if (
        word.lower in ("much", "less")
        and noun.label == "nsubj"
        and (
            before.lower in ("how", "very")
            and noun.head.lemma not in ("be", "come")
            and not in_question(noun)
        )
    ):
        return "the word may be an adverb"
    if word.lower == "less" and (before.lower in ("much", "or") or noun.lemma in lexicon["measure-nouns"]):
        return "an amount takes `less`"
    reason = f"{quoted(noun)} can be counted, so it takes `{FOR_PLURALS[word.lower]}`."
    changes = [replace(word, FOR_PLURALS[word.lower])]
    if word.lower == "amount" and before.lower == "an":
        changes.append(replace(before, "a"))
    return fix(
        *changes,
        relies_on=[noun],
        reason=reason,
        confidence={"much": 0.7, "amount": 0.48}.get(word.lower, 0.65),
    )
