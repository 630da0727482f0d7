"""A sentence in the unified scheme, as rules and features see it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from gec_rules.morphology.inflection import lemma
from gec_rules.syntax.schemes import unify
from gec_rules.syntax.tree import NO_HEAD, Tree


class Token:
    """A word with its place in the tree. `head`, `before` and `after` are `NOTHING` past the edges."""

    __slots__ = ("index", "text", "lower", "tag", "lemma", "label", "head", "children", "before", "after")
    head: Token
    before: Token
    after: Token

    def __init__(self, index: int, text: str, tag: str, label: str) -> None:
        self.index = index
        self.text = text
        self.lower = text.lower().replace("’", "'")
        self.tag = tag
        self.lemma = lemma(self.lower, tag)
        self.label = label
        self.children: list[Token] = []

    def __repr__(self) -> str:
        return f"{self.text}/{self.tag}"

    def __bool__(self) -> bool:
        return self.index >= 0

    def child(self, *labels: str) -> Token:
        """The first dependent with one of the labels, or `NOTHING`."""
        for child in self.children:
            if child.label in labels:
                return child
        return NOTHING

    def dependents(self, *labels: str) -> list[Token]:
        return [child for child in self.children if child.label in labels]

    @property
    def is_noun(self) -> bool:
        return self.tag.startswith("NN")

    @property
    def is_common_noun(self) -> bool:
        return self.tag in ("NN", "NNS")

    @property
    def is_name(self) -> bool:
        return self.tag in ("NNP", "NNPS")

    @property
    def is_verb(self) -> bool:
        return self.tag.startswith("VB")

    @property
    def is_adjective(self) -> bool:
        return self.tag.startswith("JJ")

    @property
    def is_adverb(self) -> bool:
        return self.tag.startswith("RB")

    @property
    def is_word(self) -> bool:
        return self.index >= 0 and self.text[:1].isalnum()

    @property
    def leftmost(self) -> Token:
        """The first word of the phrase that this word heads."""
        token = self
        while token.children and token.children[0].index < token.index:
            token = token.children[0]
        return token

    def until(self, end: Token) -> Iterator[Token]:
        """This word and those after it, up to but not including `end`."""
        token = self
        while token and token.index < end.index:
            yield token
            token = token.after


# Stands in for a missing word, so that `token.before.before.lower` needs no checks. It is falsy.
NOTHING = Token(-1, "", "", "")
NOTHING.head = NOTHING.before = NOTHING.after = NOTHING


class Sentence:
    """Tokens and their tree. `memo` keeps analyses that several rules share."""

    __slots__ = ("tokens", "tree", "memo")

    def __init__(self, tree: Tree) -> None:
        self.tree = tree = unify(tree)
        self.tokens = tokens = list(map(Token, range(len(tree)), tree.words, tree.tags, tree.labels))
        self.memo: dict[str, Any] = {}
        previous = NOTHING
        for token, head in zip(tokens, tree.heads, strict=True):
            token.before, token.after = previous, NOTHING
            if previous is not NOTHING:
                previous.after = token
            previous = token
            if head == NO_HEAD:
                token.head = NOTHING
            else:
                token.head = tokens[head]
                token.head.children.append(token)

    def __iter__(self) -> Iterator[Token]:
        return iter(self.tokens)

    def __len__(self) -> int:
        return len(self.tokens)

    def __repr__(self) -> str:
        return " ".join(self.tree.words)
