from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, delete, fix, replace
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import (
    OBJECTS,
    QUESTION_WORDS,
    SUBJECTS,
    is_base_form,
    is_break,
    is_finite,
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
SUBJECT_GOES_ON = words("of to that who which and")


def _may_be_subject(word: Token, first: Token, last: Token) -> bool:
    """As in `I know what is the matter`: the question word is the subject, and the phrase is not."""
    if word.lower not in ("what", "who", "which") or word.after.lower == "time" or first.lower in SUBJECTS:
        return False
    is_predicate = (
        first.lower in ("a", "an") or last.lower in ("matter", "problem") or last.before.tag == "JJS"
    )
    return is_predicate or (not is_break(last.after) and last.after.tag != "VBG")


def _is_inverted(word: Token, verb: Token, first: Token, last: Token) -> bool:
    main = past_adverbs(last.after)
    if verb.tag == "MD":
        return main.is_verb
    if verb.lemma == "have":
        return main.tag == "VBN" and not _may_be_subject(word, first, last)
    if verb.lemma != "be":
        return False
    is_whole = first.tag in ("DT", "PRP$", "NNP", "EX") and last.after.lower not in SUBJECT_GOES_ON
    return first.lower in SUBJECTS or (is_whole and not _may_be_subject(word, first, last))


@rule(
    "indirect-question",
    "WO",
    on="words",
    words=QUESTION_WORDS | {"if", "whether"},
    confidence=0.7,
    reason="A question inside a sentence has the word order of a statement.",
    wrong={
        "Can you tell me where is the bank ?": "Can you tell me where the bank is ?",
        "I wonder what does she want .": "I wonder what she wants .",
    },
    right=["I know what is wrong .", "Tell me , where is the bank ?", "I know who is the best ."],
)
def indirect_question(word: Token, lexicon: Lexicon) -> Outcome:
    asking = word.before
    if asking.lower in OBJECTS or asking.label == "dobj":
        asking = asking.head
    if (asking.lemma not in ASKING and asking.lower != "out") or word.text[0].isupper():
        return None
    if asking.label == "relcl" and word.lower in ("who", "which"):
        return "the word may open a second relative clause"
    verb = question_phrase_end(word).after
    first = verb.after
    last = first if first.tag == "EX" else phrase_end(first)
    if not last or not is_finite(verb) or verb.lower[0] == "'" or last.lower in OBJECTS - SUBJECTS:
        return None
    if word.lower in ("if", "whether") and first.lower not in SUBJECTS:
        return None
    main = past_adverbs(last.after)
    reason = f"After {quoted(asking)}, {quoted(word)} opens a clause with the word order of a statement."
    if (
        verb.lemma == "do"
        and is_base_form(main)
        and (
            main.is_verb
            or main.lower == "like"
            or (is_break(main.after) and word.lower not in ("what", "who", "which"))
            or word.after.lower == "time"
        )
    ):
        form = (past_form if verb.lower == "did" else present_form)(main.lower, last)
        return fix(delete(verb), replace(main, form), context=[asking, word], reason=reason)
    if not _is_inverted(word, verb, first, last):
        return None
    return fix(*moved_back(verb, first, last), context=[asking, word], reason=reason)
