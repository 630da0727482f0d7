from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Change, Outcome, delete, fix, replace
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import TIMES, is_finite, is_person, past_adverbs, quoted, stretch
from gec_rules.syntax.phrases import is_plural
from gec_rules.syntax.sentence import Token

# These are often followed by a clause with no `that`.
BEFORE_CLAUSE = words("matter way reason thing things fact problem truth chances")
AFTER_RELATIVE = Frames(
    "NN*|, which _&it|they @be (RB) JJ|VBN|@article", "NN*|, who _&he|she|they @be (RB) JJ|VBN|@article"
)
AFTER_LONG_SUBJECT = Frames(
    "^ the|my (JJ) @person who VB* ~ _&he|she|they",
    "^ VBG (IN) (NN|NNS) _&it is|was (@not) (@degree) JJ|@article",
    "^|because this _&it is|was",
)


def _opens_clause(noun: Token) -> bool:
    """Its phrase stands where a subject would."""
    first = noun
    while first.before.tag[:2] in ("NN", "JJ", "CD", "PO") or (
        first.before.tag in ("DT", "PRP$") and first.before.lower != "that"
    ):
        first = first.before
    if any(word.lemma in TIMES for word in (*first.until(noun), noun)):
        return False
    is_full = first is not noun or noun.is_name or is_plural(noun)
    return is_full and first.before.lower in ("", "because", "if", "when", "although", "that", "think")


def _fits(noun: Token, pronoun: Token) -> bool:
    if is_plural(noun) or pronoun.lower == "they":
        return is_plural(noun) and pronoun.lower == "they"
    return not is_person(noun) if pronoun.lower == "it" else is_person(noun) or noun.is_name


def _has_later_verb(verb: Token) -> bool:
    for word in stretch(verb):
        if word.tag == "CC" or word.label == "mark" or word.tag[:1] == "W":
            return False
        if is_finite(word):
            return True
    return False


@rule(
    "doubled-subject",
    "Pron",
    on="words",
    words="he she it they",
    confidence=0.7,
    reason="A clause has one subject; a pronoun does not repeat it.",
    wrong={"My parents they live in Rome .": "My parents live in Rome ."},
    right=["The book she wrote is long .", "That night he left .", "The people they met were kind ."],
)
def doubled_subject(pronoun: Token, lexicon: Lexicon) -> Outcome:
    noun, verb = pronoun.before, past_adverbs(pronoun.after)
    if not is_finite(verb) or noun.tag in ("", ",", "CC", "IN", "RB", "WRB"):
        return None
    if noun.lower in ("which", "who"):
        is_doubled = pronoun in AFTER_RELATIVE and not any(
            word.tag in ("TO", "IN") for word in stretch(verb)[-3:]
        )
    elif noun.is_noun and _opens_clause(noun):
        is_whole = noun.before.lower != "the" or verb.lemma == "be" or verb.child("dobj")
        is_doubled = (
            _fits(noun, pronoun) and noun.lower not in BEFORE_CLAUSE and bool(is_whole and stretch(verb))
        )
    else:
        is_doubled = (
            (not noun.is_verb or noun.index == 0) and pronoun in AFTER_LONG_SUBJECT and verb.label == "root"
        )
    if not is_doubled:
        return None
    if _has_later_verb(verb):
        return "the pronoun may open a relative clause"
    changes: list[Change | None] = [delete(pronoun)]
    if verb.lower in ("'s", "'re"):
        is_perfect = verb.after.lower in ("got", "been")
        changes.append(replace(verb, "has" if is_perfect else "is" if verb.lower == "'s" else "are"))
    return fix(
        *changes, context=[noun], reason=f"{quoted(pronoun)} repeats the subject that stands before it."
    )
