"""Two sentences joined by a comma, or by nothing."""

from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, insert, rewrite
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.orthography.conditions import capitalised, quoted
from gec_rules.rules.punctuation.conditions import (
    COORDINATORS,
    SUBJECT_PRONOUNS,
    ahead,
    behind,
    comma_before,
    is_introduced,
    is_subordinator,
    main_verb,
    stretch_before,
    stretch_from,
    verb_of_subject_at,
)
from gec_rules.rules.punctuation.linkers import past_linker
from gec_rules.rules.punctuation.openings import opening_at
from gec_rules.rules.punctuation.sentence_breaks import (
    FALSE_CONJUNCTIONS,
    ends_sentence,
    is_comment,
    linker_between_sentences,
)
from gec_rules.syntax.sentence import NOTHING, Token

DENIALS = words("not n't no never")
# A clause can follow these with no relative pronoun, though it lacks nothing.
TAKE_WHOLE_CLAUSE = words("time way day reason place moment thing fact")
LONGEST_PLAIN, LONG_CLAUSE = 12, 20


def _new_sentence_at(first: Token, reason: str, confidence: float | None = None) -> Outcome:
    mark = first.before
    stop = rewrite(mark, ".", ".") if mark.text == "," else insert(".", first, ".")
    capital = rewrite(first, capitalised(first.text))
    return fix(stop, capital, context=[first], confidence=confidence, reason=reason)


def _subject_after(mark: Token) -> Token:
    """The first word of the subject of a main clause after the comma, past any opening words."""
    first = mark.after
    start = first.after if first.lower in ("now", "maybe", "sometimes", "today") else past_linker(first)
    if start.lower in ("if", "when", "in", "after", "at", "on", "during"):
        opening, end = opening_at(start), stretch_from(start)[-1].after
        start = opening.main if opening else end if end.text == "," else NOTHING
    start = start.after if start.text == "," else start
    verb = verb_of_subject_at(start)
    return start if verb and not is_subordinator(start) and verb in stretch_from(start) else NOTHING


def _spliced(mark: Token, confidence: float | None = None) -> Outcome:
    first = mark.after
    if not first.is_word or first.lower in COORDINATORS or FALSE_CONJUNCTIONS.at(first):
        return None
    subject = _subject_after(mark)
    if not subject or not ends_sentence(mark):
        return None
    left = behind(mark)
    if is_comment(subject) or len(left) < 3:
        return "one clause only comments on the other"
    is_series = any(word.text == "," and word.after.lower in ("and", "or") for word in ahead(subject))
    if is_series or left[0].lower == "not" or subject.after.tag in ("JJR", "RBR"):
        return "the clauses are a series or a pair"
    reason = f"`{first.text}` starts a new sentence, which a comma cannot join to the last."
    return _new_sentence_at(first, reason, confidence)


def _is_plain(mark: Token) -> bool:
    """Two short statements and no other mark. Writers do splice a denial to its answer, or two that echo."""
    if mark.after.lower not in ("he", "she", "it", "we", "they") or not 0 < mark.index <= LONGEST_PLAIN:
        return False
    left, right = stretch_before(mark), stretch_from(mark.after)
    end = right[-1].after
    if len(left) < mark.index or end.text != "." or end.after or not verb_of_subject_at(left[0]):
        return False
    return right[0].lower != left[0].lower and not any(word.lower in DENIALS | {"so"} for word in left)


@rule(
    "comma-splice",
    "Punct",
    on="words",
    words=",",
    confidence=0.8,
    reason="A comma cannot join two sentences.",
    wrong={
        "We stayed in a small hotel , it was very clean .": "We stayed in a small hotel . It was very clean ."
    },
    right=["When we arrived , it was dark .", "It was late , he said .", "This is not tea , it is coffee ."],
)
def comma_splice(mark: Token, lexicon: Lexicon) -> Outcome:
    return _spliced(mark) if _is_plain(mark) else None


@rule(
    "likely-splice",
    "Punct",
    on="words",
    words=",",
    confidence=0.42,
    reason="A full stop is better than a comma between two whole sentences.",
    wrong={
        "The test was very hard , I could not finish it .": "The test was very hard . I could not finish it ."
    },
    right=["The first time I met her , she smiled .", "I came home , I had a bath , and I went to bed ."],
)
def likely_splice(mark: Token, lexicon: Lexicon) -> Outcome:
    first = mark.after
    if _is_plain(mark):
        return None
    if first.lower == "that":
        return _spliced(mark, 0.25)
    is_clear = first.lower in ("i", "he", "she", "my", "this") or mark.index > LONG_CLAUSE
    return _spliced(mark, 0.58 if is_clear else None)


def _confidence_at(linker: list[Token]) -> float | None:
    """Without a comma before the linker, or far into a sentence, the clauses are more often misread."""
    first = linker[0]
    return None if first.before.text == "," and first.index <= LONGEST_PLAIN and first.lower != "for" else 0.5


@rule(
    "splice-with-linker",
    "Punct",
    on="words",
    words=FALSE_CONJUNCTIONS.by_first,
    confidence=0.8,
    reason="A linking adverb cannot join two sentences.",
    wrong={
        "We came to swim , however , the pool was shut .": "We came to swim . However , the pool was shut ."
    },
    right=["When we came , however , the pool was shut .", "The pool , however , was shut ."],
)
def splice_with_linker(first: Token, lexicon: Lexicon) -> Outcome:
    if not (linker := linker_between_sentences(first)):
        return None
    reason = f"{quoted(linker)} cannot join two sentences, so a new one starts there."
    return _new_sentence_at(first, reason, _confidence_at(linker))


@rule(
    "comma-after-spliced-linker",
    "Punct",
    on="words",
    words=FALSE_CONJUNCTIONS.by_first,
    confidence=0.8,
    reason="A comma follows a linking adverb that stands between two sentences.",
    wrong={
        "We came to swim , however the pool was shut .": "We came to swim , however , the pool was shut ."
    },
    right=["You may cook it however you like ."],
)
def comma_after_spliced_linker(first: Token, lexicon: Lexicon) -> Outcome:
    linker = linker_between_sentences(first)
    if not linker or not linker[-1].after.is_word:
        return None
    reason = f"A comma sets off {quoted(linker)} from the clause after it."
    return comma_before(linker[-1].after, reason, _confidence_at(linker))


@rule(
    "run-on",
    "Punct",
    on="words",
    words=SUBJECT_PRONOUNS - {"there"},
    confidence=0.25,
    reason="A full stop goes between two sentences.",
    wrong={"My sister is very kind she always helps me .": "My sister is very kind . She always helps me ."},
    right=["I think she is kind .", "This is the book she wrote .", "It was so cold we left ."],
)
def run_on(word: Token, lexicon: Lexicon) -> Outcome:
    before = word.before
    if word.index < 3 or not (before.is_noun or before.is_adjective or before.tag in ("PRP", "CD", "RP")):
        return None
    verb = verb_of_subject_at(word)
    if not verb or is_introduced(word) or is_comment(word) or not ends_sentence(word):
        return None
    if any(token.lower in ("so", "such", "if", "when") for token in stretch_before(word)[-7:]):
        return "the clause may complete the one before"
    lacks_nothing = word.lower == "it" or main_verb(verb).child("dobj", "attr", "ccomp")
    if (before.is_noun or before.tag in ("CD", "JJS")) and (
        not lacks_nothing or before.lemma in TAKE_WHOLE_CLAUSE
    ):
        return "the clause may describe the noun"
    reason = f"`{word.text}` starts a new sentence, so a full stop goes before it."
    return _new_sentence_at(word, reason, 0.45 if before.is_adjective or before.is_name else None)
