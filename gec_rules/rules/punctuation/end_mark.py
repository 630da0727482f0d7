"""The mark that ends a sentence."""

import re

from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, append, delete, fix, rewrite
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.orthography.conditions import capitalised
from gec_rules.rules.punctuation.conditions import (
    AUXILIARIES,
    BREAKS,
    ONLY_SUBJECTS,
    SUBJECT_PRONOUNS,
    WH_WORDS,
    ahead,
    has_finite_verb,
    is_finite,
    past_not,
    past_question_words,
    starts_question,
    stretch_from,
)
from gec_rules.rules.punctuation.linkers import linker_at
from gec_rules.syntax.sentence import Sentence, Token

STOP_AND_WORD = re.compile(r"([.,])([A-Z]?[a-z]+|I)")
LONGEST_WITH_NOUN = 14
UNFINISHED_TAGS = ("CC", "DT", "PRP$", "MD", "IN", "TO")


def _is_question(sentence: Sentence) -> bool:
    """It starts as a direct question, and no other sentence is run on to it."""
    first = sentence.tokens[0]
    if first.lower in ("and", "but", "so"):
        first = first.after
    if (linker := linker_at(first)[0]) and linker[-1].after.text == ",":
        first = linker[-1].after.after
    verb = past_question_words(first)
    if verb.lower not in AUXILIARIES and verb.lower != "'s":
        return False
    end, subject = stretch_from(first)[-1].after, past_not(verb)
    if any(word.text in BREAKS for word in sentence.tokens[:-1]):
        return False
    if end.text == "," and (has_finite_verb(ahead(end)) or end.after.tag == "UH"):
        return False
    if verb is first and _is_command_or_wish(verb, subject):
        return False
    if subject.lower in SUBJECT_PRONOUNS:
        return True
    if sum(map(is_finite, sentence.tokens)) > 1 or len(sentence) > LONGEST_WITH_NOUN:
        return False
    if verb is not first:
        return first.lower != "which" or verb is not first.after
    has_subject = "nsubj" in (subject.label, subject.head.label)
    return has_subject and (verb.label == "aux" or bool(verb.child("attr")))


def _is_command_or_wish(verb: Token, subject: Token) -> bool:
    """As in `do it now`, `don't you worry` and `may you be happy`."""
    if verb.lower in ("do", "have"):
        return subject.lower not in ONLY_SUBJECTS | {"you"} or subject.after.lower in ("worry", "dare")
    return verb.lower == "may" and subject.lower not in ("i", "we")


@rule(
    "missing-end-mark",
    "Punct",
    on="sentences",
    confidence=0.8,
    reason="A sentence ends with a full stop or a question mark.",
    wrong={
        "We had a good time at the beach": "We had a good time at the beach .",
        "Where did you buy that coat": "Where did you buy that coat ?",
    },
    right=["Yours faithfully", "A day at the beach", "We had a good time !"],
)
def missing_end_mark(sentence: Sentence, lexicon: Lexicon) -> Outcome:
    tokens = sentence.tokens
    last = tokens[-1]
    if not last.is_word or not last.text[-1].isalnum():
        return None
    if sentence.is_fragment or len(tokens) < 4:
        return "a heading, greeting or list item needs no stop"
    if sum(word.text.istitle() for word in tokens) > len(tokens) / 2 or last.text.isupper():
        return "it may be a title"
    if _is_question(sentence):
        return fix(
            append("?", last, "."), reason="This is a direct question, so it ends with a question mark."
        )
    root = next((word for word in tokens if word.label == "root"), last)
    if (
        not (root.is_verb and has_finite_verb(tokens))
        or tokens[0].lower in WH_WORDS - {"when"}
        or last.tag in UNFINISHED_TAGS
    ):
        return "it is not a whole sentence"
    if any(word.text in (".", "!", "?", ":") for word in tokens[-4:]) or "." in last.text or "/" in last.text:
        return "the last words are added to a sentence"
    return fix(
        append(".", last, "."),
        confidence=0.4 if last.is_verb and len(tokens) > 12 else None,
        reason=f"The sentence ends at `{last.text}`, so a full stop follows.",
    )


@rule(
    "question-mark",
    "Punct",
    on="sentences",
    words=AUXILIARIES | {"'s"},
    confidence=0.8,
    reason="A direct question ends with a question mark.",
    wrong={"Where do you live .": "Where do you live ?", "Can you help me .": "Can you help me ?"},
    right=["What I need is time .", "Do it now .", "Had I known , I would have come ."],
)
def question_mark(sentence: Sentence, lexicon: Lexicon) -> Outcome:
    first, last = sentence.tokens[0], sentence.tokens[-1]
    if last.text != "." or first.tag in ("PRP", "DT", "NN", "NNS", "NNP") or not _is_question(sentence):
        return None
    is_request = first.lower in ("would", "will", "could", "can") and any(
        word.lower in ("please", "kindly") for word in sentence
    )
    return fix(rewrite(last, "?"), context=[first], confidence=0.6 if is_request else None)


@rule(
    "indirect-question-mark",
    "Punct",
    on="sentences",
    words="wonder wondering wondered asked know",
    confidence=0.55,
    reason="A sentence that only reports a question ends with a full stop.",
    wrong={"She asked me where I lived ?": "She asked me where I lived ."},
    right=["Do you know where he lives ?", "I wonder , is he there ?"],
)
def indirect_question_mark(sentence: Sentence, lexicon: Lexicon) -> Outcome:
    first, last = sentence.tokens[0], sentence.tokens[-1]
    if (
        last.text != "?"
        or first.lower not in ("i", "he", "she", "we", "they")
        or not all(word.is_word or word.lower[0] == "'" for word in sentence.tokens[:-1])
    ):
        return None
    for verb in sentence.tokens[1:7]:
        opener = verb.after.after if verb.after.tag == "PRP" else verb.after
        if verb.lemma in ("wonder", "ask", "know") and opener.lower in WH_WORDS | {"if", "whether"}:
            if any(map(starts_question, stretch_from(opener))):
                return "the question is put directly"
            return fix(rewrite(last, "."), context=[verb], confidence=0.8 if verb.lower == "asked" else None)
    return None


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
    return (
        fix(delete(before), context=[mark]) if before.text == "," and mark.text == "." and not after else None
    )


@rule(
    "space-after-mark",
    "Punct",
    on="words",
    confidence=0.6,
    reason="A space goes after a full stop or a comma, and not before it.",
    wrong={"We left .They stayed .": "We left . They stayed ."},
    right=["Open the .profile file .", "We use .NET here ."],
)
def space_after_mark(word: Token, lexicon: Lexicon) -> Outcome:
    found = word.text[0] in ".," and STOP_AND_WORD.fullmatch(word.text)
    if not found or not lexicon.spellings.is_common(found[2]) or not word.before.is_word:
        return None
    if found[1] == "." and not (found[2].istitle() and found[2] != "Net" or found[2] in SUBJECT_PRONOUNS):
        return "it may be the name of a file"
    return fix(rewrite(word, f"{found[1]} {capitalised(found[2]) if found[1] == '.' else found[2]}"))
