"""Every step on a cheapest alignment of source and output, with substitution costing 1 or 2.

Cell (row, column) is the point after that many source and output tokens. A row of either distance
table is one integer with a bit for each column, so the tables are never filled cell by cell.
"""

from collections.abc import Iterable, Iterator
from functools import lru_cache

from scorer.errors import InputError
from scorer.files.m2 import GoldEdit
from scorer.files.records import Tokens

MAX_TOKENS = 10_000
MAX_CELLS = 1_000_000
# Most sentences differ in a few tokens, and those lattices have few shapes.
SMALL = 16

# For one row: its cells, and those entered by an insertion, a deletion, a replacement, and a kept token.
Row = tuple[int, int, int, int, int]
STEP_OF_SIZE = {(0, 1): 1, (1, 0): 2, (1, 1): 3}


class Lattice:
    """The lattice of the part where two sentences differ, which starts `offset` tokens into both.

    Up to `margin` tokens of their common ends are kept, for edits that take in unchanged words. Given all
    the `edits` that will be looked for, it keeps only those that one of them reaches.
    Lattices of equal `shape` have the same steps.
    """

    def __init__(
        self, source: Tokens, output: Tokens, margin: int, edits: Iterable[GoldEdit] | None = None
    ) -> None:
        length = len(source)
        if length > MAX_TOKENS or len(output) > MAX_TOKENS:
            longest = max(length, len(output))
            raise InputError(f"a sentence of {longest:,} tokens is over the limit of {MAX_TOKENS:,}")
        head = _settled_prefix(source, output)
        foot = length - _settled_prefix(source[head:][::-1], output[head:][::-1])
        if edits is None:
            first, last = max(head - margin, 0), min(foot + margin, length)
        else:
            first, last = head, foot
            for start, end, _, _, _, _ in edits:
                if head - margin <= start < first and end >= head:
                    first = start
                if last < end <= foot + margin and start <= foot:
                    last = end
        self.offset = first
        self.source = source = source[first:last]
        self.output = output[first : len(output) - (length - last)]

        self.positions = positions = dict.fromkeys(source, 0)
        bit = 1
        for token in self.output:
            positions[token] = positions.get(token, 0) | bit
            bit += bit
        self.shape = (tuple(map(positions.__getitem__, source)), len(self.output))
        self.is_small = len(source) + len(self.output) <= SMALL
        self.rows = (_remembered_rows if self.is_small else _rows)(*self.shape)

    def placements(self, top: int, bottom: int, words: list[str], max_unchanged: int) -> list[int]:
        """The columns at which one edit can start, that turns the source's rows into `words`."""
        starts = self.rows[top][0] & self.rows[bottom][0] >> len(words)
        for offset, word in enumerate(words):
            starts &= self.positions.get(word, 0) >> offset
        if not starts:
            return []
        return [
            column
            for column in set_bits(starts)
            if self._is_edit(top, column, bottom, column + len(words), max_unchanged)
        ]

    def _is_edit(self, top: int, left: int, bottom: int, right: int, max_unchanged: int) -> bool:
        """Whether steps join the two cells with at least one change and few enough unchanged tokens."""
        single_step = STEP_OF_SIZE.get((bottom - top, right - left))
        if single_step and self.rows[bottom][single_step] >> right & 1:
            return True
        pending = [(bottom, right, 0, False)]
        fewest: dict[tuple[int, int, bool], int] = {}
        while pending:
            row, column, unchanged, changed = pending.pop()
            if (
                row < top
                or column < left
                or unchanged >= fewest.get((row, column, changed), max_unchanged + 1)
            ):
                continue
            if changed and row == top and column == left:
                return True
            fewest[row, column, changed] = unchanged
            _, inserted, deleted, replaced, kept = self.rows[row]
            if kept >> column & 1:
                pending.append((row - 1, column - 1, unchanged + 1, changed))
            if replaced >> column & 1:
                pending.append((row - 1, column - 1, unchanged, True))
            if deleted >> column & 1:
                pending.append((row - 1, column, unchanged, True))
            if inserted >> column & 1:
                pending.append((row, column - 1, unchanged, True))
        return False


def _rows(equal: tuple[int, ...], width: int) -> list[Row]:
    """Walk back from the last cell of both tables, keeping the steps that lead to it."""
    rows = []
    reached = reached_2 = 1 << width
    for same, across, down, slant, across_2, down_2, slant_2 in reversed(_cheapest_steps(equal, width)):
        if (
            reached == reached_2
            and reached & same == reached
            and not reached & (across | down | across_2 | down_2)
        ):
            rows.append((reached, 0, 0, 0, reached))
            reached = reached_2 = reached >> 1
            continue
        inserted = 0
        if reached & across:
            reached = _spread(reached, across)
            inserted = reached & across
        if reached_2 & across_2:
            reached_2 = _spread(reached_2, across_2)
            inserted |= reached_2 & across_2
        down &= reached
        slant = (slant << 1 | same) & reached
        down_2 &= reached_2
        slant_2 = (slant_2 << 1 | same) & reached_2
        diagonal = slant | slant_2
        rows.append((reached | reached_2, inserted, down | down_2, diagonal & ~same, diagonal & same))
        reached, reached_2 = down | slant >> 1, down_2 | slant_2 >> 1
    if len(rows) * (width + 1) > MAX_CELLS and sum(row[0].bit_count() for row in rows) > MAX_CELLS:
        raise InputError(
            f"the output is too long and unlike its source to align (over {MAX_CELLS:,} lattice cells)"
        )
    return rows[::-1]


_remembered_rows = lru_cache(4096)(_rows)


def _spread(reached: int, across: int) -> int:
    """With the cells that runs of insertions lead from, found in doubling strides."""
    stride = 1
    while moved := (reached & across) >> stride:
        reached |= moved
        across &= across << stride
        stride *= 2
    return reached


def set_bits(mask: int) -> Iterator[int]:
    while mask:
        lowest = mask & -mask
        yield lowest.bit_length() - 1
        mask ^= lowest


def _settled_prefix(source: Tokens, output: Tokens) -> int:
    """How many leading tokens every cheapest alignment leaves unchanged.

    A cheapest path can leave a common prefix only by pairing its last token with a later copy of it.
    """
    length = 0
    for ours, theirs in zip(source, output, strict=False):
        if ours != theirs:
            break
        length += 1
    rest = source[length:] + output[length:]
    if length and source[length - 1] in rest:
        later = set(rest)
        while length and source[length - 1] in later:
            length -= 1
    return length


def _cheapest_steps(equal: tuple[int, ...], width: int) -> list[tuple[int, ...]]:
    """For each row: the cells that a kept token enters, then the cheapest steps into each cell.

    Those are insertions, deletions and replacements (by the column they leave), at a cost of 1 and then of 2.
    `equal` has, for each source token, the places of the same token in the output.
    """
    full = (1 << width) - 1
    rises, falls = full, 0  # where the distance goes up or down along the row
    flat = full  # where the longest common subsequence does not grow along the row
    table: list[tuple[int, ...]] = [(0, full << 1, 0, 0, full << 1, 0, 0)]
    for same in equal:
        # Substitution costs 1: Myers's bit vectors.
        level = (((same & rises) + rises) ^ rises) | same | falls  # no dearer than the diagonal neighbour
        grew = (falls | ~(level | rises)) << 1 | 1  # dearer than the cell above
        rises = ((rises & level) << 1 | ~(level | grew)) & full
        falls = grew & level & full
        # Substitution costs 2, so cheapest means keeping a longest common subsequence.
        hits = flat & same
        total = flat + hits
        rest = flat - hits
        no_longer = ~(total ^ rest)  # a carry is a column where it is longer than in the row above
        flat = (total | rest) & full
        table.append((same << 1, rises << 1, grew, ~level, flat << 1, no_longer, flat & no_longer))
    return table
