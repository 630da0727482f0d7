"""A sentence in the unified scheme, as rules and features see it."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from gec_rules.morphology.inflection import lemma
from gec_rules.syntax.schemes import unify
from gec_rules.syntax.tree import NO_HEAD, Tree


@lru_cache(50_000)
def _facts(text: str, tag: str) -> tuple[str, str, bool, bool, bool, bool, bool, bool, bool]:
    lower, kind = text.lower().replace("’", "'"), tag[:2]
    return (
        lower, lemma(lower, tag), text[:1].isalnum(), kind == "NN", tag in ("NN", "NNS"),
        tag in ("NNP", "NNPS"), kind == "VB", kind == "JJ", kind == "RB",
    )  # fmt: skip


class Token:
    """A word with its place in the tree. `head`, `before` and `after` are `NOTHING` past the edges."""

    __slots__ = (
        "index", "text", "lower", "tag", "lemma", "label", "head", "children", "before", "after",
        "is_word", "is_noun", "is_common_noun", "is_name", "is_verb", "is_adjective", "is_adverb",
    )  # fmt: skip
    head: Token
    before: Token
    after: Token

    def __init__(self, index: int, text: str, tag: str, label: str) -> None:
        self.index = index
        self.text = text
        self.tag = tag
        self.label = label
        (
            self.lower, self.lemma, self.is_word, self.is_noun, self.is_common_noun,
            self.is_name, self.is_verb, self.is_adjective, self.is_adverb,
        ) = _facts(text, tag)  # fmt: skip
        self.children: list[Token] = []

    def __repr__(self) -> str:
        return f"{self.text}/{self.tag}"

    def child(self, *labels: str) -> Token:
        """The first dependent with one of the labels, or `NOTHING`."""
        for child in self.children:
            if child.label in labels:
                return child
        return NOTHING

    def dependents(self, *labels: str) -> list[Token]:
        return [child for child in self.children if child.label in labels]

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


class _Nothing(Token):
    __slots__ = ()
    __bool__ = False.__bool__  # rules ask this all the time, and a built-in method costs no Python call


# Stands in for a missing word, so that `token.before.before.lower` needs no checks. It is falsy.
NOTHING: Token = _Nothing(-1, "", "", "")
NOTHING.head = NOTHING.before = NOTHING.after = NOTHING


class Sentence:
    """Tokens and their tree. `memo` keeps analyses that several rules share.

    A fragment, such as a heading or a list item, needs no capital and no full stop.
    """

    __slots__ = ("tokens", "tree", "memo", "is_fragment")

    def __init__(self, tree: Tree, is_fragment: bool = False) -> None:
        self.is_fragment = is_fragment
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

    def release(self) -> None:
        """Unlink the tokens after their last use, so that they are freed without the garbage collector."""
        for token in self.tokens:
            token.head = token.before = token.after = NOTHING

    def __iter__(self) -> Iterator[Token]:
        return iter(self.tokens)

    def __len__(self) -> int:
        return len(self.tokens)

    def __repr__(self) -> str:
        return " ".join(self.tree.words)
