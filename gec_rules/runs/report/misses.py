"""A run's uncovered misses, grouped by pattern: a change, and the cue that calls for it.

It all works from the report's data, so the report and `rules --draft` number the groups alike.
"""

import heapq
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from gec_rules.morphology.inflection import lemma
from gec_rules.runs.report.patterns import Condition, Pattern, Words, change_of, cues_for

Record = dict[str, Any]
# A pattern must be right at this share of its places. One with no content word for a cue starts with a debt.
LEAST_SHARE, DEBT = 0.6, 2
EDGE = 2  # empty words between sentences, as far as a cue can reach


class Miss(NamedTuple):
    """`place` is that of the pattern's first word, among all the run's words."""

    sentence: Record
    mark: Record
    place: int


@dataclass
class Group:
    pattern: Pattern
    misses: list[Miss] = field(default_factory=list)


class Misses:
    def __init__(self, sentences: Sequence[Record]) -> None:
        self.columns = {name: [""] * EDGE for name in Words._fields}
        self.sentence_at: list[Record] = [{}] * EDGE
        self.erroneous: set[int] = set()
        self._places: dict[str, dict[str, list[int]]] = {}
        self._misses: list[Miss] = []
        self._patterns: list[list[tuple[Pattern, int]]] = []  # each miss's, best first, with their debts
        for sentence in sentences:
            if sentence["tree"]:
                self._add(sentence)

    def _add(self, sentence: Record) -> None:
        words, offset = words_of(sentence), len(self.sentence_at)
        for name, column in self.columns.items():
            column += [*getattr(words, name), *[""] * EDGE]
        self.sentence_at += [sentence] * len(words.text) + [{}] * EDGE
        for mark in sentence["marks"]:
            start, end = mark["start"], mark["end"]
            if mark["outcome"] in ("right", "missed"):
                self.erroneous.update(
                    range(offset + min(start, len(words.text) - 1), offset + max(end, start + 1))
                )
            # The first reports said only that no rule covers a miss.
            is_uncovered = mark.get("uncovered", mark.get("cause") == "no-rule")
            if is_uncovered and (change := change_of(words, start, end, correction_of(mark))):
                self._misses.append(Miss(sentence, mark, offset + change.anchor))
                self._patterns.append(
                    [
                        (Pattern(change.conditions, cue, change.steps), 0 if is_telling else DEBT)
                        for cue, is_telling in cues_for(words, change, mark["type"])
                    ]
                )

    def groups(self) -> list[Group]:
        """The biggest first. A miss that shares no sound pattern with another gets its own best one."""
        sharing: dict[tuple[Pattern, int], list[int]] = defaultdict(list)
        ranks: dict[tuple[Pattern, int], int] = {}
        for number, patterns in enumerate(self._patterns):
            for rank, key in enumerate(patterns):
                sharing[key].append(number)
                ranks.setdefault(key, rank)
        queue = [(-len(own), ranks[key], key) for key, own in sharing.items() if len(own) > 1]
        heapq.heapify(queue)
        chosen: dict[int, Pattern] = {}
        while queue:
            size, rank, key = heapq.heappop(queue)
            left, (pattern, debt) = [own for own in sharing[key] if own not in chosen], key
            if 1 < len(left) < -size:
                heapq.heappush(queue, (-len(left), rank, key))
            elif len(left) > 1 and len(left) >= LEAST_SHARE * (len(left) + len(self.alarms(pattern)) + debt):
                chosen |= dict.fromkeys(left, pattern)
        groups: dict[Pattern, Group] = {}
        for number, miss in enumerate(self._misses):
            pattern = chosen.get(number) or self._safest(number)
            groups.setdefault(pattern, Group(pattern)).misses.append(miss)
        return sorted(groups.values(), key=lambda group: -len(group.misses))

    def _safest(self, number: int) -> Pattern:
        patterns = [pattern for pattern, _ in self._patterns[number]]
        return next((pattern for pattern in patterns if not self.alarms(pattern)), patterns[0])

    def alarms(self, pattern: Pattern) -> list[int]:
        """The places that fit the pattern, though the gold leaves them alone."""
        places = [own for own in self.matches([*pattern.words, *pattern.cue]) if own not in self.erroneous]
        for offset, column, value in pattern.unless:
            places = [place for place in places if self.columns[column][place + offset] != value]
        return places

    def matches(self, conditions: Sequence[Condition]) -> Iterator[int]:
        rarest = min(conditions, key=lambda own: len(self._places_of(own)))
        places = [place - rarest.offset for place in self._places_of(rarest)]
        size = len(self.sentence_at)
        for offset, column, value in conditions:
            cells = self.columns[column]
            places = [
                place for place in places if 0 <= place + offset < size and cells[place + offset] == value
            ]
        return (place for place in places if 0 <= place < size and self.sentence_at[place])

    def _places_of(self, condition: Condition) -> list[int]:
        if condition.column not in self._places:
            places = self._places[condition.column] = defaultdict(list)
            for place, value in enumerate(self.columns[condition.column]):
                places[value].append(place)
        return self._places[condition.column][condition.value]


def correction_of(mark: Record) -> str:
    """The first of those that the gold accepts."""
    return str(mark["text"]).partition(" | ")[0]


def words_of(sentence: Record) -> Words:
    text = sentence["words"].split(" ")
    tags, heads, labels = (column.split(" ") for column in sentence["tree"])
    lower = [word.lower().replace("’", "'") for word in text]
    lemmas = list(map(lemma, lower, tags))
    governors = [int(head) for head in heads]
    objects = {governors[at]: at for at in reversed(range(len(text))) if labels[at] in ("dobj", "pobj")}
    return Words(
        text,
        lower,
        lemmas,
        tags,
        [lemmas[head] if head >= 0 else "" for head in governors],
        [lemmas[objects[at]] if at in objects else "" for at in range(len(text))],
    )
