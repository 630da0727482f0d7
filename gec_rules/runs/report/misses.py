"""A run's uncovered misses, grouped by pattern: a change, and the cue that calls for it.

It all works from the report's data, so the report and `rules --draft` number the groups alike.
"""

import heapq
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from gec_rules.morphology.inflection import lemma
from gec_rules.runs.report.patterns import Change, Condition, Cue, Pattern, Words, change_of, cues_for

Record = dict[str, Any]
# A pattern must be right at this share of its places. One with no content word for a cue starts with a debt.
LEAST_SHARE, DEBT = 0.6, 2
EDGE = 2  # empty words between sentences, as far as a cue can reach


class Miss(NamedTuple):
    """`cues` are those that its pattern might have, best first, each with whether it is telling."""

    sentence: Record
    mark: Record
    change: Change
    cues: list[tuple[Cue, bool]]

    def pattern(self, cue: Cue) -> Pattern:
        return Pattern(self.change.conditions, cue, self.change.steps)


class Group(NamedTuple):
    """A lone miss has no `shared` pattern."""

    misses: list[Miss]
    shared: Pattern | None = None


class Misses:
    def __init__(self, sentences: Sequence[Record]) -> None:
        self.columns = {name: [""] * EDGE for name in Words._fields}
        self.sentence_at: list[Record] = [{}] * EDGE
        self.erroneous: set[int] = set()
        self._places: dict[str, dict[str, list[int]]] = {}
        self._misses: list[Miss] = []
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
                self._misses.append(Miss(sentence, mark, change, cues_for(words, change, mark["type"])))

    def groups(self) -> list[Group]:
        """The biggest first. The sound pattern with the most misses takes them, then the next of the rest."""
        sharing: dict[tuple[Pattern, bool], list[int]] = defaultdict(list)
        ranks: dict[tuple[Pattern, bool], int] = {}
        for number, miss in enumerate(self._misses):
            for rank, (cue, is_telling) in enumerate(miss.cues):
                key = miss.pattern(cue), is_telling
                sharing[key].append(number)
                ranks.setdefault(key, rank)
        queue = [(-len(own), ranks[key], own[0], key) for key, own in sharing.items() if len(own) > 1]
        heapq.heapify(queue)
        groups, lone = [], dict(enumerate(self._misses))
        while queue:
            size, rank, _, key = heapq.heappop(queue)
            left = [own for own in sharing[key] if own in lone]
            if 1 < len(left) < -size:
                heapq.heappush(queue, (-len(left), rank, left[0], key))
            elif len(left) > 1 and self._is_sound(len(left), *key):
                groups.append(Group([lone.pop(own) for own in left], key[0]))
        return groups + [Group([miss]) for miss in lone.values()]

    def _is_sound(self, count: int, pattern: Pattern, is_telling: bool) -> bool:
        room = count / LEAST_SHARE - count - (0 if is_telling else DEBT)
        return room >= 0 and len(self.alarms(pattern)) <= room

    def pattern_of(self, group: Group) -> Pattern:
        """For a lone miss, the best of those with the fewest alarms."""
        miss = group.misses[0]
        return group.shared or min(
            (miss.pattern(cue) for cue, _ in miss.cues), key=lambda own: len(self.alarms(own))
        )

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
