from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import LINKING_VERBS, SUBJECTS, TIMES, is_break, phrase_end, quoted
from gec_rules.rules.word_order.moving import moved_back
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.sentence import NOTHING, Token

DEGREE = Frames(
    "very _&much",
    "a _&lot",
    "so _&much DT|PRP$|PRP",
)
OF_FEELING = words("like love enjoy miss appreciate admire hate")
MANNERS = words(
    "well fluently quickly slowly carefully perfectly correctly easily badly beautifully quietly regularly"
)
NO_OBJECT = LINKING_VERBS | words("say think go come")


def _adverbial(word: Token) -> tuple[Token, Token]:
    """The first and last words of the adverb or time phrase that has this word."""
    if word.lower in ("much", "lot"):
        return word.before if word in DEGREE and word.before.before.lemma in OF_FEELING else NOTHING, word
    if word.lower in ("every", "last"):
        return word if word.after.lower in TIMES - {"minute", "time"} else NOTHING, word.after
    return word.before if word.before.lower == "very" else word, word


@rule(
    "object-first",
    "WO",
    on="words",
    words=MANNERS | words("much lot yesterday today every last"),
    confidence=0.65,
    reason="Nothing stands between a verb and its short object.",
    wrong={"I like very much this song .": "I like this song very much ."},
    right=["I know very well that it is late .", "We had so much fun ."],
)
def object_first(word: Token, lexicon: Lexicon) -> Outcome:
    start, end = _adverbial(word)
    verb, first = start.before, end.after
    if not (verb.is_verb or (verb.lower == "like" and verb.before.lower in SUBJECTS)):
        return None
    if verb.lemma in ("go", "come") and word.lower == "every" and first.lower == "to":
        last = phrase_end(first.after)
    elif verb.lemma in NO_OBJECT or verb.label == "aux" or Clause(verb).is_passive:
        return None
    elif first.tag == "VBG":
        last = (phrase_end(first.after) or first) if word.lower in ("much", "lot") else NOTHING
    else:
        is_described = (first.is_adjective and first.text.islower()) or (
            word.lower == "last" and first.tag[:2] == "NN"
        )
        last = NOTHING if is_described else phrase_end(first)
    if not last or last.lemma in TIMES or first.lower in SUBJECTS - {"it", "you"}:
        return None
    if last.child("conj") or not (is_break(last.after) or last.after.lower in ("because", "and", "but")):
        return "a long object may come last"
    reason = f"{quoted(first, last)} stands right after {quoted(verb)}."
    return fix(*moved_back(start, first, last), context=[verb], reason=reason)
