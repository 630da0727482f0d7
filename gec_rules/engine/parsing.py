"""A tree for each sentence that the rules can work on."""

from collections.abc import Sequence
from dataclasses import replace

from gec_rules.formats.source import SourceSentence
from gec_rules.syntax.parser import Parser
from gec_rules.syntax.tree import Tree

MAX_SENTENCE_TOKENS = 500
# Batches are the same whatever the number of jobs, so the arithmetic and the output are too.
BATCH_SENTENCES = 256


def trees_of(sources: Sequence[SourceSentence], parser: Parser, reparse: bool = False) -> list[Tree | None]:
    """Each sentence's own tree or the parser's; None for one that is empty or too long."""
    fits = [0 < len(source.words) <= MAX_SENTENCE_TOKENS for source in sources]
    trees = [source.tree if fit and not reparse else None for source, fit in zip(sources, fits, strict=True)]
    missing = [index for index, tree in enumerate(trees) if fits[index] and tree is None]
    for index, tree in zip(missing, parser.parse([sources[index].words for index in missing]), strict=True):
        for position in verbatim_words(sources[index]):
            tree.tags[position] = "ADD"  # no rule takes it for a noun or a verb
        trees[index] = tree
    return trees


def with_words(source: SourceSentence, words: list[str]) -> SourceSentence:
    """The sentence with some words in place of others, one for one."""
    return replace(source, words=words, tree=source.tree and replace(source.tree, words=words))


def verbatim_words(source: SourceSentence) -> frozenset[int]:
    return frozenset(
        index for index, word in enumerate(source.raw.words if source.raw else ()) if word.verbatim
    )
