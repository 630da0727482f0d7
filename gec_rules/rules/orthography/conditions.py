"""What the rules on capitals, spaces and hyphens share."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from gec_rules.rules.fixes import Change, Outcome, delete, fix, insert, rewrite
from gec_rules.syntax.sentence import Token

QUOTATION_MARKS = frozenset(("``", "''", *"\"'“”‘’«»"))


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


def quoted(words: Iterable[Token]) -> str:
    return "`" + " ".join(word.text for word in words).replace(" '", "'").replace(" n't", "n't") + "`"


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def is_hyphenated(first: Token, last: Token) -> bool:
    """Some corpora make a token of each hyphen."""
    return first.before.text in ("-", "/") or last.after.text in ("-", "/")


def joined(parts: Sequence[Token]) -> Outcome:
    word = parts[0].text + "".join(
        part.text if parts[0].text[1:].isupper() else part.lower for part in parts[1:]
    )
    return fix(rewrite(parts[0], word), *map(delete, parts[1:]), reason=f"`{word}` is one word.")


def hyphens(parts: Sequence[Token]) -> list[Change]:
    return [insert("-", part, "HYPH") for part in parts[1:] if "-" not in (part.text, part.before.text)]


def with_hyphens(parts: Sequence[Token]) -> str:
    return "`" + "-".join(part.text for part in parts if part.text != "-") + "`"
