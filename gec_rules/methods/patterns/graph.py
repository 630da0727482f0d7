"""Sequences and trees in one form, so that one miner and one matcher serve both.

A pattern is its nodes in reading order, each with its depth. A sentence contains it if one can walk from node
to node, meeting those labels at those depths. All of a sequence's nodes have depth 0.
"""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

Step = tuple[int, str]
Pattern = tuple[Step, ...]
SEQUENCE, TREE = KINDS = ("sequence", "tree")


class Graph(NamedTuple):
    """`moves[node]` has the nodes that may come next, with the change in depth.

    `tokens[node]` is the word that a node stands for, or that heads it.
    """

    labels: Sequence[str]
    moves: list[list[tuple[int, int]]]
    tokens: Sequence[int]


# The depth below which a pattern may not go after its first node: a tree has one root.
LEAST_DEPTH = {SEQUENCE: 0, TREE: 1}


def sequence_graph(items: Sequence[str], is_word: Sequence[bool]) -> Graph:
    """Items may be any distance apart, but a word and a tag must be neighbours."""
    entries = [(node, 0) for node in range(len(items))]
    later: dict[bool, list[tuple[int, int]]] = {True: [], False: []}
    moves = []
    for node in reversed(range(len(items))):
        next_differs = node + 1 < len(items) and is_word[node + 1] != is_word[node]
        moves.append(entries[node + 1 : node + 1 + next_differs] + later[is_word[node]])
        later[is_word[node]].insert(0, entries[node])
    return Graph(items, moves[::-1], range(len(items)))


def tree_graph(nodes: Sequence[Step], tokens: Sequence[int] = ()) -> Graph:
    """After a node comes one of its children, or a later sibling of it or of one of its ancestors."""
    children: list[list[int]] = [[] for _ in nodes]
    path: list[int] = []
    for node, (depth, _) in enumerate(nodes):
        del path[depth:]
        if path:
            children[path[-1]].append(node)
        path.append(node)
    onward: list[list[int]] = [[] for _ in nodes]
    for node, own in enumerate(children):
        for place, child in enumerate(own):
            onward[child] = own[place + 1 :] + onward[node]
    moves = [
        [(other, nodes[other][0] - depth) for other in children[node] + onward[node]]
        for node, (depth, _) in enumerate(nodes)
    ]
    return Graph([label for _, label in nodes], moves, tokens or range(len(nodes)))


def pattern_text(kind: str, pattern: Pattern) -> str:
    if kind == SEQUENCE:
        return " ".join(label for _, label in pattern)
    next_depths = [depth for depth, _ in pattern[1:]] + [0]
    return "".join(
        f"({label}" + ")" * (depth + 1 - after)
        for (depth, label), after in zip(pattern, next_depths, strict=True)
    )


def parse_pattern(kind: str, text: str) -> Pattern:
    if kind == SEQUENCE:
        return tuple((0, label) for label in text.split())
    nodes, depth = [], 0
    for label, closers in re.findall(r"\(([^()]+)(\)*)", text):
        nodes.append((depth, label))
        depth += 1 - len(closers)
    return tuple(nodes)


class PatternTrie:
    """Patterns of one kind that share their beginnings. `numbers` are those of the patterns that end here."""

    __slots__ = ("children", "numbers")

    def __init__(self) -> None:
        self.children: dict[Step, PatternTrie] = {}
        self.numbers: list[int] = []

    def add(self, pattern: Pattern, number: int) -> None:
        trie = self
        for step in pattern:
            trie = trie.children.setdefault(step, PatternTrie())
        trie.numbers.append(number)

    def matches(self, graph: Graph) -> Iterator[tuple[int, tuple[int, ...]]]:
        """The number of each pattern that the graph contains, with the nodes of one occurrence."""
        labels, moves = graph.labels, [*graph.moves, [(node, 0) for node in range(len(graph.labels))]]
        pending: list[tuple[PatternTrie, int, dict[int, tuple[int, ...]]]] = [(self, 0, {-1: ()})]
        while pending:
            trie, depth, walks = pending.pop()
            reached: dict[Step, dict[int, tuple[int, ...]]] = {}
            for last, walk in walks.items():
                for node, change in moves[last]:
                    if (step := (depth + change, labels[node])) in trie.children:
                        reached.setdefault(step, {})[node] = (*walk, node)
            for step, onward in reached.items():
                child = trie.children[step]
                for number in child.numbers:
                    yield number, min(onward.values(), key=lambda nodes: nodes[-1] - nodes[0])
                if child.children:
                    pending.append((child, step[0], onward))
