"""Commas before a clause that completes a verb or a noun, and after the conjunction that opens one."""

from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.punctuation.conditions import (
    REPORTING,
    SUBJECT_PRONOUNS,
    WH_WORDS,
    ahead,
    behind,
    has_finite_verb,
    is_finite,
    is_main_clause,
    mark_after,
    past_adverbs,
    starts_question,
    stretch_before,
    stretch_from,
    verb_of_subject_at,
    without,
)
from gec_rules.rules.punctuation.linkers import linker_at
from gec_rules.syntax.sentence import Token

OBJECT_PRONOUNS = words("me you him her us them")
BEFORE_THAT = REPORTING | words("be so fact important idea opinion")
BEFORE_QUESTION = words("know wonder ask understand explain tell decide remember sure idea check imagine")
VAGUE = words(
    "people person those someone somebody anyone everyone something everything anything thing things"
)


def _governor(word: Token) -> Token:
    """The word before this one, or the verb whose pronoun that is."""
    before = word.before
    return before.before if before.lower in OBJECT_PRONOUNS and before.before.is_verb else before


def _closes_aside(mark: Token) -> bool:
    """A short comment ends here, such as `I think` or `as you know`."""
    stretch = stretch_before(mark)
    if not stretch or any(word.lower == "as" for word in stretch[-5:]):
        return True
    return len(stretch) < 5 and stretch[0].before.text == "," and has_finite_verb(behind(stretch[0]))


def _completes(opener: Token, governor: Token) -> bool:
    rest = list(ahead(opener))
    if opener.text == "that":
        is_determiner = opener.tag == "DT" and opener.after.lower not in SUBJECT_PRONOUNS
        is_pronoun = is_determiner or is_finite(past_adverbs(opener.after))
        return governor.lemma in BEFORE_THAT and not is_pronoun and has_finite_verb(rest)
    if governor.lemma not in BEFORE_QUESTION or governor.tag == "VBN" or starts_question(opener):
        return False
    if mark_after(opener).text == "?" and not verb_of_subject_at(opener.after):
        return False
    if opener.text in ("if", "when") and (
        any(word.text == "," for word in rest) or sum(map(is_finite, rest)) > 1
    ):
        return False
    is_filler = (governor.before.lower, governor.lower) == ("you", "know")
    return not is_filler or governor.before.before.lower == "do"


@rule(
    "comma-before-that",
    "Punct",
    on="words",
    words=WH_WORDS - {"which"} | {"that", "if", "whether"},
    confidence=0.85,
    reason="No comma parts a verb from the clause that completes it.",
    wrong={
        "She said , that she was tired .": "She said that she was tired .",
        "I do n't know , where he lives .": "I do n't know where he lives .",
    },
    right=["It is true , I think , that he left .", "You know , that is odd .", "Tell me , where is he ?"],
)
def comma_before_that(opener: Token, lexicon: Lexicon) -> Outcome:
    mark = opener.before
    if mark.text != "," or not opener.text.islower() or not _completes(opener, governor := _governor(mark)):
        return None
    if _closes_aside(mark):
        return "the comma closes an aside"
    return without(mark, f"The `{opener.text}` clause completes `{governor.text}`, so no comma parts them.")


@rule(
    "comma-after-reporting",
    "Punct",
    on="words",
    words="think hope believe sure suppose guess",
    confidence=0.85,
    reason="No comma parts a verb from the clause that completes it.",
    wrong={"I hope , you are well .": "I hope you are well ."},
    right=["This , I think , is wrong .", "I think , however , he is right ."],
)
def comma_after_reporting(verb: Token, lexicon: Lexicon) -> Outcome:
    mark = verb.after
    if mark.text != "," or not verb_of_subject_at(mark.after):
        return None
    left = stretch_before(verb)
    if len(left) > 4 or not any(word.lower in ("i", "we") for word in left):
        return None
    if _closes_aside(mark) or left[0].before.text == ",":
        return "the comma closes an aside"
    return without(mark, f"The clause completes `{verb.text}`, so no comma parts them.")


def _before_defining(pronoun: Token, confidence: float | None = None) -> Outcome:
    mark, noun = pronoun.before, pronoun.before.before
    if any(word.text == "," for word in behind(mark)[-6:]):
        return "the comma may close an aside"
    reason = f"The `{pronoun.text}` clause says which `{noun.text}` is meant, so no comma goes before it."
    return without(mark, reason, confidence)


@rule(
    "comma-before-relative-that",
    "Punct",
    on="words",
    words="that",
    confidence=0.8,
    reason="No comma goes before a relative clause with `that`.",
    wrong={"I lost the pen , that you gave me .": "I lost the pen that you gave me ."},
    right=["It rained all day , that is all ."],
)
def comma_before_relative_that(that: Token, lexicon: Lexicon) -> Outcome:
    noun, after = that.before.before, that.after
    if (
        that.before.text != ","
        or not (noun.is_common_noun or noun.lower in VAGUE)
        or noun.lemma in BEFORE_THAT
    ):
        return None
    if that.tag == "DT" or after.lower in ("is", "'s", "was", "way", "means"):
        return "`that` may start a new clause"
    is_plain = that.index < 10 and not any(word.lower in ("so", "such") for word in behind(that))
    return _before_defining(that, None if is_plain else 0.45)


@rule(
    "comma-before-defining",
    "Punct",
    on="words",
    words="who which where",
    confidence=0.5,
    reason="No comma goes before a clause that says which one is meant.",
    wrong={"I like people , who tell the truth .": "I like people who tell the truth ."},
    right=["I met Tom , who was tired ."],
)
def comma_before_defining(pronoun: Token, lexicon: Lexicon) -> Outcome:
    noun = pronoun.before.before
    is_vague = noun.lower in VAGUE and noun.before.tag not in ("PRP$", "JJ", "CD")
    return _before_defining(pronoun) if pronoun.before.text == "," and is_vague else None


def _after_conjunction(word: Token) -> Outcome:
    mark, first = word.after, word.after.after
    if mark.text != "," or not first.is_word:
        return None
    stretch = stretch_from(first)
    if not verb_of_subject_at(first) or not is_main_clause(stretch) or linker_at(first):
        return "the comma opens an aside"
    if len(stretch) < 3 or (len(stretch) < 5 and stretch[-1].lemma in REPORTING):
        return "the comma opens a comment"
    return without(mark, f"No comma parts `{word.text}` from its own clause.")


@rule(
    "comma-after-conjunction",
    "Punct",
    on="words",
    words="because although if unless whereas when that such",
    confidence=0.8,
    reason="No comma parts a conjunction from what it brings in.",
    wrong={
        "Although , it was very late , we went on .": "Although it was very late , we went on .",
        "I left because , I was tired .": "I left because I was tired .",
    },
    right=[
        "I left because , sadly , I was ill .",
        "After that , we left .",
        "When he said that , we laughed .",
    ],
)
def comma_after_conjunction(word: Token, lexicon: Lexicon) -> Outcome:
    if word.lower == "such":
        mark = word.after.after
        is_stray = word.after.lower == "as" and mark.text == "," and not linker_at(mark.after)
        return without(mark, "No comma parts `such as` from its examples.") if is_stray else None
    if word.after.text != ",":
        return None
    if word.lower == "that":
        is_opening = any(token.lower in ("having", "when", "after", "if") for token in stretch_before(word))
        if is_opening or _governor(word).lemma not in REPORTING or word.tag != "IN":
            return "`that` may be a pronoun"
    if word.text == "Although" and not any(token.text == "," for token in ahead(word.after.after)):
        return "`however` may be meant"
    return _after_conjunction(word)


@rule(
    "comma-after-but",
    "Punct",
    on="words",
    words="but and",
    confidence=0.4,
    reason="A comma is seldom wanted between `but` or `and` and its clause.",
    wrong={"I called but , she was not at home .": "I called but she was not at home ."},
    right=["But , he said , it was late ."],
)
def comma_after_but(word: Token, lexicon: Lexicon) -> Outcome:
    return _after_conjunction(word)
