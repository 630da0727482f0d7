from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, replace
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import TIMES, backwards, is_break, is_person, past_adverbs, quoted
from gec_rules.syntax.phrases import is_plural
from gec_rules.syntax.sentence import NOTHING, Token

OF_TIME_AND_WEATHER = words("late early dark cold hot warm sunny rainy windy cloudy wet necessary possible")
HANDLING = words(
    "afford like love buy wear wash use eat find lose read keep put sell clean need see watch take bring"
)


def _only_noun_before(pronoun: Token) -> Token:
    """The sentence's one noun so far, in an earlier clause."""
    nouns = [
        word
        for word in backwards(pronoun)
        if word.is_noun and word.label != "compound" and word.lemma not in TIMES
    ]
    return (
        nouns[0]
        if len(nouns) == 1 and nouns[0].is_common_noun and nouns[0].label in ("dobj", "nsubj")
        else NOTHING
    )


@rule(
    "pronoun-number",
    "Pron",
    on="words",
    words="it them",
    confidence=0.55,
    reason="A pronoun has the number of the noun that it stands for.",
    wrong={"I bought new shoes but I lost it .": "I bought new shoes but I lost them ."},
    right=["I like dogs , and it shows .", "I bought a hat but I lost it ."],
)
def pronoun_number(pronoun: Token, lexicon: Lexicon) -> Outcome:
    verb = pronoun.head
    if (
        pronoun.label not in ("dobj", "nsubj")
        or verb.label not in ("conj", "advcl")
        or not (noun := _only_noun_before(pronoun))
    ):
        return None
    if (
        noun.head is verb
        or is_person(noun)
        or any(
            word.lower in ("it", "this", "that", "they", "them") and word.label != "det"
            for word in backwards(pronoun)
        )
    ):
        return None
    if pronoun.lower == "them":
        is_mass = noun.lower in lexicon["mass-nouns"] and pronoun.label == "dobj" and verb.lemma in HANDLING
        return (
            fix(replace(pronoun, "it"), relies_on=[noun], reason=f"{quoted(noun)} is singular.")
            if is_mass
            else None
        )
    if (
        not is_plural(noun)
        or noun.head.tag == "VBG"
        or noun.head.label == "xcomp"
        or noun.lower.endswith("ics")
    ):
        return "`it` may stand for an activity"
    reason = f"The pronoun stands for {quoted(noun)}, which is plural."
    if pronoun.label == "dobj":
        if (
            verb.lemma not in HANDLING
            or (verb.lemma in ("like", "love") and noun.head.lemma not in ("buy", "have", "be"))
            or verb.child("xcomp", "ccomp", "advcl", "attr")
        ):
            return None
        return fix(replace(pronoun, "them"), relies_on=[noun], reason=reason)
    quality = past_adverbs(verb.after)
    if (
        verb.lower not in ("is", "was")
        or noun.head.lemma not in ("like", "love", "buy", "be")
        or not quality.is_adjective
        or quality.lower in OF_TIME_AND_WEATHER
        or not is_break(quality.after)
    ):
        return None
    return fix(
        replace(pronoun, "they"),
        replace(verb, "are" if verb.lower == "is" else "were"),
        relies_on=[noun],
        reason=reason,
    )
