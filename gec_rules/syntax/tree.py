"""A dependency tree as a file or a parser gives it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

Scheme = Literal["stanford", "spacy", "ud", "unified"]
NO_HEAD = -1


@dataclass(slots=True)
class Tree:
    """Heads count from 0. Roots and unattached words have `NO_HEAD`."""

    words: list[str]
    tags: list[str]
    heads: list[int]
    labels: list[str]
    scheme: Scheme = "unified"

    def __len__(self) -> int:
        return len(self.words)

    def copy(self) -> "Tree":
        return Tree(self.words[:], self.tags[:], self.heads[:], self.labels[:], self.scheme)

    def children(self, head: int, *labels: str) -> list[int]:
        found = [index for index, parent in enumerate(self.heads) if parent == head]
        return [index for index in found if self.labels[index] in labels] if labels else found

    def labelled(self, *labels: str) -> list[int]:
        return [index for index, label in enumerate(self.labels) if label in labels]

    def attach(self, index: int, head: int, label: str | None = None) -> None:
        self.heads[index] = head
        if label:
            self.labels[index] = label

    def promote(self, child: int, label_of_old_head: str) -> None:
        """Swap a word with its head, so that it takes the head's place and label."""
        old_head = self.heads[child]
        self.attach(child, self.heads[old_head], self.labels[old_head])
        self.attach(old_head, child, label_of_old_head)

    def insert(self, index: int, word: str, tag: str, head: int, label: str) -> None:
        """`head` is counted as it was before the insertion."""
        self.heads.insert(index, head)
        self.heads = [parent + (parent >= index) for parent in self.heads]
        self.words.insert(index, word)
        self.tags.insert(index, tag)
        self.labels.insert(index, label)

    def delete(self, index: int) -> None:
        """The word's dependents go to its head; a preposition's object becomes a direct one."""
        for child in self.children(index):
            self.attach(child, self.heads[index], {"pobj": "dobj", "pcomp": "xcomp"}.get(self.labels[child]))
        del self.words[index], self.tags[index], self.heads[index], self.labels[index]
        self.heads = [parent - (parent > index) for parent in self.heads]


def word_in_cycle(heads: Sequence[int]) -> int | None:
    """A word that is its own ancestor, if there is one."""
    walk_of = [-1] * len(heads)
    for start in range(len(heads)):
        index = start
        while index != NO_HEAD and walk_of[index] < 0:
            walk_of[index] = start
            index = heads[index]
        if index != NO_HEAD and walk_of[index] == start:
            return index
    return None
