"""Syntactic n-grams: connected pieces of a dependency tree, in Sidorov's bracket and comma notation."""

from collections import Counter
from collections.abc import Iterator, Sequence

from gec_rules.morphology.inflection import lemma
from gec_rules.syntax.tree import NO_HEAD, Tree
from scorer.errors import InputError

ELEMENTS = ("word", "lemma", "tag", "label")
MAX_SIZE = 10
MAX_PER_SENTENCE = 1_000_000
ESCAPES = str.maketrans({character: "\\" + character for character in "\\[],"})
Piece = tuple[int, tuple["Piece", ...]]


def syntactic_ngrams(
    tree: Tree, size: int, elements: str | Sequence[str] = "word", *, continuous: bool = True
) -> Counter[str]:
    """Count the n-grams of one tree. `elements` is one of `ELEMENTS`, or one for each position.

    Continuous n-grams follow one path downwards. Non-continuous ones include those, and may also fork.
    """
    kinds = element_kinds(elements, size)
    children: list[list[int]] = [[] for _ in tree.words]
    for index, head in enumerate(tree.heads):
        if head != NO_HEAD:
            children[head].append(index)
    counts = _piece_counts(tree, children, size, continuous)
    total = sum(count[size] for count in counts)
    if total > MAX_PER_SENTENCE:
        raise InputError(
            f"this sentence has {total:,} {size}-grams, over the limit of {MAX_PER_SENTENCE:,}; "
            "ask for a smaller size or for continuous n-grams"
        )
    columns = {kind: [text.translate(ESCAPES) for text in _column(tree, kind)] for kind in set(kinds)}
    pieces = _Pieces(children, counts, continuous)
    return Counter(
        _notation(piece, (columns[kind] for kind in kinds))
        for root in range(len(tree))
        for piece in pieces.under(root, size)
    )


def element_kinds(elements: str | Sequence[str], size: int) -> list[str]:
    kinds = elements.split(",") if isinstance(elements, str) else list(elements)
    if not 1 <= size <= MAX_SIZE:
        raise InputError(f"the size of an n-gram must be from 1 to {MAX_SIZE}, not {size}")
    if not set(kinds) <= set(ELEMENTS) or len(kinds) not in (1, size):
        raise InputError(f"name one element, or one for each of {size} positions, from {', '.join(ELEMENTS)}")
    return kinds * (size // len(kinds))


def _column(tree: Tree, kind: str) -> list[str]:
    if kind == "lemma":
        return [lemma(word.lower(), tag) for word, tag in zip(tree.words, tree.tags, strict=True)]
    return {"word": tree.words, "tag": tree.tags, "label": tree.labels}[kind]


def _piece_counts(tree: Tree, children: list[list[int]], size: int, continuous: bool) -> list[list[int]]:
    """How many pieces of each size start at each word, found without listing them."""
    order = [index for index, head in enumerate(tree.heads) if head == NO_HEAD]
    for index in order:
        order += children[index]
    counts = [[0, 1] + [0] * (size - 1) for _ in children]
    for index in reversed(order):
        own = counts[index]
        for child in children[index]:
            for total in range(size, 1, -1):
                taken = [total - 1] if continuous else range(1, total)
                own[total] += sum(own[total - part] * counts[child][part] for part in taken)
    return counts


class _Pieces:
    """Lists pieces, using the counts to try only what can be completed."""

    def __init__(self, children: list[list[int]], counts: list[list[int]], continuous: bool) -> None:
        self.children, self.counts, self.continuous = children, counts, continuous
        self.largest = [max(size for size, count in enumerate(own) if count) for own in counts]

    def under(self, root: int, size: int) -> Iterator[Piece]:
        if self.counts[root][size]:
            room = sum(self.largest[child] for child in self.children[root])
            yield from ((root, branches) for branches in self._branches(root, 0, size - 1, room))

    def _branches(self, root: int, first: int, size: int, room: int) -> Iterator[tuple[Piece, ...]]:
        if size == 0:
            yield ()
            return
        children = self.children[root]
        for position in range(first, len(children)):
            if room < size:
                return
            room -= self.largest[children[position]]
            for part in [size] if self.continuous else range(max(1, size - room), size + 1):
                for piece in self.under(children[position], part):
                    for rest in self._branches(root, position + 1, size - part, room):
                        yield (piece, *rest)


def _notation(piece: Piece, columns: Iterator[list[str]]) -> str:
    root, branches = piece
    text = next(columns)[root]
    parts = [_notation(branch, columns) for branch in branches]
    return " ".join([text, *parts]) if len(parts) < 2 else f"{text} [{', '.join(parts)}]"
