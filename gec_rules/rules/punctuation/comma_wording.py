"""A gap between two words, in words."""

from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.punctuation.comma_features import OPENERS
from gec_rules.rules.wording import Wording, neighbours, quoted
from gec_rules.syntax.sentence import Token


def _clue(word: Token, part: str, lexicon: Lexicon) -> str | None:
    earlier = before = word.before.before if word.before.text == "," else word.before
    match part:
        case "opening":
            while earlier.before:
                earlier = earlier.before
            return f"the sentence's opening, {quoted(earlier, *[earlier.after] * (earlier is not before))}"
        case "clause":
            while earlier and earlier.lower not in OPENERS:
                earlier = earlier.before
            return f"the clause that opens with {quoted(earlier)}" if earlier else "the clause so far"
        case "list":
            return "whether the words round it look like a list"
        case "verbs":
            return "the verbs on either side"
        case "place" | "lengths":
            return "how far into the sentence it is"
    return neighbours(before, word, part)


WORDING = Wording(_clue)
