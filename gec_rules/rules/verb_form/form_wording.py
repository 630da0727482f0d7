"""A verb's place, in words."""

from gec_rules.rules.fixes import Fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.verb_form.form_features import marker_of
from gec_rules.rules.wording import Wording, named, neighbours, quoted
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.sentence import NOTHING


def _reason(clause: Clause, made: Fix) -> str:
    verb, marker = clause.head, marker_of(clause.head)
    texts = {(change.token, change.action == "insert"): change.text for change in made.changes}
    new = (
        texts.get((verb, True)) or texts.get((marker, False), marker.text),
        texts.get((verb, False), verb.text),
    )
    before = (marker or verb).before
    place = f"After {quoted(before)}" if before.is_word else "Here"
    return f"{place}, the verb's usual form is {quoted(*new)}, not {quoted(marker, verb)}."


def _clue(clause: Clause, part: str, lexicon: Lexicon) -> str | None:
    verb = clause.head
    before = (marker_of(verb) or verb).before
    match part:
        case "verb" | "class":
            return f"the verb {quoted(verb.lemma)}"
        case "earlier" | "both":
            while before and not before.is_verb:
                before = before.before
            return named("verb", before) + " before it"
        case "complement":
            return named(part, verb.child("dobj", "ccomp", "attr", "xcomp"))
        case "auxiliaries":
            return named("helping verb", clause.auxiliaries[-1] if clause.auxiliaries else NOTHING)
        case "subject":
            return named(part, clause.own_subject)
        case "conjunct":
            return f"its being joined to {quoted(verb.head)}"
        case "governor":
            return f"its depending on {quoted(verb.head)}" if verb.head else "its being the main verb"
        case "opening":
            return "its place at the start of a clause"
    return neighbours(before, verb.after, "left" if part == "word" else part)


WORDING = Wording(_clue, _reason)
