from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, delete, fix, replace, rewrite
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import phrase_end
from gec_rules.syntax.sentence import Token

AS_SUBJECT = {"me": "I", "him": "he", "her": "she", "us": "we", "them": "they"}
AS_OBJECT = {subject.lower(): own for own, subject in AS_SUBJECT.items()}
IS_SUBJECT = Frames(
    "^|because|if|when|although (@owner|the) NN*|you|he|she|him and _ (@often) @finite|like",
    "^|because|if|when|although _ and (@owner|the) NN*|PRP (@often) @finite|like",
    "^|because|if|when|although _&!her (@often) @finite",
    "^ _ is|was|has|does|likes",
)
IS_OBJECT = Frames(
    "with|to|for|about|from|at|of|without|between|by _ .|^|?|!|,|and|IN|to|yesterday|every",
    "between|with|for|to (@owner) NN*|you|him|her and _ .|^|?|!|IN|to",
    "between you and _",
    "+tell|+give|+help|+ask|+call|+love|+invite|+see|+meet|+visit|+let|+show|+send|+like|+want _ "
    ".|^|?|!|to|@article|@owner|yesterday|very|at|with|in|about",
    "+invite|+give|+tell|+ask|+help|+take (@owner) NN*|him|her and _ .|^|to|@article",
)


@rule(
    "pronoun-case",
    "Pron",
    on="words",
    words=[*AS_SUBJECT, *AS_OBJECT],
    confidence=0.75,
    reason="A subject is `I`, `he`, `she`, `we` or `they`; an object is `me`, `him`, `her`, `us` or `them`.",
    wrong={
        "My sister and me live here .": "My sister and I live here .",
        "Me and my friend went home .": "My friend and I went home .",
        "Come with we .": "Come with us .",
    },
    right=["She saw my sister and me .", "He is taller than I ."],
)
def pronoun_case(word: Token, lexicon: Lexicon) -> Outcome:
    if word.lower in AS_OBJECT:
        if (
            word not in IS_OBJECT
            or (word.lower == "i" and word.after.lower == "." and word.after.after)
            or (word.after.lower in ("and", ",") and word.label == "nsubj")
        ):
            return None
        new = AS_OBJECT[word.lower]
        return fix(rewrite(word, new), context=[word.before], reason=f"As an object, the pronoun is `{new}`.")
    if word not in IS_SUBJECT or word.text.isupper():
        return None
    new = AS_SUBJECT[word.lower]
    reason = f"As a subject, the pronoun is `{new}`."
    if word.lower == "me" and word.after.lower == "and":
        last = phrase_end(word.after.after)
        others = [
            AS_SUBJECT.get(own.lower, own.text) if own.tag == "PRP" else own.text
            for own in word.after.after.until(last.after)
        ]
        if not others:
            return None
        changes = [rewrite(word, " ".join([*others, "and", "I"])), *map(delete, word.after.until(last.after))]
        return fix(*changes, context=[last.after], reason=reason, confidence=0.7)
    return fix(replace(word, new), context=[word.after], reason=reason)
