"""Two sentences joined by a comma, or by nothing."""

from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, insert, rewrite
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.orthography.conditions import Phrases, quoted
from gec_rules.rules.punctuation.conditions import (
    COORDINATORS,
    ONLY_SUBJECTS,
    REPORTING,
    SUBJECT_PRONOUNS,
    SUBORDINATORS,
    ahead,
    as_first_word,
    behind,
    has_finite_verb,
    is_introduced,
    is_main_clause,
    is_subordinator,
    main_verb,
    stretch_before,
    stretch_from,
    verb_of_subject_at,
)
from gec_rules.rules.punctuation.linkers import linker_at
from gec_rules.rules.punctuation.opening_comma import is_opening_clause, opening_at
from gec_rules.syntax.sentence import NOTHING, Token

# These look like conjunctions, but cannot join two sentences.
FALSE_CONJUNCTIONS = Phrases(
    "however, therefore, moreover, furthermore, nevertheless, consequently, in addition, as a result, in fact, "
    "on the other hand, for example, for instance, unfortunately, besides"
)
SURE_SPLICE = 0.8


def _ends_sentence(end: Token) -> bool:
    """The words before this one are a whole sentence, and no part of them waits for a main clause."""
    left, last = behind(end), stretch_before(end)
    if (
        not last
        or not left[0].is_word
        or last[-1].tag in ("CC", "DT", "PRP$", "MD")
        or last[-1].lemma in REPORTING | {"be"}
    ):
        return False
    if not has_finite_verb(last) and not _closes_list(last):
        return False
    starts = [word for word in left if word is left[0] or word.before.text == ","]
    if not any(
        is_main_clause(stretch_from(start)[: end.index - start.index])
        for start in starts
        if start.text != ","
    ):
        return False
    return not _awaits_main_clause(last)


def _closes_list(stretch: list[Token]) -> bool:
    return stretch[0].tag not in ("IN", "CC", "RB", "TO") and any(
        word.lower in ("and", "or") for word in stretch
    )


def _awaits_main_clause(stretch: list[Token]) -> bool:
    """As in `and when we arrived` or `I think that in summer`."""
    if is_subordinator(stretch[0]) and stretch[0].lower not in ("which", "who", "because", "where"):
        return True
    if (
        is_opening_clause(stretch[0])
        and stretch[0].lower != "because"
        or stretch[0].lower in ("however", "whatever", "no", "even")
    ):
        return True
    if any(word.lower in ("time", "moment") and word.after.tag in ("PRP", "NNP") for word in stretch[:4]):
        return True
    for at, word in enumerate(stretch):
        if word.lower in COORDINATORS | {"that", "because"} or word.lemma in REPORTING:
            rest, after = stretch[at + 1 :], word.after
            if not rest or after.lower in SUBORDINATORS | {"even", "whatever", "no"}:
                return True
            opens_phrase = after.tag in ("IN", "TO", "VBG", "RB") or word.lower in (
                "but",
                "that",
                "because",
                "so",
            )
            if (
                word.lemma not in REPORTING
                and not has_finite_verb(rest)
                and (opens_phrase or linker_at(after)[0] or rest[-1].label == "npadvmod")
            ):
                return True
    return False


def _is_comment(start: Token) -> bool:
    """A short clause such as `he said` or `you know`."""
    stretch = stretch_from(start)
    return (
        len(stretch) < 3
        or len(stretch) < 6
        and any(word.lemma in REPORTING | {"ask", "reply", "add", "write", "note"} for word in stretch[-2:])
    )


def _main_clause_after(first: Token) -> Token:
    """The start of the clause that an opening clause or phrase leads up to."""
    end = stretch_from(first)[-1].after
    return opening_at(first)[1] or (end.after if end.text == "," else NOTHING)


def _is_plain_splice(mark: Token) -> bool:
    """Two statements and no other mark. Writers do splice a denial to its answer, or two echoing clauses."""
    left, right = behind(mark), stretch_from(mark.after)
    if left[0].before or right[-1].after.text != "." or right[-1].after.after or len(right) < 4:
        return False
    if any(word.lower in (",", "not", "n't", "no", "never", "so") for word in left):
        return False
    return (
        right[0].lower in ONLY_SUBJECTS | {"it"}
        and right[0].lower != left[0].lower
        and bool(verb_of_subject_at(left[0]))
    )


def _is_series(start: Token) -> bool:
    return any(word.text == "," and word.after.lower in ("and", "or") for word in ahead(start))


@rule(
    "comma-splice",
    "Punct",
    on="words",
    words=",",
    confidence=0.42,
    reason="A comma cannot join two sentences.",
    wrong={
        "We stayed in a small hotel , it was very clean .": "We stayed in a small hotel . It was very clean ."
    },
    right=["When we arrived , it was dark .", "It was late , he said .", "I came , I saw , and I left ."],
)
def comma_splice(mark: Token, lexicon: Lexicon) -> Outcome:
    first = mark.after
    if not first.is_word or first.lower in COORDINATORS or FALSE_CONJUNCTIONS.at(first):
        return None
    linker, _ = linker_at(first)
    start = (
        linker[-1].after if linker else first.after if first.lower in ("now", "maybe", "sometimes") else first
    )
    start = start.after if start.text == "," else start
    if (
        start is first
        and not verb_of_subject_at(first)
        and first.lower in ("if", "when", "in", "after", "at", "on")
    ):
        start = _main_clause_after(first)
    verb = verb_of_subject_at(start)
    if (
        not verb
        or verb.index > stretch_from(start)[-1].index
        or is_subordinator(start)
        or not _ends_sentence(mark)
    ):
        return None
    if _is_comment(start) or len(behind(mark)) < 4:
        return "one clause only comments on the other"
    if (
        _is_series(start)
        or behind(mark)[0].lower == "not"
        or start.lower == "the"
        and start.after.tag in ("JJR", "RBR")
    ):
        return "the clauses are a series or a pair"
    reason = f"`{first.text}` starts a new sentence, which a comma cannot join to the last."
    is_clear = (
        first.lower in ("i", "he", "she", "my", "this") or len(behind(mark)) + len(list(ahead(first))) > 35
    )
    confidence = (
        SURE_SPLICE
        if _is_plain_splice(mark)
        else 0.25
        if first.lower == "that"
        else 0.58
        if is_clear
        else None
    )
    return fix(
        rewrite(mark, ".", "."), as_first_word(first), context=[verb], confidence=confidence, reason=reason
    )


def starts_new_sentence(first: Token) -> bool:
    """A word such as `however` stands between two whole sentences, with at most a comma before it."""
    parts, before = FALSE_CONJUNCTIONS.at(first), first.before
    if not parts or not (before.is_word or before.text == ",") or not linker_at(first)[0]:
        return False
    after = parts[-1].after
    start = after.after if after.text == "," else after
    if not start.is_word or not (
        is_main_clause(stretch_from(start)) or is_opening_clause(start) and first.lower == "however"
    ):
        return False
    if before.lower in COORDINATORS | {"that", "because", "like"} or start.tag == "VBG":
        return False
    means_any_way = first.lower == "however" and verb_of_subject_at(after).lemma in (
        "want",
        "like",
        "wish",
        "please",
        "choose",
        "can",
    )
    return not (means_any_way and before.is_word) and _ends_sentence(before if before.text == "," else first)


def splice_confidence(first: Token) -> float:
    """Without a comma before the linker, the parser is less often right about the clauses."""
    return (
        SURE_SPLICE if first.before.text == "," and len(behind(first)) < 16 and first.lower != "for" else 0.5
    )


@rule(
    "splice-with-linker",
    "Punct",
    on="words",
    words=FALSE_CONJUNCTIONS.by_first,
    confidence=SURE_SPLICE,
    reason="A linking adverb cannot join two sentences.",
    wrong={
        "We wanted to swim , however , the pool was shut .": "We wanted to swim . However , the pool was shut ."
    },
    right=["When we came , however , the pool was shut .", "The pool , however , was shut ."],
)
def splice_with_linker(first: Token, lexicon: Lexicon) -> Outcome:
    if not starts_new_sentence(first):
        return None
    parts, before = FALSE_CONJUNCTIONS.at(first), first.before
    stop = rewrite(before, ".", ".") if before.text == "," else insert(".", first, ".")
    reason = f"{quoted(parts)} cannot join two sentences, so a new one starts there."
    return fix(stop, as_first_word(first), context=parts, confidence=splice_confidence(first), reason=reason)


@rule(
    "run-on",
    "Punct",
    on="words",
    words=SUBJECT_PRONOUNS,
    confidence=0.25,
    reason="A full stop goes between two sentences.",
    wrong={"My sister is very kind she always helps me .": "My sister is very kind . She always helps me ."},
    right=["I think she is kind .", "This is the book she wrote .", "It was so cold we left ."],
)
def run_on(word: Token, lexicon: Lexicon) -> Outcome:
    before = word.before
    if (
        word.index < 3
        or not before.is_word
        or before.tag in ("IN", "CC", "TO", "WRB", "WP", "WDT")
        or before.is_verb
    ):
        return None
    verb = verb_of_subject_at(word)
    if not verb or is_introduced(word) or not _ends_sentence(word) or _is_comment(word):
        return None
    left = stretch_before(word)
    if (
        any(token.lower in ("so", "such", "if", "when") for token in left[-7:])
        or before.is_adverb
        or word.lower == "there"
    ):
        return "the clause may complete the one before"
    head = main_verb(verb)
    is_whole = head.child("dobj", "attr", "ccomp") or word.lower in ("it", "there")
    if (before.is_noun or before.tag in ("DT", "CD", "JJS")) and (
        not is_whole or before.lemma in ("time", "way", "day", "reason", "place", "moment", "thing", "fact")
    ):
        return "the clause may describe the noun"
    reason = f"`{word.text}` starts a new sentence, so a full stop goes before it."
    confidence = 0.45 if before.is_adjective or before.is_name else None
    return fix(
        insert(".", word, "."), as_first_word(word), context=[verb], confidence=confidence, reason=reason
    )
