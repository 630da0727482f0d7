"""What several rules ask about a noun's article."""

from gec_rules.morphology.inflection import verb_tags
from gec_rules.morphology.wordlists import words
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.surface import may_be_plural
from gec_rules.syntax.phrases import NounPhrase

DEGREE_ADVERBS = words("very really more most less extremely highly relatively fairly totally completely")
DEFINITE_ADJECTIVES = words(
    "whole entire main same current following previous present above latter only right wrong first last next"
)
CLASSIFIERS = words("kind kinds type types sort sorts form forms role position post rank title office")


def indefinite_plural_exception(phrase: NounPhrase, lexicon: Lexicon) -> str | None:
    """Why `a` may stand before this plural."""
    noun = phrase.head
    if (
        phrase.numeral
        or phrase.quantifier
        or any(word.lower in ("couple", "dozen", "lot") for word in phrase.modifiers)
    ):
        return "a number of things is taken as one unit"
    if noun.lower in lexicon["either-number"] or noun.lower == "people" and not phrase.modifiers:
        return "this noun is the same in the singular"
    is_regular = noun.lower.endswith("s") and not noun.lower.endswith(("os", "us", "is", "ss"))
    if not noun.lower.isalpha() or not (is_regular or may_be_plural(noun.lower) or noun.lower == "people"):
        return "the word may not be a plural"
    if (
        not phrase.is_ordinary
        or noun.after.is_noun
        or noun.after.tag == "POS"
        or (
            noun.after.is_adjective
            and lexicon.noun(noun.after.lower).plural > 0.3
            and not noun.after.children
        )
        or noun.child("conj").child("compound")
    ):
        return "the plural may modify a later noun"
    if any(word.tag == "CC" or word.lower in ("extent", "degree") for word in phrase.determiner.until(noun)):
        return "the article may belong to an earlier noun"
    if noun.lower == "people" and phrase.modifiers[-1].text.istitle():
        return "`a people` is a nation"
    if phrase.determiner.text == "A" and phrase.determiner.before.is_word:
        return "`A` is a letter here"
    if noun.before.is_noun and "VBZ" in verb_tags(noun.lower) and noun.label not in ("pobj", "dobj", "attr"):
        return "the word may be a verb"
    return None


def bare_noun_exception(phrase: NounPhrase, lexicon: Lexicon) -> str | None:
    """Why a singular count noun may stand with no determiner here."""
    noun, before = phrase.head, phrase.first.before
    if (
        not phrase.is_ordinary
        or not phrase.has_room_for_article
        or noun.after.tag in ("CD", "NN", "NNS", "NNP")
    ):
        return "the noun may be part of a name, a label or a compound"
    names_role = before.lower == "as" and (before.before.lower == "such" or noun.lower in lexicon["offices"])
    if (
        f"{before.lemma} {noun.lower}" in lexicon["bare-phrases"]
        or before.lower in ("per", "by", "via")
        or names_role
    ):
        return "this is a fixed phrase"
    if before.lower == "of" and before.before.lower in CLASSIFIERS:
        return "a noun after `kind of` needs no article"
    first = phrase.first
    if first is not noun and first.tag[:2] not in ("JJ", "NN", "VB") and first.lower not in DEGREE_ADVERBS:
        return "the phrase's first word may not belong to it"
    if (
        before.is_adjective
        or before.tag == "ADD"
        or before.lower in ("you", "it", "not", "no", "they")
        or first.tag == "VBG"
        and first.index == 0
    ):
        return "another word may stand for the determiner"
    if phrase.is_coordinated:
        return "joined nouns may share a determiner, or need none"
    if noun.label not in ("nsubj", "dobj", "pobj", "attr") or phrase.first.lower in ("next", "last"):
        return "the noun is not a subject, an object or a complement"
    if noun.lower in (noun.after.after.lower, before.before.lower) or (
        before.lower == "from" and noun.after.lower == "to"
    ):
        return "paired nouns, as in `day by day`, need no article"
    return None
