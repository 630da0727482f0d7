"""What the rules on capitals, spaces and hyphens share."""

from collections import defaultdict
from collections.abc import Iterable

from gec_rules.rules.fixes import Outcome, fix, rewrite
from gec_rules.syntax.sentence import Token

QUOTATION_MARKS = frozenset(("``", "''", *"\"'“”‘’«»"))
# A word is taken for a name if this share of its uses inside sentences have a capital.
LEAST_SHARE = 0.93


class Phrases:
    """Set phrases in lower case, found by their first word."""

    def __init__(self, phrases: Iterable[str] | str) -> None:
        self.by_first: dict[str, list[list[str]]] = defaultdict(list)
        entries = phrases.split(",") if isinstance(phrases, str) else phrases
        for first, *rest in sorted(map(str.split, entries), key=len, reverse=True):
            self.by_first[first].append(rest)

    def at(self, word: Token) -> list[Token]:
        """The words of the longest phrase that starts here."""
        for rest in self.by_first.get(word.lower, ()):
            found = [word]
            for expected in rest:
                if found[-1].after.lower != expected:
                    break
                found.append(found[-1].after)
            else:
                return found
        return []


def quoted(words: Iterable[Token], ending: str = "") -> str:
    return (
        "`" + " ".join(word.text for word in words).replace(" '", "'").replace(" n't", "n't") + f"{ending}`"
    )


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def given_capital(word: Token, what: str, confidence: float | None = None, text: str = "") -> Outcome:
    if word.before.text in ("/", "@", "#", "=", "_", "\\") or word.after.text in ("=", "_", "@", "\\"):
        return "it is part of an address or of code"
    text = text or capitalised(word.text)
    return fix(rewrite(word, text), confidence=confidence, reason=f"As {what}, it is written `{text}`.")


def is_hyphenated(first: Token, last: Token) -> bool:
    """Some corpora make a token of each hyphen."""
    return first.before.text in ("-", "/") or last.after.text in ("-", "/")
