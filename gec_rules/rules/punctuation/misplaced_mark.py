"""Marks that are doubled, or written against the wrong word."""

import re

from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, delete, fix, rewrite
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.orthography.conditions import capitalised
from gec_rules.rules.punctuation.conditions import SUBJECT_PRONOUNS
from gec_rules.syntax.sentence import Token

MARK_AND_WORD = re.compile(r"([.,])([A-Z]?[a-z]+|I)")


@rule(
    "doubled-mark",
    "Punct",
    on="words",
    words=", . .. ,, ;",
    confidence=0.8,
    reason="One mark is enough here.",
    wrong={"We left , , and he stayed .": "We left , and he stayed .", "It was late ..": "It was late ."},
    right=["It was late ...", "We had tea , cake , etc. , and left .", "Well . . . no ."],
)
def doubled_mark(mark: Token, lexicon: Lexicon) -> Outcome:
    before, after = mark.before, mark.after
    if mark.text in ("..", ",,"):
        is_alone = before.is_word and (not after or mark.text == ",,") and before.lower != "etc"
        return fix(rewrite(mark, mark.text[0])) if is_alone else None
    if not before.before.is_word or not before.text or after.text in (".", "..", "..."):
        return None
    if before.text == mark.text or (mark.text == "." and before.text in ("?", "!") and not after):
        return fix(delete(mark), context=[before])
    is_final = (before.text, mark.text) == (",", ".") and not after
    return fix(delete(before), context=[mark]) if is_final else None


@rule(
    "space-after-mark",
    "Punct",
    on="words",
    confidence=0.8,
    reason="A space goes after a full stop or a comma, and not before it.",
    wrong={"We left .They stayed .": "We left . They stayed ."},
    right=["Open the .profile file .", "We use .NET here ."],
)
def space_after_mark(word: Token, lexicon: Lexicon) -> Outcome:
    found = word.text[0] in ".," and MARK_AND_WORD.fullmatch(word.text)
    if not found or not lexicon.spellings.is_common(found[2]) or not word.before.is_word:
        return None
    mark, text = found.groups()
    if mark == "." and (text == "Net" or (text.islower() and text not in SUBJECT_PRONOUNS)):
        return "it may be the name of a file"
    return fix(rewrite(word, f"{mark} {capitalised(text) if mark == '.' else text}"))
