from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import LINKING_VERBS, SUBJECTS, TIMES, is_break, phrase_end, quoted
from gec_rules.rules.word_order.moving import moved_back
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.sentence import NOTHING, Token

ADVERBIALS = (
    ("very", "much"),
    ("a", "lot"),
    ("very", "well"),
    ("so", "much"),
    ("every", "day"),
    ("well",),
    ("yesterday",),
    ("fluently",),
    ("today",),
)


@rule(
    "object-first",
    "WO",
    on="words",
    words="much lot well yesterday fluently today every",
    confidence=0.7,
    reason="Nothing stands between a verb and its short object.",
    wrong={"I like very much this song .": "I like this song very much ."},
    right=["I know very well that it is late .", "We had so much fun ."],
)
def object_first(word: Token, lexicon: Lexicon) -> Outcome:
    end = word.after if word.lower == "every" else word
    own = next((own for own in ADVERBIALS if own == (end.before.lower, end.lower)[-len(own) :]), ())
    start = end.before if len(own) == 2 else end
    verb, first = start.before, end.after
    if (
        not own
        or not (verb.is_verb or verb.lower == "like" and verb.before.lower in SUBJECTS)
        or verb.lemma in LINKING_VERBS | {"say", "think"}
        or Clause(verb).is_passive
    ):
        return None
    last = phrase_end(first.after if first.tag == "VBG" else first) or (
        first if first.tag == "VBG" else NOTHING
    )
    if (
        not last
        or last.lemma in TIMES
        or first.lower in SUBJECTS - {"it", "you"}
        or first.lower in ("more", "less", "better")
    ):
        return None
    if word.lower in ("much", "lot") and verb.lemma not in words(
        "like love enjoy miss appreciate admire hate"
    ):
        return "the words may measure the object"
    if (
        own == ("so", "much")
        and first.tag not in ("DT", "PRP$", "PRP")
        or first.tag == "VBG"
        and word.lower not in ("much", "lot")
    ):
        return None
    if (
        not (is_break(last.after) or last.after.lower in ("because", "and", "but", "with", "in", "at"))
        or last.after.lower == "and"
        and last.child("conj")
    ):
        return "a long object may come last"
    reason = f"The object {quoted(first, last)} stands right after {quoted(verb)}."
    return fix(*moved_back(start, first, last), context=[verb], reason=reason)
