"""Tables of phrases in `lexicons/phrases/`, in each of which one small word is wrong, needless or missing.

A row has a confidence, a frame (see `frames.py`), and perhaps what must follow the word at hand: an
`object`, a `person` or a `thing`. The word at hand is written with its change: `_at|in>on` replaces it,
`_about>` deletes it, `_wait>+for` puts a word after it, and `_sun>the+` puts one before it.
`{name}` stands for a word list, or for the choices that a row starting with `{name}` gives it.
A row of one field is the reason for the rows below it.
"""

import re
from collections.abc import Callable
from typing import NamedTuple

from gec_rules.morphology.dictionary import forms
from gec_rules.morphology.sound import indefinite_article
from gec_rules.morphology.wordlists import rows, word_list, words
from gec_rules.rules.fixes import Change, Outcome, delete, fix, insert, replace
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.readings import unless_right
from gec_rules.rules.surface import VERB_TAGS, next_noun, word_before
from gec_rules.rules.word_classes import TIMES, is_person
from gec_rules.syntax.phrases import ARTICLES, DETERMINERS
from gec_rules.syntax.sentence import NOTHING, Token

AFTER_NAME = "$|IN|TO|CC|RB*|VB*|MD|DT|PRP|PRP$|WDT|WP|WRB|JJ*|EX|today|tonight|tomorrow|yesterday"
# `{end}` is a word that shows that the noun before it describes no other.
BUILT_IN = {
    "end": f"{AFTER_NAME}|NNP|CD&!-",
    "name-end": f"{AFTER_NAME}&!-",
    "det": "@article|@owner|this|that|these|those",
}
COMMON_WORDS = DETERMINERS | words("in on at to of for with by from about +be +have +do it i you and .")
ADVERBIAL_NOUNS = words(
    "way lot bit fact example instance case general particular order addition detail course home person turn "
    "extent degree average purpose basis level scale part term reason sake end beginning future past"
)


def _object_after(word: Token) -> Token:
    """The noun that follows, unless it says when or how, or is the subject of a clause of its own."""
    noun = next_noun(word.after)
    is_adverbial = noun.lemma in TIMES or noun.lower in TIMES or noun.lemma in ADVERBIAL_NOUNS
    is_subject = noun.lower in ("i", "he", "she", "we", "they") or (
        noun.after.tag in VERB_TAGS and noun.label == "nsubj"
    )
    return NOTHING if is_adverbial or is_subject or word.after.tag == "CD" else noun


def _is_personal(noun: Token) -> bool:
    return is_person(noun) or noun.lower in ("me", "you", "him", "her", "us", "them")


FOLLOWERS: dict[str, Callable[[Token], bool]] = {
    "": lambda word: True,
    "object": lambda word: word.after.tag in ("VBG", "WP") or bool(_object_after(word)),
    "person": lambda word: _is_personal(_object_after(word)),
    "thing": lambda word: (noun := _object_after(word)).is_common_noun and not _is_personal(noun),
}


class _Row(NamedTuple):
    frames: Frames
    steps: range
    correction: str
    follower: Callable[[Token], bool]
    confidence: float
    reason: str


class PhraseTable:
    """`rows` go by each frame's most telling word, so that few frames are ever tried."""

    def __init__(self, name: str) -> None:
        self.rows: dict[str, list[_Row]] = {}
        names, reason = dict(BUILT_IN), ""
        for first, *fields in rows(f"phrases/{name}.tsv"):
            if not fields:
                reason = first
            elif first[0] == "{":
                names[first[1:-1]] = _spelt_out("|".join(fields[0].split()), names)
            else:
                frame = _spelt_out(fields[0], names)
                correction = frame.partition(">")[2].partition(" ")[0]
                frame = frame.replace(f">{correction}", "", 1).replace("_", "_&", 1)
                keys, steps = _key(frame)
                row = _Row(
                    Frames(frame), steps, correction, FOLLOWERS["".join(fields[1:])], float(first), reason
                )
                for key in keys:
                    for word in _forms(key):
                        self.rows.setdefault(word, []).append(row)

    def mend(self, key: Token, lexicon: Lexicon) -> Outcome:
        for row in self.rows[key.lower]:
            for steps in row.steps:
                word = _at(key, steps)
                if word and word in row.frames and row.follower(word):
                    return _exception(key, word, row) or unless_right(_fix(key, word, row), lexicon)
        return None


def _spelt_out(text: str, names: dict[str, str]) -> str:
    return re.sub(r"{([\w-]+)}", lambda name: names.get(name[1]) or _listed(name[1]), text)


def _listed(name: str) -> str:
    return "|".join(entry for entry in word_list(name) if " " not in entry)


def _key(frame: str) -> tuple[set[str], range]:
    """The frame's most telling words, and how far after them the word at hand may stand."""
    places = frame.split()
    literal = [
        (set(test.split("|")), at)
        for at, place in enumerate(places)
        for test in place.split("&")
        if re.fullmatch(r"[a-z\d+|'.-]+", test) and place[0] != "("
    ]
    keys, at = min(literal, key=lambda own: (len(own[0] & COMMON_WORDS), -min(map(len, own[0]))))
    hand = next(at for at, place in enumerate(places) if place[0] == "_")
    optional = sum(place[0] == "(" for place in places[min(at, hand) : max(at, hand)])
    steps = hand - at
    return keys, range(steps - optional, steps + 1) if steps > 0 else range(steps, steps + optional + 1)


def _forms(key: str) -> set[str]:
    """A word, or all the forms of a `+verb`."""
    if key[0] != "+":
        return {key}
    return {key[1:], *(form for column in forms(key[1:], "verb") for form in column)}


def _at(word: Token, steps: int) -> Token:
    for _ in range(abs(steps)):
        word = word.after if steps > 0 else word.before
    return word


def _exception(key: Token, word: Token, row: _Row) -> str | None:
    if word.text.istitle() and word.before.is_word and not row.correction.endswith("+"):
        return "the word may be part of a title"
    if word.lower == "in" and not row.correction and word_before(word).lower in ("it", "them"):
        return "`in` may be the verb's particle"
    is_passive = key.tag == "VBN" and word_before(key).lemma != "have"
    if is_passive and key.index <= word.index and row.correction[:1] in ("", "+") and key.lower != key.lemma:
        return "a passive has no object"
    return None


def _fix(key: Token, word: Token, row: _Row) -> Outcome:
    new = row.correction.strip("+")
    following = word if row.correction.endswith("+") else word.after
    new = indefinite_article(following.text) if new == "a" else new
    tag = "DT" if new in ARTICLES else "IN"
    change: Change | None
    if "+" in row.correction:
        change = insert(new, following, tag, next_noun(following))
    else:
        change = replace(word, new, tag) if new else delete(word)
    reason = row.reason.format(key=key.text, word=word.text, new=new, next=word.after.text)
    return fix(change, context=[key], confidence=row.confidence, reason=reason)
