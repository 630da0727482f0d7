"""What places a verb in time, in words."""

from collections.abc import Callable

from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.tense.tense_features import tells_time, tense_of
from gec_rules.rules.wording import Wording, named, neighbours, quoted
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.sentence import Token

MOST_QUOTED = 3


def _nearest(verb: Token, test: Callable[[Token], object]) -> str:
    """The sentence's other words of some kind, as a list in their order."""
    first = verb
    while first.before:
        first = first.before
    found = []
    while first:
        found += [first] if first is not verb and test(first) else []
        first = first.after
    nearest = sorted(found, key=lambda word: abs(word.index - verb.index))[:MOST_QUOTED]
    return ", ".join(quoted(word) for word in found if word in nearest)


def _clue(clause: Clause, part: str, lexicon: Lexicon) -> str | None:
    verb, head = clause.first_verb, clause.head
    match part:
        case "time":
            return f"the time told by {_nearest(verb, tells_time)}"
        case "tenses round":
            others = _nearest(verb, tense_of)
            return f"the tense of {others}" if others else "the lack of another verb with a tense"
        case "tense above" | "verb above":
            above = Clause(head.head).first_verb
            return f"the tense of {quoted(above)}" if head.head.is_verb else "its place in the sentence"
        case "role":
            return (
                f"{quoted(mark)} before its clause"
                if (mark := head.child("mark"))
                else "its place in the sentence"
            )
        case "subject":
            return named(part, clause.subject)
        case "verb's complement":
            return named("complement", head.child("dobj", "attr", "xcomp", "ccomp"))
        case "verb":
            return f"the verb {quoted(head.lemma)}"
    return neighbours(verb.before, verb.after, part)


WORDING = Wording(_clue)
