"""The rules and phrase rules that a server has loaded: their ranks, and search among them."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from gec_rules.edit import ERROR_TYPES
from gec_rules.rules.declaration import Rule
from gec_rules.web.feedback import Tally
from gec_rules.web.schema import Example, RankedRule, RuleList

PHRASE_TYPE = "Phrase"
TYPE_NAMES = ERROR_TYPES | {PHRASE_TYPE: "phrase"}


@dataclass(frozen=True, slots=True)
class Entry:
    name: str
    type: str
    reason: str
    confidence: float
    examples: Mapping[str, str]
    finds_unknown_words: bool = False

    @classmethod
    def of_rule(cls, rule: Rule) -> "Entry":
        respells = rule.on == "spellings" and rule.error_type == "Spell"
        return cls(rule.name, rule.error_type, rule.reason, rule.confidence, rule.wrong, respells)

    @property
    def keywords(self) -> str:
        examples = [*self.examples, *self.examples.values()]
        return _spaced(
            " ".join([self.name, self.type, TYPE_NAMES.get(self.type, ""), self.reason, *examples])
        )


def _spaced(text: str) -> str:
    """Each word after a space, so that a keyword can be sought at the starts of words alone."""
    return "".join(f" {word}" for word in re.findall(r"\w+", text.casefold()))


class RuleBook:
    def __init__(self, entries: Iterable[Entry]) -> None:
        self.entries = {entry.name: entry for entry in entries}
        self._keywords = {name: entry.keywords for name, entry in self.entries.items()}
        present = {entry.type for entry in self.entries.values()}
        self.types = [name for name in TYPE_NAMES if name in present]

    def search(self, query: str, tallies: Mapping[str, Tally], offset: int, limit: int) -> RuleList:
        """Ranks are among all the rules, whatever the query. A rule's own name puts it first."""
        confidences = {name: entry.confidence for name, entry in self.entries.items()}
        for name in tallies.keys() & confidences.keys():
            confidences[name] = tallies[name].moved(confidences[name])
        ranked = sorted(confidences, key=confidences.__getitem__, reverse=True)
        # `plural-after` is one keyword: its words must stand together.
        wanted = [_spaced(keyword) or keyword for keyword in query.split() if keyword != "→"]
        found = [
            (rank, self.entries[name])
            for rank, name in enumerate(ranked, 1)
            if all(keyword in self._keywords[name] for keyword in wanted)
        ]
        found.sort(key=lambda pair: pair[1].name != query.strip())
        page = [
            RankedRule(
                name=entry.name,
                type=entry.type,
                reason=entry.reason,
                examples=[Example(wrong=wrong, right=right) for wrong, right in entry.examples.items()],
                rank=rank,
                confidence=round(confidences[entry.name], 3),
                **tallies.get(entry.name, Tally())._asdict(),
            )
            for rank, entry in found[offset : offset + limit]
        ]
        return RuleList(total=len(found), rules=page)
