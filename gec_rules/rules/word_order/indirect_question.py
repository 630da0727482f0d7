from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, delete, fix, replace
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import (
    FINITE_BE,
    OBJECTS,
    QUESTION_WORDS,
    SUBJECTS,
    is_base_form,
    is_break,
    past_adverbs,
    past_form,
    phrase_end,
    present_form,
    question_phrase_end,
    quoted,
)
from gec_rules.rules.word_order.moving import moved_back
from gec_rules.syntax.sentence import Token

ASKING = words(
    "know wonder ask tell understand remember explain idea sure see forget imagine show decide say learn"
)


@rule(
    "indirect-question",
    "WO",
    on="words",
    words=QUESTION_WORDS,
    confidence=0.75,
    reason="A question inside a sentence has the word order of a statement.",
    wrong={
        "Can you tell me where is the bank ?": "Can you tell me where the bank is ?",
        "I wonder what does she want .": "I wonder what she wants .",
    },
    right=["I know what is wrong .", "Tell me , where is the bank ?", "I know who is the best ."],
)
def indirect_question(word: Token, lexicon: Lexicon) -> Outcome:
    asking = word.before.before if word.before.lower in OBJECTS else word.before
    if asking.lemma not in ASKING and asking.lower != "out" or word.text[0].isupper():
        return None
    if asking.label == "relcl" and word.lower in ("who", "which"):
        return "the word may open a second relative clause"
    opener = question_phrase_end(word)
    verb = opener.after
    first = verb.after
    last = first if first.lower == "there" and word.lower == "why" else phrase_end(first)
    if (
        not last
        or not (verb.lower in FINITE_BE or verb.tag == "MD" or verb.lemma in ("do", "have"))
        or verb.lower[0] == "'"
        or first.lower in OBJECTS - SUBJECTS
        and first.tag == "PRP"
    ):
        return None
    main = past_adverbs(last.after)
    reason = f"After {quoted(asking)}, {quoted(word)} opens a clause with the word order of a statement."
    if verb.lemma == "do":
        if not is_base_form(main) or not (main.is_verb or main.lower == "like"):
            return None
        form = (past_form if verb.lower == "did" else present_form)(main.lower, last)
        return fix(delete(verb), replace(main, form), context=[asking, word], reason=reason)
    may_be_subject = (
        word.lower in ("what", "who", "which") and first.lower not in SUBJECTS and opener.lower != "time"
    )
    if verb.lemma != "be":
        if not main.is_verb or verb.lemma == "have" and (main.tag != "VBN" or may_be_subject):
            return None
    elif first.lower not in SUBJECTS and first.tag not in ("DT", "PRP$", "NNP", "EX"):
        return None
    elif may_be_subject and (
        not is_break(last.after)
        or first.lower in ("a", "an")
        or last.lower in ("matter", "problem")
        or last.before.tag == "JJS"
    ):
        return "the question word may be the subject"
    elif last.after.lower in ("of", "to", "that", "who", "which", "and") and first.lower not in SUBJECTS:
        return "the subject goes on"
    return fix(*moved_back(verb, first, last), context=[asking, word], reason=reason)
