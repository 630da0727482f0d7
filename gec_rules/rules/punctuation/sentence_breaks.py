"""Finding where one sentence ends and another starts, when no full stop shows it."""

from gec_rules.morphology.wordlists import words
from gec_rules.rules.orthography.conditions import Phrases
from gec_rules.rules.punctuation.conditions import (
    COORDINATORS,
    REPORTING,
    SUBORDINATORS,
    behind,
    has_finite_verb,
    is_main_clause,
    is_subordinator,
    stretch_before,
    stretch_from,
    verb_of_subject_at,
)
from gec_rules.rules.punctuation.linkers import linker_at, past_linker
from gec_rules.rules.punctuation.openings import opens_clause
from gec_rules.syntax.sentence import Token

# These look like conjunctions, but cannot join two sentences.
FALSE_CONJUNCTIONS = Phrases("""
    however, therefore, moreover, furthermore, nevertheless, consequently, in addition, as a result, in fact,
    on the other hand, for example, for instance, unfortunately, besides
""")
CONJUNCTIONS = COORDINATORS | {"that", "because"}
COMMENTING = REPORTING | words("ask reply add write note")
CHOOSING = words("want like wish please choose can")


def ends_sentence(end: Token) -> bool:
    """The words before this one are a whole sentence, and no part of them waits for a main clause."""
    left, last, word = behind(end), stretch_before(end), end.before
    if not last or not left[0].is_word or word.tag in ("CC", "DT", "PRP$", "MD"):
        return False
    if word.lemma == "be" or word.lemma in REPORTING or not (has_finite_verb(last) or _closes_list(last)):
        return False
    starts = [start for start in left if start is left[0] or start.before.text == ","]
    stretches = (stretch_from(start)[: end.index - start.index] for start in starts)
    return any(map(is_main_clause, stretches)) and not _awaits_main_clause(last)


def _closes_list(stretch: list[Token]) -> bool:
    return stretch[0].tag not in ("IN", "CC", "RB", "TO") and any(word.tag == "CC" for word in stretch)


def _awaits_main_clause(stretch: list[Token]) -> bool:
    """As in `and when we arrived`, `the first time I came` or `I think that in summer`."""
    first = stretch[0]
    is_opening = (
        is_subordinator(first) or opens_clause(first) or first.lower in ("however", "whatever", "no", "even")
    )
    if is_opening and first.lower not in ("which", "who", "because", "where"):
        return True
    if any(word.lower in ("time", "moment") and word.after.tag in ("PRP", "NNP") for word in stretch[:4]):
        return True
    for at, word in enumerate(stretch):
        after, is_conjunction = word.after, word.lower in CONJUNCTIONS
        if not is_conjunction and word.lemma not in REPORTING:
            continue
        if word is stretch[-1] or after.lower in SUBORDINATORS or after.lower in ("even", "whatever", "no"):
            return True
        opens_phrase = after.tag in ("IN", "TO", "VBG", "RB") or stretch[-1].label == "npadvmod"
        is_listing = word.lower in ("and", "or") and not opens_phrase
        if is_conjunction and not is_listing and not has_finite_verb(stretch[at + 1 :]):
            return True
    return False


def is_comment(start: Token) -> bool:
    """A short clause such as `he said` or `you know`."""
    stretch = stretch_from(start)
    return len(stretch) < 3 or (len(stretch) < 6 and any(word.lemma in COMMENTING for word in stretch[-2:]))


def linker_between_sentences(first: Token) -> list[Token]:
    """A word such as `however`, with a whole sentence on each side and at most a comma before it."""
    before = first.before
    linker = linker_at(first) if FALSE_CONJUNCTIONS.at(first) else []
    if not linker or not (before.is_word or before.text == ",") or before.lower in CONJUNCTIONS | {"like"}:
        return []
    start, is_however = past_linker(first), first.lower == "however"
    if start.tag == "VBG" or not (
        is_main_clause(stretch_from(start)) or (is_however and opens_clause(start))
    ):
        return []
    if is_however and before.is_word and verb_of_subject_at(first.after).lemma in CHOOSING:
        return []
    return linker if ends_sentence(before if before.text == "," else first) else []
