"""The number that a subject asks of its verb."""

from enum import Enum

from gec_rules.morphology.dictionary import is_known
from gec_rules.morphology.wordlists import word_list, words
from gec_rules.syntax.phrases import NounPhrase
from gec_rules.syntax.sentence import NOTHING, Token


class Number(Enum):
    SINGULAR = "singular"
    PLURAL = "plural"
    FIRST_PERSON = "I"


SINGULAR_PRONOUNS = words(
    "he she it this that one each another everyone everybody everything someone somebody something anyone "
    "anybody anything nobody nothing much"
)
PLURAL_PRONOUNS = words("we you they these those both many several few others")
# These take the number of what follows `of`.
PARTS = words("all most some half lot lots plenty rest majority percent % part third quarter none any more")
GROUPS = words(
    "variety range series couple pair group host total handful bunch set kind type sort dozen minority "
    "percentage proportion fraction portion amount multitude array"
)


def subject_number(subject: Token) -> Number | str:
    """The number, or the reason why either would do."""
    if subject.child("conj"):
        return _coordinated_number(subject)
    return _simple_number(subject)


def _coordinated_number(subject: Token) -> Number | str:
    conjuncts = [subject, *subject.dependents("conj")]
    conjunctions = [word.lower for conjunct in conjuncts for word in conjunct.dependents("cc")]
    if "and" not in conjunctions:
        numbers = {_simple_number(conjunct) for conjunct in conjuncts}
        return (
            Number.PLURAL
            if numbers == {Number.PLURAL}
            else "subjects joined without `and` take either number"
        )
    if subject.child("det").lower in ("each", "every", "no"):
        return "`each`, `every` and `no` keep joined subjects singular"
    if subject.is_verb or all(word.tag == "NN" and not word.child("det", "poss") for word in conjuncts[1:]):
        return "joined singular nouns or clauses may name one thing"
    return Number.PLURAL


def _simple_number(subject: Token) -> Number | str:
    word = subject.lower
    if subject.is_verb:
        is_free_relative = subject.leftmost.tag in ("WP", "WDT")
        return "a `what` clause takes either number" if is_free_relative else Number.SINGULAR
    whole = subject.after.child("pobj") if subject.after.lower == "of" else NOTHING
    if word in PARTS or (word == "cent" and whole):
        number = subject_number(whole) if whole and word not in ("none", "any", "part") else None
        is_collective = number is Number.SINGULAR and whole.lemma in word_list("collective-nouns")
        return number if number and not is_collective else "a quantity takes the number of what it measures"
    if word == "number" and whole:
        return Number.SINGULAR if subject.child("det").lower == "the" else Number.PLURAL
    if word in GROUPS and whole:
        return "a group of things takes either number"
    if word == "i":
        return Number.FIRST_PERSON
    if word in SINGULAR_PRONOUNS or word in PLURAL_PRONOUNS:
        return Number.SINGULAR if word in SINGULAR_PRONOUNS else Number.PLURAL
    if subject.is_name or (subject.tag == "NNS" and subject.text.istitle() and subject.before.is_word):
        is_plain_name = subject.tag == "NNP" and not word.endswith(("s", "ese", "ish", "ch"))
        return Number.SINGULAR if is_plain_name else "a name of this shape takes either number"
    return _noun_number(NounPhrase(subject)) if subject.is_common_noun else "the subject shows no number"


def _noun_number(phrase: NounPhrase) -> Number | str:
    noun = phrase.head
    if noun.lower in word_list("either-number"):
        return "the noun's spelling shows no number"
    if noun.lower in word_list("collective-nouns") and phrase.determiner.lower not in ("each", "every"):
        return "a collective noun takes either number"
    if phrase.numeral and noun.lemma in word_list("measure-nouns"):
        return "an amount takes either number"
    if not is_known(noun.lower) and not (phrase.is_plural and noun.lower.endswith("s")):
        return "the noun is not in the dictionary"
    return Number.PLURAL if phrase.is_plural else Number.SINGULAR


def shown_number(verb: Token) -> Number | None:
    """What a finite verb's spelling agrees with, if it shows agreement at all."""
    if verb.lower in ("am", "'m"):
        return Number.FIRST_PERSON
    if verb.tag == "VBZ" or verb.lower == "was":
        return Number.SINGULAR
    return (
        Number.PLURAL if verb.lower == "were" or (verb.tag in ("VBP", "VB") and verb.lower != "be") else None
    )


def agrees(verb: Token, number: Number) -> bool:
    shown = shown_number(verb)
    if number is Number.FIRST_PERSON and verb.lower not in ("am", "'m", "is", "are", "'s", "'re"):
        number = Number.SINGULAR if verb.lemma == "be" else Number.PLURAL
    return shown is None or shown is number
