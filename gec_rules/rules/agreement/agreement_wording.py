"""A finite verb and its subject, in words."""

from gec_rules.rules.fixes import Fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.wording import Wording, named, neighbours, quoted, what_is_usual
from gec_rules.syntax.agreement import Number, subject_number
from gec_rules.syntax.clauses import Clause


def _subject(clause: Clause) -> str:
    subject = clause.subject
    return quoted(subject, subject.child("cc"), subject.child("conj"))


def _reason(clause: Clause, made: Fix) -> str:
    return what_is_usual(f"With the subject {_subject(clause)}" if clause.subject else "Here", made)


def _clue(clause: Clause, part: str, lexicon: Lexicon) -> str | None:
    verb, subject = clause.first_verb, clause.subject
    match part:
        case "subject" | "conjuncts" if subject:
            number = subject_number(subject)
            shown = "singular " if number is Number.SINGULAR else "plural " if number is Number.PLURAL else ""
            return f"the {shown}subject {_subject(clause)}"
        case "subject":
            return named(part, subject)
        case "verb":
            return named(part, verb)
        case "nearest noun":
            return "the number of the nearest noun before it"
        case "outer noun":
            return "the noun that its clause describes"
        case "opening":
            return "the way its clause opens"
        case "predicate":
            return (
                named("complement", noun) if (noun := clause.head.child("attr")) else "what follows the verb"
            )
    return neighbours(verb.before, verb.after, part)


WORDING = Wording(_clue, _reason)
