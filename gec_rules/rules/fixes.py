"""What a rule proposes: changes to words, with the words that they rest on."""

from collections.abc import Iterable
from typing import Literal, NamedTuple

from gec_rules.morphology.inflection import match_case, noun_lemma, plural_of, verb_form, verb_lemma
from gec_rules.morphology.sound import indefinite_article
from gec_rules.syntax.agreement import Number
from gec_rules.syntax.phrases import NounPhrase
from gec_rules.syntax.sentence import NOTHING, Token

BE_BY_NUMBER = {
    Number.SINGULAR: ("is", "was", "'s"),
    Number.PLURAL: ("are", "were", "'re"),
    Number.FIRST_PERSON: ("am", "was", "'m"),
}


class Change(NamedTuple):
    """An inserted word goes before `token` and an appended one after it; each belongs to `owner`.

    The type is the rule's unless given. A change that changes nothing, `keep`, is falsy.
    """

    action: Literal["replace", "insert", "append", "delete", "keep"]
    token: Token
    text: str = ""
    tag: str = ""
    owner: Token = NOTHING
    error_type: str | None = None

    def __bool__(self) -> bool:
        return self.action != "keep"

    @property
    def span(self) -> tuple[int, int]:
        at = self.token.index
        return at + (self.action == "append"), at + (self.action != "insert")


class Fix(NamedTuple):
    """Changes that stand or fall together.

    The fix is void if another edit changes a word in `relies_on`. Words in `context` only explain it.
    `confidence` and `reason` stand in for the rule's own. `rivals` are other ways to mend the same fault.
    """

    changes: tuple[Change, ...]
    relies_on: tuple[Token, ...] = ()
    context: tuple[Token, ...] = ()
    confidence: float | None = None
    reason: str | None = None
    rivals: tuple["Fix", ...] = ()


# A fix; or the exception that stopped the rule, in words; or None where the rule has nothing to say.
Outcome = Fix | str | None


def fix(
    *changes: Change | None,
    relies_on: Iterable[Token] = (),
    context: Iterable[Token] = (),
    confidence: float | None = None,
    reason: str | None = None,
) -> Fix | str:
    """A change that is None stands for a form that the dictionary lacks, and stops the rule."""
    if None in changes:
        return "the dictionary has no such form"
    made = tuple(change for change in changes if change)
    if changes and not made:
        return "the words are already as the rule would have them"
    return Fix(made, tuple(filter(None, relies_on)), tuple(filter(None, context)), confidence, reason)


def replace(token: Token, word: str | None, tag: str = "") -> Change | None:
    """Put a word in a token's place, in the same letter case."""
    if word is None:
        return None
    return rewrite(token, token.text if word == token.lower else match_case(word, token.text), tag)


def rewrite(token: Token, text: str, tag: str = "") -> Change:
    """Put exactly this text in a token's place."""
    return Change("keep" if text == token.text else "replace", token, text, tag or token.tag)


def append(word: str, after: Token, tag: str) -> Change:
    return Change("append", after, word, tag, after)


def delete(token: Token) -> Change:
    return Change("delete", token)


def insert(word: str, before: Token, tag: str = "DT", owner: Token = NOTHING) -> Change:
    return Change("insert", before, word, tag, owner or before)


def add_article(phrase: NounPhrase, article: str) -> Change:
    """`a` becomes `an` where the sound asks for it."""
    word = indefinite_article(phrase.first.text) if article == "a" else article
    return insert(word, phrase.first, "DT", phrase.head)._replace(error_type="ArtOrDet")


def to_plural(noun: Token) -> Change | None:
    return _typed(replace(noun, plural_of(noun.lower), "NNS"), "Nn")


def to_singular(noun: Token) -> Change | None:
    singular = noun_lemma(noun.lower, plural=True)
    return _typed(replace(noun, singular, "NN"), "Nn")


def to_form(verb: Token, tag: str) -> Change | None:
    """The verb in the form of a Penn tag: VB, VBZ, VBP, VBD, VBN or VBG."""
    lemma = "have" if verb.lower == "'ve" else verb_lemma(verb.lower, verb.tag)
    return replace(verb, lemma and verb_form(lemma, tag), tag)


def to_agree(verb: Token, number: Number) -> Change | None:
    tag = "VBZ" if number is Number.SINGULAR else "VBP"
    if verb.lower == "'s" and verb.label == "aux" and verb.head.tag == "VBN":
        return None  # `is` or `has`: we cannot tell
    if verb.lemma != "be":
        return _typed(to_form(verb, tag), "SVA")
    present, past, clipped = BE_BY_NUMBER[number]
    if verb.lower in ("was", "were"):
        return _typed(replace(verb, past, "VBD"), "SVA")
    if present == "am" and verb.after.lower == "n't":
        return None
    stays_clipped = verb.lower.startswith("'") and verb.before.tag == "PRP"
    return _typed(replace(verb, clipped if stays_clipped else present, tag), "SVA")


def _typed(change: Change | None, error_type: str) -> Change | None:
    return change and change._replace(error_type=error_type)
