"""The comma between what opens a sentence and its main clause."""

from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.orthography.conditions import quoted
from gec_rules.rules.punctuation.conditions import SUBORDINATORS, ahead, comma_before, stretch_from
from gec_rules.rules.punctuation.linkers import STRONG, WEAK, is_strong, linker_at
from gec_rules.rules.punctuation.openings import Opening, opening_of
from gec_rules.syntax.sentence import Sentence, Token

LONGEST_PLAIN = 20
LIGHT_OPENERS = words("last next every this that these now one")
LONE_OPENERS = words("today first next later")


def _after_linker(word: Token, wants_strong: bool) -> Outcome:
    before = word.before
    opens_sentence = not before or before.text == ";" or (before.text in '."“' and word.text[0].isupper())
    linker = linker_at(word) if opens_sentence else []
    if not linker or is_strong(linker) != wants_strong or not (after := linker[-1].after).is_word:
        return None
    if after.tag == "VBG" and before or not any(token.is_verb or token.tag == "MD" for token in ahead(after)):
        return "no clause follows"
    if after.after.text == "," and not after.is_noun and not after.is_adjective:
        return "the opening goes on to a comma"
    return comma_before(after, f"A comma sets off {quoted(linker)} at the start of a sentence.")


@rule(
    "comma-after-linker",
    "Punct",
    on="words",
    words=STRONG.by_first,
    confidence=0.85,
    reason="A comma follows a linking word or phrase that opens a sentence.",
    wrong={
        "However the shop was shut .": "However , the shop was shut .",
        "On the other hand trains are safe .": "On the other hand , trains are safe .",
    },
    right=[
        "However hard I try , I fail .",
        "As a result of the storm , we left .",
        "Besides tea , we had cake .",
    ],
)
def comma_after_linker(word: Token, lexicon: Lexicon) -> Outcome:
    return _after_linker(word, wants_strong=True)


@rule(
    "comma-after-adverb",
    "Punct",
    on="words",
    words=WEAK.by_first,
    confidence=0.68,
    reason="A comma usually follows an adverb that opens a sentence.",
    wrong={"Nowadays people travel more .": "Nowadays , people travel more ."},
    right=["Second prize went to Anna .", "Instead of tea , we had milk ."],
)
def comma_after_adverb(word: Token, lexicon: Lexicon) -> Outcome:
    return _after_linker(word, wants_strong=False)


def _is_plain(opening: Opening, sentence: Sentence) -> bool:
    """Stories often do without the comma after `as` or `once`, or to keep commas few."""
    first, second = opening.words[:2]
    gives_reason = any(word.lemma in ("be", "have", "do") or word.tag == "MD" for word in opening.words)
    is_narrative = first.lower in ("as", "once") and second.lower not in ("soon", "long") and not gives_reason
    has_more = stretch_from(opening.main)[-1].after.text == ","
    return len(sentence) <= LONGEST_PLAIN and not (is_narrative or has_more)


def _after_clause(sentence: Sentence, wants_plain: bool) -> Outcome:
    opening = opening_of(sentence)
    if not opening or not opening.is_clause or _is_plain(opening, sentence) != wants_plain:
        return None
    reason = f"A comma parts the opening clause, {quoted(opening.words[:3], '…')}, from the main clause."
    return comma_before(opening.main, reason)


@rule(
    "comma-after-clause",
    "Punct",
    on="sentences",
    words=SUBORDINATORS | {"time"},
    confidence=0.8,
    reason="A comma parts an opening clause from the main one.",
    wrong={
        "If it rains we will stay at home .": "If it rains , we will stay at home .",
        "When you arrive please ring me .": "When you arrive , please ring me .",
    },
    right=[
        "If you think he is right , say so .",
        "When did you say he left ?",
        "If the man I saw comes , hide .",
    ],
)
def comma_after_clause(sentence: Sentence, lexicon: Lexicon) -> Outcome:
    return _after_clause(sentence, wants_plain=True)


@rule(
    "comma-after-story-clause",
    "Punct",
    on="sentences",
    words=SUBORDINATORS | {"time"},
    confidence=0.62,
    reason="A comma usually follows an opening clause, also in a story or a long sentence.",
    wrong={"As we got nearer we saw smoke .": "As we got nearer , we saw smoke ."},
    right=["As a child , I lived by the sea ."],
)
def comma_after_story_clause(sentence: Sentence, lexicon: Lexicon) -> Outcome:
    return _after_clause(sentence, wants_plain=False)


def _is_light(opening: Opening) -> bool:
    """A short phrase of time or place, which most writers leave without a comma."""
    first, size = opening.words[0].lower, len(opening.words)
    is_short = size == 1 or (size == 2 and first in ("in", "on", "at"))
    return is_short or first in LIGHT_OPENERS or opening.main.tag == "EX"


def _after_phrase(sentence: Sentence, wants_light: bool) -> Outcome:
    opening = opening_of(sentence)
    if not opening or opening.is_clause or _is_light(opening) != wants_light:
        return None
    last = opening.words[-1]
    if len(opening.words) == 1 and not (last.lower.endswith("ly") or last.lower in LONE_OPENERS):
        return "a short adverb needs no comma"
    return comma_before(opening.main, f"A comma sets off the opening phrase, which ends at `{last.text}`.")


@rule(
    "comma-after-phrase",
    "Punct",
    on="sentences",
    confidence=0.55,
    reason="A comma usually parts an opening phrase from the subject.",
    wrong={"After a long day at work we went home .": "After a long day at work , we went home ."},
    right=["In the garden stood a tree .", "Swimming in the sea is fun ."],
)
def comma_after_phrase(sentence: Sentence, lexicon: Lexicon) -> Outcome:
    return _after_phrase(sentence, wants_light=False)


@rule(
    "comma-after-short-phrase",
    "Punct",
    on="sentences",
    confidence=0.35,
    reason="A comma may follow a short opening phrase.",
    wrong={"Last year we went to Spain .": "Last year , we went to Spain ."},
    right=["Then we left .", "Last year was hard ."],
)
def comma_after_short_phrase(sentence: Sentence, lexicon: Lexicon) -> Outcome:
    return _after_phrase(sentence, wants_light=True)
