from gec_rules.morphology.dictionary import lemmas
from gec_rules.rules.article.conditions import DEFINITE_ADJECTIVES, bare_noun_exception
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, add_article, fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.readings import unless_right
from gec_rules.syntax.phrases import NounPhrase


@rule(
    "bare-count-noun",
    "ArtOrDet",
    on="noun phrases",
    confidence=0.45,
    reason="A singular noun that can be counted needs an article.",
    wrong={
        "She is good teacher .": "She is a good teacher .",
        "We reached edge of the forest .": "We reached the edge of the forest .",
    },
    right=[
        "She hopes to be captain next year .",
        "What kind of car is it ?",
        "The wedding will take place in June .",
        "We went by train .",
    ],
)
def bare_count_noun(phrase: NounPhrase, lexicon: Lexicon) -> Outcome:
    noun = phrase.head
    if phrase.is_plural or not phrase.is_bare or not noun.is_common_noun:
        return None
    use = lexicon.noun(noun.lemma)
    takes_the = use.seen >= 30 and (
        use.definite > 0.55
        and use.bare < 0.2
        or noun.after.lower == "of"
        and use.definite > max(0.4, 2 * use.bare)
    )
    is_listed = noun.lower in lexicon["count-nouns"]
    if not (use.is_count or takes_the or is_listed):
        return "the noun is often used with no article" if use.seen else "the noun's countability is unknown"
    if exception := bare_noun_exception(phrase, lexicon):
        return exception
    if (
        noun.label == "attr"
        and not phrase.modifiers
        and (lemmas(noun.lower, "adj") or noun.lower in lexicon["offices"])
    ):
        return "the word may be an adjective, or name an office"
    if any(word.is_name for word in phrase.modifiers) and noun.lower in ("city", "town", "state", "street"):
        return "the noun may be part of a name"
    if phrase.first.lower == "other":
        return "`other` needs a plural, or becomes `another`"
    is_new = (
        noun.label == "attr"
        or noun.head.lemma in ("have", "become")
        or noun.head.child("expl")
        or phrase.first.before.lower in ("such", "as")
    )
    if any(word.lower in DEFINITE_ADJECTIVES or word.tag == "JJS" for word in phrase.modifiers):
        article, confidence = "the", 0.55
    elif is_new and (not takes_the or noun.label != "pobj" and use.indefinite > 0.03):
        article, confidence = "a", 0.65 if phrase.adjectives else 0.45
    elif (
        noun.after.lower == "of"
        and noun.after.after.tag in ("DT", "PRP$", "NNP")
        and (takes_the or is_listed)
    ):
        article, confidence = "the", 0.55
    elif takes_the or (noun.after.lower == "of" and use.definite > use.indefinite):
        article, confidence = "the", 0.45
    elif phrase.adjectives and use.indefinite > 0.4 * use.definite:
        article, confidence = "a", 0.35
    elif use.plural < 0.3 and use.definite > use.indefinite:
        article, confidence = "the", 0.3
    else:
        article, confidence = "a" if use.indefinite > use.definite else "the", 0.2
    return unless_right(
        fix(
            add_article(phrase, article),
            relies_on=[noun],
            confidence=confidence,
            reason=f"`{noun.text}` can be counted, so in the singular it needs an article.",
        ),
        lexicon,
    )
