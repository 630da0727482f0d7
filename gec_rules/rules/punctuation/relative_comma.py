"""Commas round a relative clause that only adds to what is already known."""

from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.punctuation.conditions import (
    REPORTING,
    comma,
    has_finite_verb,
    is_finite,
    past_adverbs,
    stretch_before,
    stretch_from,
)
from gec_rules.syntax.sentence import NOTHING, Token

ONLY_ONE = words("mother father mum mom dad wife husband parents hometown")
ASKING = REPORTING | words("ask wonder matter teach")
AFFECTING = words("make surprise annoy upset shock worry please")
PEOPLE = words("me us him her them it everyone everybody")


def _is_identified(noun: Token, lexicon: Lexicon) -> bool:
    """A name, or someone of whom one has only one: a clause can add to it, but not pick it out."""
    if noun.lower in ONLY_ONE:
        return noun.before.tag == "PRP$"
    if noun.tag != "NNP" or not noun.text.istitle():
        return False
    first = noun.before.before if noun.before.is_name else noun.before
    is_word = noun.lower in lexicon.spellings.common and lexicon.capital_share(noun.lower) < 0.5
    return first.tag not in ("DT", "JJ", "PRP$", "NNP") and not is_word


def _may_be_question(pronoun: Token) -> bool:
    return any(word.lemma in ASKING for word in stretch_before(pronoun)[-3:])


def _adds_to_name(pronoun: Token, lexicon: Lexicon) -> bool:
    noun = pronoun.before
    if not pronoun.text.islower() or not _is_identified(noun, lexicon) or _may_be_question(pronoun):
        return False
    is_cleft = any(word.lower == "it" and word.after.lemma == "be" for word in stretch_before(pronoun)[-6:])
    preposition = noun.head if noun.label == "pobj" and pronoun.lower != "where" else NOTHING
    return not (is_cleft or preposition.before.is_common_noun or preposition.head.is_common_noun)


def _main_verb_after(pronoun: Token) -> Token:
    """Where the clause follows the sentence's subject, the word at which the sentence goes on."""
    verbs = [word for word in stretch_from(pronoun) if is_finite(word)]
    if has_finite_verb(stretch_before(pronoun)) or len(verbs) != 2:
        return NOTHING
    verb = verbs[1]
    if verb.before.tag in ("CC", "PRP", "WDT", "WP"):
        return NOTHING
    return verb.before if verb.before.lower in ("also", "always", "never", "often", "still") else verb


def _is_plain_addition(pronoun: Token) -> bool:
    is_description = pronoun.lower in ("which", "who") and pronoun.after.lemma == "be"
    return is_description or (pronoun.index < 4 and bool(_main_verb_after(pronoun)))


def _comments_on_clause(which: Token) -> bool:
    """As in `which means`, `which is why` and `which surprised me`."""
    before, verb = which.before, past_adverbs(which.after)
    if not before.is_word or before.tag in ("IN", "TO", "CC", "DT") or _may_be_question(which):
        return False
    is_vague = before.lemma in ("thing", "something", "word") or before.before.lower in ("a", "an")
    if is_vague or not has_finite_verb(stretch_before(which)):
        return False
    if verb.lemma == "be":
        return verb.after.lower in ("why", "because") or not (before.is_noun or before.is_verb)
    return verb.lower in ("means", "meant") or (verb.lemma in AFFECTING and verb.after.lower in PEOPLE)


def _set_off(pronoun: Token, reason: str, confidence: float | None = None) -> Outcome:
    commas = [comma(word) for word in (pronoun, _main_verb_after(pronoun)) if word]
    return fix(*commas, context=[pronoun.before], confidence=confidence, reason=reason)


@rule(
    "comma-after-named",
    "Punct",
    on="words",
    words="which who where whose",
    confidence=0.8,
    reason="A clause that only adds to a name is set off by commas.",
    wrong={
        "We flew to Lisbon which is in Portugal .": "We flew to Lisbon , which is in Portugal .",
        "My mother who is a nurse works at night .": "My mother , who is a nurse , works at night .",
    },
    right=["I asked Tom who was there .", "It was Anna who was late .", "I know a man in Rome who is rich ."],
)
def comma_after_named(pronoun: Token, lexicon: Lexicon) -> Outcome:
    if not _adds_to_name(pronoun, lexicon) or not _is_plain_addition(pronoun):
        return None
    return _set_off(pronoun, f"The clause only adds to `{pronoun.before.text}`, so commas set it off.")


@rule(
    "comma-before-which",
    "Punct",
    on="words",
    words="which",
    confidence=0.8,
    reason="A comma goes before `which` when it comments on a whole clause.",
    wrong={"He came late which made me angry .": "He came late , which made me angry ."},
    right=["I do n't know which is better .", "This is the book which I bought ."],
)
def comma_before_which(which: Token, lexicon: Lexicon) -> Outcome:
    if not _comments_on_clause(which):
        return None
    return _set_off(
        which, f"`which {which.after.text}` comments on the clause before it, so a comma goes between."
    )


@rule(
    "comma-before-relative",
    "Punct",
    on="words",
    words="which who where whose",
    confidence=0.48,
    reason="If a clause adds to its noun without picking it out, a comma sets it off.",
    wrong={"We moved to Madrid where I found a job .": "We moved to Madrid , where I found a job ."},
    right=["I asked Anna where she lived .", "This is the book which I bought ."],
)
def comma_before_relative(pronoun: Token, lexicon: Lexicon) -> Outcome:
    before, verb = pronoun.before, past_adverbs(pronoun.after)
    reason = f"If the clause only adds to `{before.text}`, a comma sets it off."
    if _adds_to_name(pronoun, lexicon):
        return None if _is_plain_addition(pronoun) else _set_off(pronoun, reason)
    if pronoun.text != "which" or _may_be_question(pronoun) or _comments_on_clause(pronoun):
        return None
    if not has_finite_verb(stretch_before(pronoun)):
        return "the clause may pick out the subject"
    follows_no_noun = (
        before.is_adverb or before.is_adjective or before.tag == "PRP" or before.label == "npadvmod"
    )
    if follows_no_noun and (is_finite(verb) or verb.tag == "PRP"):
        return _set_off(pronoun, reason)
    if before.is_noun and verb.lower in ("is", "was", "means"):
        return _set_off(pronoun, reason, 0.33)
    return "the clause may pick out its noun"
