"""Two words written as one, where the one is also a word."""

from collections.abc import Callable

from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, rewrite
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.sentence import Token

PHRASAL_VERBS = (
    "work out", "log in", "log out", "set up", "back up", "check out", "hang out", "break down", "break up",
    "pick up", "sign up", "warm up", "clean up", "shut down", "take off", "make up", "print out", "try out",
)  # fmt: skip


def _is_time(word: Token) -> bool:
    """`everyday` is an adjective, and needs a noun after it."""
    after = word.after
    if word.before.tag in ("DT", "PRP$", "POS") or word.before.lower in ("of", "in", "more", "very"):
        return False
    if after.text in (",", "and", "or") and after.after.is_adjective or after.text in ('"', "-", "“"):
        return False
    return not (after.is_noun or after.is_adjective or after.lower in ("living", "use", "wear", "work"))


def _is_verb(word: Token) -> bool:
    before = word.before
    if before.lower == "to":
        return before.before.lemma in ("want", "need", "like", "love", "have", "try", "how", "able", "decide")
    return (
        before.tag == "MD"
        or before.lower in ("i", "we", "they", "please", "n't")
        and before.before.lemma != "be"
    )


def _is_modal(word: Token) -> bool:
    """The subject before `maybe` has no other verb."""
    subject, after = word.before, word.after
    opens = not subject.before.is_word or subject.before.lower in (
        "but",
        "and",
        "because",
        "that",
        "think",
        "so",
    )
    is_subject = subject.lower in ("it", "he", "she", "they", "there", "this", "you", "we") and opens
    return is_subject and after.is_word and after.tag not in ("VBZ", "VBP", "VBD", "VB", "MD", "PRP")


APART: dict[str, tuple[str, Callable[[Token], bool]]] = {
    "everyday": ("every day", _is_time),
    "maybe": ("may be", _is_modal),
    "everyone": ("every one", lambda word: word.after.lower == "of" and word.after.after.lower in ("them", "these", "those")),
    "anymore": ("any more", lambda word: word.after.is_common_noun and word.after.label != "npadvmod" or word.after.lower == "than"),
    "anytime": ("any time", lambda word: word.before.lower in ("at", "have")),
    "anyway": ("any way", lambda word: word.before.lower in ("in", "there") and word.after.lower == "to" or word.before.lower == "in" and word.before.label == "prep"),
    "sometime": ("some time", lambda word: word.before.lemma in ("for", "spend", "take", "need", "after")),
    "awhile": ("a while", lambda word: word.before.lower in ("for", "after", "in") or word.after.lower == "ago"),
    "apart": ("a part", lambda word: word.after.lower == "of" and word.before.lemma in ("be", "become")),
    "overtime": ("over time", lambda word: word.before.lemma in ("change", "improve", "develop", "grow")),
    "already": ("all ready", lambda word: word.before.lemma == "be" and word.after.lower == "to"),
    **{verb.replace(" ", ""): (verb, _is_verb) for verb in PHRASAL_VERBS},
}  # fmt: skip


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
    apart, applies = APART[word.lower]
    if not applies(word) or word.text[1:] != word.lower[1:]:
        return "it is rightly one word here"
    reason = f"Here `{apart}` is two words; `{word.lower}` has another use."
    return fix(rewrite(word, word.text[0] + apart[1:]), reason=reason)
