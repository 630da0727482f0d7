"""A noun before another, in words."""

from gec_rules.rules.fixes import Fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.wording import Wording, neighbours, noun_use, quoted, what_is_usual
from gec_rules.syntax.sentence import Token


def _reason(modifier: Token, made: Fix) -> str:
    return what_is_usual(f"Before the noun {quoted(modifier.head)}", made)


def _clue(modifier: Token, part: str, lexicon: Lexicon) -> str | None:
    match part:
        case "modifier":
            return f"the usual form of {quoted(modifier.lemma)} before other nouns"
        case "noun" | "class":
            return f"the noun {quoted(modifier.head)} after it"
        case "frame":
            return noun_use(modifier, lexicon)
    return neighbours(modifier.before, modifier.after, part)


WORDING = Wording(_clue, _reason)
