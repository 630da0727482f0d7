"""Tokens spaced as ordinary text, which is what a model knows."""

from collections.abc import Sequence

from gec_rules.formats.spacing import CLINGS_LEFT, CLINGS_RIGHT

BRACKETS = {"-LRB-": "(", "-RRB-": ")", "-LSB-": "[", "-RSB-": "]"}
STRAIGHT = str.maketrans("“”‘’`", "\"\"'''")
LONGEST_WORD = 40


def spaced(tokens: Sequence[str]) -> list[str]:
    """Each token with the space before it, if it has one."""
    found, joins_next, in_double, in_single = [], True, False, False
    for at, token in enumerate(tokens):
        token = {"``": "“", "''": "”", "`": "‘"}.get(token) or BRACKETS.get(token, token)
        closes, opens = bool(CLINGS_LEFT.fullmatch(token)), bool(CLINGS_RIGHT.fullmatch(token))
        if token == '"':
            opens = not in_double and at + 1 < len(tokens)
            closes = not opens
        elif token == "'":
            is_possessive = at > 0 and tokens[at - 1].endswith("s")
            opens = not in_single and not is_possessive and "'" in tokens[at + 1 :]
            closes = not opens
        elif token == "/":
            opens = closes = True
        if token in ('"', "“", "”"):
            in_double = opens
        elif token in ("'", "‘", "’"):
            in_single = opens
        found.append(("" if closes or joins_next else " ") + token[:LONGEST_WORD].translate(STRAIGHT))
        joins_next = opens
    return found
