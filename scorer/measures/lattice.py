"""Every step on a cheapest alignment of source and output, with substitution costing 1 or 2.

Cell (row, column) is the point after that many source and output tokens. A row of either distance
table is one integer with a bit for each column, so the tables are never filled cell by cell.
"""

from collections.abc import Iterator

from scorer.errors import InputError
from scorer.files.records import Tokens

MAX_TOKENS = 10_000
MAX_CELLS = 1_000_000

# For one row: the columns entered by an insertion, by a deletion, and by a diagonal step.
Steps = tuple[int, int, int]


class Lattice:
    """The lattice of the part where two sentences differ, which starts `offset` tokens into both.

    `margin` tokens of their common ends are kept, for edits that take in unchanged words.
    """

    def __init__(self, source: Tokens, output: Tokens, margin: int) -> None:
        longest = max(len(source), len(output))
        if longest > MAX_TOKENS:
            raise InputError(f"a sentence of {longest:,} tokens is over the limit of {MAX_TOKENS:,}")
        head = _settled_prefix(source, output)
        tail = _settled_prefix(source[head:][::-1], output[head:][::-1])
        self.offset, tail = max(head - margin, 0), max(tail - margin, 0)
        self.source = source[self.offset : len(source) - tail]
        self.output = output[self.offset : len(output) - tail]

        positions: dict[str, int] = {}
        for position, token in enumerate(self.output):
            positions[token] = positions.get(token, 0) | 1 << position
        equal = [positions.get(token, 0) for token in self.source]
        width = len(self.output)
        self.cells = [0] * (len(equal) + 1)
        self.inserted, self.deleted, self.diagonal = self.cells[:], self.cells[:], self.cells[:]
        self._add_cheapest_paths(_levenshtein_steps(equal, width))
        self._add_cheapest_paths(_subsequence_steps(equal, width))
        if sum(map(int.bit_count, self.cells)) > MAX_CELLS:
            raise InputError(
                f"the output is too long and unlike its source to align (over {MAX_CELLS:,} lattice cells)"
            )

    def placements(self, top: int, bottom: int, words: Tokens, max_unchanged: int) -> Iterator[int]:
        """The columns at which one edit can start, that turns the source's rows into `words`."""
        for column in set_bits(self.cells[top] & self.cells[bottom] >> len(words)):
            end = column + len(words)
            if self.output[column:end] == words and self._is_edit(top, column, bottom, end, max_unchanged):
                yield column

    def _is_edit(self, top: int, left: int, bottom: int, right: int, max_unchanged: int) -> bool:
        """Whether steps join the two cells with at least one change and few enough unchanged tokens."""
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
            if self.diagonal[row] >> column & 1:
                same = self.source[row - 1] == self.output[column - 1]
                pending.append((row - 1, column - 1, unchanged + same, changed or not same))
            if self.deleted[row] >> column & 1:
                pending.append((row - 1, column, unchanged, True))
            if self.inserted[row] >> column & 1:
                pending.append((row, column - 1, unchanged, True))
        return False

    def _add_cheapest_paths(self, table: list[Steps]) -> None:
        """Walk back from the last cell, keeping the steps that lead to it."""
        cells, inserted, deleted, diagonal = self.cells, self.inserted, self.deleted, self.diagonal
        reached = 1 << len(self.output)
        for row in range(len(table) - 1, -1, -1):
            across, down, slant = table[row]
            if reached & across:
                run, stride = across, 1
                while moved := (reached & run) >> stride:  # runs of insertions, in doubling strides
                    reached |= moved
                    run &= run << stride
                    stride *= 2
                inserted[row] |= across & reached
            down &= reached
            slant &= reached
            cells[row] |= reached
            deleted[row] |= down
            diagonal[row] |= slant
            reached = down | slant >> 1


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
    later = {*source[length:], *output[length:]}
    while length and source[length - 1] in later:
        length -= 1
    return length


def _levenshtein_steps(equal: list[int], width: int) -> list[Steps]:
    """The steps that are cheapest into each cell when substitution costs 1 (Myers's bit vectors)."""
    full = (1 << width) - 1
    rises, falls = full, 0  # where the distance goes up or down along the row
    table = [(full << 1, 0, 0)]
    for same in equal:
        level = (((same & rises) + rises) ^ rises) | same | falls  # no dearer than the diagonal neighbour
        grew = (falls | ~(level | rises)) << 1 | 1  # dearer than the cell above
        rises = ((rises & level) << 1 | ~(level | grew)) & full
        falls = grew & level & full
        table.append((rises << 1, grew, (same | ~level) << 1))
    return table


def _subsequence_steps(equal: list[int], width: int) -> list[Steps]:
    """The same when substitution costs 2, where cheapest means keeping a longest common subsequence."""
    full = (1 << width) - 1
    flat = full  # where the subsequence does not grow along the row
    table = [(full << 1, 0, 0)]
    for same in equal:
        hits = flat & same
        total = flat + hits
        level = ~(total ^ flat ^ hits)  # a carry is a column where it is longer than in the row above
        flat = (total | (flat - hits)) & full
        table.append((flat << 1, level, (same | flat & level) << 1))
    return table
