"""The mark that ends a sentence."""

from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, append, fix, rewrite
from gec_rules.rules.lexicon import Lexicon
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
from gec_rules.rules.punctuation.linkers import past_linker
from gec_rules.syntax.sentence import Sentence, Token

LONGEST_WITH_NOUN = 14
LAST_LATIN = 0x24F
UNFINISHED_TAGS = ("CC", "DT", "PRP$", "MD", "IN", "TO")


def _is_question(sentence: Sentence) -> bool:
    """It starts as a direct question, and no other sentence is run on to it."""
    first = sentence.tokens[0]
    first = past_linker(first.after if first.lower in ("and", "but", "so") else first)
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
    if subject.lower in SUBJECT_PRONOUNS and (subject.lower != "there" or verb is first):
        return [word.lower for word in sentence.tokens[:-1]] != ["how", "do", "you", "do"]
    if first.lower in ("why", "how") and verb is first.after:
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
    if not last.is_word or not last.text[-1].isalnum() or ord(last.text[-1]) > LAST_LATIN:
        return None
    if sentence.is_fragment or len(tokens) < 4:
        return "a heading, greeting or list item needs no stop"
    if sum(word.text.istitle() for word in tokens) > len(tokens) / 2 or last.text.isupper():
        return "it may be a title"
    if _is_question(sentence):
        return fix(
            append("?", last, "."), reason="This is a direct question, so it ends with a question mark."
        )
    has_clause = has_finite_verb(tokens) and any(word.label == "root" and word.is_verb for word in tokens)
    if not has_clause or tokens[0].lower in WH_WORDS - {"when"} or last.tag in UNFINISHED_TAGS:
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
    is_request = any(word.lower in ("please", "kindly") for word in sentence) or first.lower == "may"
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
    if last.text != "?" or first.lower not in ONLY_SUBJECTS:
        return None
    if any(word.text == "," or word.text in BREAKS for word in sentence.tokens[:-1]):
        return "a direct question may follow"
    for verb in sentence.tokens[1:7]:
        opener = verb.after.after if verb.after.tag == "PRP" else verb.after
        if verb.lemma in ("wonder", "ask", "know") and opener.lower in WH_WORDS | {"if", "whether"}:
            if any(map(starts_question, stretch_from(opener))):
                return "the question is put directly"
            return fix(rewrite(last, "."), context=[verb], confidence=0.8 if verb.lower == "asked" else None)
    return None
