"""The edits between a source and an output that agree best with one annotator.

One pass over the lattice keeps the best way into each cell. Its cost is one integer whose digits, from
the top, are: required matches and optional matches (both negative), steps outside matches, wrong edits,
and unchanged tokens in the open edit. The last digit needs no state of its own, because a fuller open
edit costs at most one more edit later, and so never outweighs the digit above it.
"""

from collections.abc import Sequence
from itertools import chain
from typing import Any, NamedTuple

from scorer.errors import InputError
from scorer.files.m2 import Block, GoldEdit
from scorer.files.records import Span, Tokens
from scorer.measures.lattice import Lattice

MAX_INSERTIONS_AT_ONE_PLACE = 8
KEPT, CHANGED = -1, -2

# A way into a cell: cost, row, column, the last move (KEPT, CHANGED or a match's number), the way before.
Way = tuple[int, int, int, int, Any]


class Match(NamedTuple):
    """A place where the lattice can realise a gold edit."""

    top: int
    left: int
    bottom: int
    right: int
    gold: int
    neutral: bool


class PathEdit(NamedTuple):
    """An edit on the best path: source and output offsets, its gold edit's index, and its changed parts."""

    start: int
    end: int
    output_start: int
    output_end: int
    gold: int | None
    changed: tuple[Span, ...]


# For a lattice's shape, the best way through it with each set of matches.
Searched = dict[object, dict[tuple[Match, ...], Way]]


class Aligner:
    """One source and output, to be set against each annotator in turn."""

    def __init__(self, block: Block, output: Tokens, max_unchanged: int, searched: Searched) -> None:
        """`searched` is shared by all sentences that have the same `max_unchanged`."""
        edits = chain.from_iterable(block.annotators.values())
        self._lattice = lattice = Lattice(block.tokens, output, max_unchanged, edits)
        self._limit = min(max_unchanged, len(lattice.source))
        self._ways = searched.setdefault(lattice.shape, {}) if lattice.is_small else {}
        self._closed = self._limit + 1
        self._edit = self._closed + 1
        self._base = len(lattice.source) + len(lattice.output) + 2
        self._step = self._edit * self._base

    def edits(self, gold: Sequence[GoldEdit], optional: bool) -> list[PathEdit]:
        matches = self._matches(gold, optional)
        return self._read_edits(self._best_way(matches), matches)

    def count(self, gold: Sequence[GoldEdit]) -> tuple[int, int]:
        """How many of those edits match and how many do not, read from the cost alone."""
        cost = self._best_way(self._matches(gold, False) if gold else ())[0]
        return -(cost // (self._step * self._base * self._base)), cost % self._step // self._edit

    def _best_way(self, matches: tuple[Match, ...]) -> Way:
        if matches not in self._ways:  # annotators often agree, most often in matching nothing
            self._ways[matches] = self._search(matches)
        return self._ways[matches]

    def _matches(self, gold: Sequence[GoldEdit], optional: bool) -> tuple[Match, ...]:
        lattice = self._lattice
        offset, height = lattice.offset, len(lattice.source)
        found = []
        for index, edit in enumerate(gold):
            top, bottom = edit.start - offset, edit.end - offset
            if top < 0 or bottom > height:
                continue
            for correction in edit.corrections:
                words = correction.split()
                if words and words[0] not in lattice.positions:
                    continue
                for left in lattice.placements(top, bottom, words, self._limit):
                    found.append(
                        Match(top, left, bottom, left + len(words), index, optional and edit.optional)
                    )
        return tuple(found)

    def _search(self, matches: tuple[Match, ...]) -> Way:
        lattice, step, edit, closed = self._lattice, self._step, self._edit, self._closed
        opening = step + edit - closed
        arriving: dict[int, dict[int, list[int]]] = {}
        insertions: dict[int, list[int]] = {}
        for number, match in enumerate(matches):
            if match.top == match.bottom:
                insertions.setdefault(match.top, []).append(number)
            else:
                arriving.setdefault(match.bottom, {}).setdefault(match.right, []).append(number)

        rows: list[dict[int, Way]] = []
        above: dict[int, Way] = {}
        unreached: Way = (step * self._base, 0, 0, KEPT, None)
        for row, (cells, inserted, deleted, replaced, kept) in enumerate(lattice.rows):
            jumps = arriving.get(row)
            if cells == kept and not (inserted or deleted or jumps or cells & cells - 1 or row in insertions):
                column = cells.bit_length() - 1  # the commonest row: one unchanged token
                before = above[column - 1]
                above = {column: (before[0] + step + (before[0] % edit != closed), row, column, KEPT, before)}
                rows.append(above)
                continue
            ways: dict[int, Way] = {}
            # This loop is most of the scorer's time, so the three kinds of step are written out in it.
            while cells:
                bit = cells & -cells
                cells ^= bit
                column = bit.bit_length() - 1
                best: Way
                if kept & bit:
                    before = above[column - 1]
                    cost = before[0]
                    best = (cost + step + (cost % edit != closed), row, column, KEPT, before)
                elif replaced & bit:
                    before = above[column - 1]
                    cost = before[0] + (opening if before[0] % edit == closed else step)
                    best = (cost, row, column, CHANGED, before)
                else:
                    best = unreached if row or column else (closed, 0, 0, KEPT, None)
                if deleted & bit:
                    before = above[column]
                    cost = before[0] + (opening if before[0] % edit == closed else step)
                    if cost < best[0]:
                        best = (cost, row, column, CHANGED, before)
                if inserted & bit:
                    before = ways[column - 1]
                    cost = before[0] + (opening if before[0] % edit == closed else step)
                    if cost < best[0]:
                        best = (cost, row, column, CHANGED, before)
                if jumps and column in jumps:
                    for number in jumps[column]:
                        match = matches[number]
                        way = self._take(rows[match.top][match.left], match, number)
                        if way[0] < best[0]:
                            best = way
                ways[column] = best
            if row in insertions:
                self._match_insertions(ways, row, {number: matches[number] for number in insertions[row]})
            rows.append(ways)
            above = ways
        return above[len(lattice.output)]

    def _take(self, before: Way, match: Match, number: int) -> Way:
        reward = self._step * self._base * (1 if match.neutral else self._base)
        cost = before[0] - before[0] % self._edit + self._closed - reward
        return (cost, match.bottom, match.right, number, before)

    def _match_insertions(self, ways: dict[int, Way], row: int, matches: dict[int, Match]) -> None:
        """Improve a row's ways with gold insertions. Only here could a path meet one gold edit twice."""
        if len({match.gold for match in matches.values()}) > MAX_INSERTIONS_AT_ONE_PLACE:
            raise InputError(
                f"over {MAX_INSERTIONS_AT_ONE_PLACE} insertions of one annotator match at token "
                f"{row + self._lattice.offset}; join them into one gold edit"
            )
        starting: dict[int, list[int]] = {}
        for number, match in matches.items():
            starting.setdefault(match.left, []).append(number)
        by_used = {column: {0: way} for column, way in ways.items()}

        def offer(used: int, way: Way) -> None:
            rivals = by_used[way[2]]
            if used not in rivals or way[0] < rivals[used][0]:
                rivals[used] = way

        for column in list(ways):
            can_insert = self._lattice.rows[row][1] >> column + 1 & 1
            for used, way in by_used.pop(column).items():
                if way[0] < ways[column][0]:
                    ways[column] = way
                if can_insert:
                    opening = self._edit - self._closed if way[0] % self._edit == self._closed else 0
                    offer(used, (way[0] + self._step + opening, row, column + 1, CHANGED, way))
                for number in starting.get(column, ()):
                    if not used >> matches[number].gold & 1:
                        offer(used | 1 << matches[number].gold, self._take(way, matches[number], number))

    def _read_edits(self, way: Way, matches: tuple[Match, ...]) -> list[PathEdit]:
        moves = []
        while way[4]:
            if way[3] != KEPT:
                moves.append(way)
            way = way[4]
        offset = self._lattice.offset
        edits: list[PathEdit] = []
        for _, row, column, move, before in reversed(moves):
            start, end, left, right = before[1] + offset, row + offset, before[2] + offset, column + offset
            if move != CHANGED or before[0] % self._edit == self._closed:
                gold = None if move == CHANGED else matches[move].gold
                edits.append(PathEdit(start, end, left, right, gold, ((start, end),)))
                continue
            last = edits[-1]
            if before[3] == CHANGED:
                changed = (*last.changed[:-1], (last.changed[-1][0], end))
            else:
                changed = (*last.changed, (start, end))
            edits[-1] = PathEdit(last.start, end, last.output_start, right, None, changed)
        return edits
