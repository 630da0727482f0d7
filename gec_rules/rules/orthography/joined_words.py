"""Two words written as one, where the one is also a word."""

from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, rewrite
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.sentence import Token

PHRASES = (
    "every day, may be, every one, any more, any time, any way, some time, a while, a part, over time, "
    "work out, log in, log out, set up, back up, check out, hang out, break down, break up, pick up, "
    "sign up, warm up, clean up, shut down, take off, make up, print out, try out"
)
APART = {phrase.replace(" ", ""): phrase for phrase in PHRASES.split(", ")}
SUBJECTS = words("it he she they there this you we")
BEFORE_CLAUSE = words("but and because that think so")
BEFORE_INFINITIVE = words("want need like love have try how able decide")


def _is_two_words(word: Token) -> bool:
    before, after = word.before, word.after
    match word.lower:
        case "everyday":
            return not _is_adjective(word)
        case "maybe":
            opens = not before.before.is_word or before.before.lower in BEFORE_CLAUSE
            lacks_verb = after.is_word and after.tag not in ("VBZ", "VBP", "VBD", "VB", "MD", "PRP")
            return before.lower in SUBJECTS and opens and lacks_verb
        case "everyone":
            return after.lower == "of" and after.after.lower in ("them", "these", "those")
        case "anymore":
            return after.lower == "than" or (after.is_common_noun and after.label != "npadvmod")
        case "anytime":
            return before.lower in ("at", "have")
        case "anyway":
            return (before.lower, after.lower) == ("there", "to") or (before.lower, before.label) == (
                "in",
                "prep",
            )
        case "sometime":
            return before.lemma in ("for", "spend", "take", "need", "after")
        case "awhile":
            return before.lower in ("for", "after", "in") or after.lower == "ago"
        case "apart":
            return after.lower == "of" and before.lemma in ("be", "become")
        case "overtime":
            return before.lemma in ("change", "improve", "develop", "grow")
    return _is_verb(word)


def _is_adjective(word: Token) -> bool:
    before, after = word.before, word.after
    if before.tag in ("DT", "PRP$", "POS") or before.lower in ("of", "in", "more", "very"):
        return True
    is_listed = after.text in (",", "and", "or") and after.after.is_adjective
    return (
        is_listed or after.is_noun or after.is_adjective or after.lower in ("living", "use", "wear", '"', "-")
    )


def _is_verb(word: Token) -> bool:
    before = word.before
    if before.lower == "to":
        return before.before.lemma in BEFORE_INFINITIVE
    return before.tag == "MD" or (
        before.lower in ("i", "we", "they", "please", "n't") and before.before.lemma != "be"
    )


@rule(
    "joined-words",
    "Orth",
    on="words",
    words=APART,
    confidence=0.85,
    reason="In this sense the words are written apart.",
    wrong={
        "I swim everyday .": "I swim every day .",
        "It maybe true .": "It may be true .",
        "I want to workout .": "I want to work out .",
    },
    right=["These are my everyday shoes .", "Maybe it is true .", "The workout was hard ."],
)
def joined_words(word: Token, lexicon: Lexicon) -> Outcome:
    apart = APART[word.lower]
    if not _is_two_words(word) or word.text[1:] != word.lower[1:]:
        return "it is rightly one word here"
    reason = f"Here `{apart}` is two words; `{word.lower}` has another use."
    return fix(rewrite(word, word.text[0] + apart[1:]), reason=reason)
