"""Our rules and suggestions in LanguageTool's terms."""

import re
from collections.abc import Iterator
from itertools import accumulate
from typing import Any, NamedTuple

from gec_rules.edit import Splice
from gec_rules.formats.prose import Prose, spliced
from gec_rules.web.rule_book import PHRASE_TYPE, TYPE_NAMES, Entry, RuleBook
from gec_rules.web.schema import Check, Remedy, Suggestion

CONTEXT_CHARACTERS = 40


class Category(NamedTuple):
    id: str
    name: str
    issue_type: str


GRAMMAR = Category("GRAMMAR", "Grammar", "grammar")
TYPOS = Category("TYPOS", "Possible Typo", "misspelling")
CATEGORIES = {
    "Spell": TYPOS,
    "Orth": Category("CASING", "Capitalization", "typographical"),
    "Punct": Category("PUNCTUATION", "Punctuation", "typographical"),
    "Wci": Category("CONFUSED_WORDS", "Commonly Confused Words", "grammar"),
    PHRASE_TYPE: Category("COLLOCATIONS", "Collocations", "grammar"),
}


def as_id(name: str) -> str:
    return re.sub(r"[\s,:→-]+", "_", name.strip()).upper()


def rule_id(entry: Entry) -> str:
    """Clients offer "add to dictionary" for a rule whose id ends so."""
    return as_id(entry.name) + "_SPELLING_RULE" * entry.finds_unknown_words


def category_of(error_type: str) -> Category:
    return CATEGORIES.get(error_type, GRAMMAR)


def matches(prose: Prose, found: Check, book: RuleBook) -> Iterator[dict[str, Any]]:
    whole = prose.source
    units = [0, *accumulate(1 + (letter > "\uffff") for letter in whole)]
    for suggestion, start, end, replacements in _placed(prose, found.suggestions):
        first, length = max(0, start - CONTEXT_CHARACTERS), units[end] - units[start]
        entry, category = book.entries[suggestion.rule], category_of(suggestion.type)
        reasons = dict.fromkeys([suggestion.reason, *(own.reason for own in suggestion.changes)])
        yield {
            "message": " ".join(reasons),
            "shortMessage": TYPE_NAMES.get(suggestion.type, suggestion.type).capitalize(),
            "offset": units[start],
            "length": length,
            "replacements": [{"value": value} for value in replacements],
            "context": {
                "text": re.sub(r"\s", " ", whole[first : end + CONTEXT_CHARACTERS]),
                "offset": units[start] - units[first],
                "length": length,
            },
            "sentence": found.trees[suggestion.tree].text,
            "type": {"typeName": "UnknownWord" if suggestion.unknown_word else "Other"},
            "rule": {
                "id": rule_id(entry),
                "description": suggestion.reason,
                "issueType": category.issue_type,
                "category": {"id": category.id, "name": category.name},
            },
            "ignoreForIncompleteSentence": False,
            "contextForSureMatch": 0,
        }


def _placed(prose: Prose, suggestions: list[Suggestion]) -> Iterator[tuple[Suggestion, int, int, list[str]]]:
    """A match has one span for all its replacements. A runner-up may widen it, up to its neighbours."""
    best: list[tuple[Suggestion, Splice]] = []
    for suggestion in suggestions:
        splice = _one_splice(prose, suggestion)
        # One that lies within another's span comes up at the next check.
        if splice and (not best or splice.start >= best[-1][1].end):
            best.append((suggestion, splice))
    limits = [*(splice.start for _, splice in best[1:]), len(prose.source)]
    end = 0
    for (suggestion, splice), limit in zip(best, limits, strict=False):
        others = (_one_splice(prose, other) for other in suggestion.alternatives)
        splices = [splice, *(own for own in others if own and end <= own.start and own.end <= limit)]
        start, end = min(own.start for own in splices), max(own.end for own in splices)
        values = (spliced(prose.source[start:end], [own], start) for own in splices)
        yield suggestion, start, end, list(dict.fromkeys(values))


def _one_splice(prose: Prose, remedy: Remedy) -> Splice | None:
    """From the first change to the last, with what lies between. None if it would harm the markup."""
    changes = [Splice(change.start, change.end, change.new) for change in remedy.changes]
    if changes[0].start == changes[-1].end:
        return _with_neighbour(prose, changes[0].start, "".join(change.text for change in changes))
    splices = list(filter(None, map(prose.splice, changes)))
    if len(splices) < len(changes):
        return None
    start, end = splices[0].start, splices[-1].end
    return Splice(start, end, spliced(prose.source[start:end], splices, start))


def _with_neighbour(prose: Prose, at: int, new: str) -> Splice | None:
    """Clients cannot underline an empty span, so an insertion takes in the word that it goes with."""
    follows = at > 0 and not new.endswith(" ")
    word = re.match(r"[\w'’]+|.", prose.text[:at][::-1] if follows else prose.text[at:], re.DOTALL)
    if not word:
        return None
    first, last = (at - word.end(), at) if follows else (at, at + word.end())
    if any(prose.fixed[first:last]):
        return None
    start, end = prose.span(first, last)
    written = prose.source[start:end]
    return Splice(start, end, written + new if follows else new + written)
