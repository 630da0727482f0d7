"""Counting syntactic n-grams over a whole file."""

from collections import Counter
from typing import NamedTuple

from gec_rules.formats.reading import Input
from gec_rules.formats.source import SourceSentence
from gec_rules.syntax.ngrams import element_kinds, syntactic_ngrams
from gec_rules.syntax.parser import Parser
from gec_rules.syntax.schemes import unify
from gec_rules.syntax.tree import NO_HEAD, Tree
from gec_rules.workers.ordered import batched
from gec_rules.workers.progress import with_progress
from scorer.errors import InputError


class NgramQuery(NamedTuple):
    size: int
    elements: str
    continuous: bool
    unified: bool
    punctuation: bool


def count_in_file(
    path: str, format: str | None, query: NgramQuery, parser_name: str | None, column: str | None = None
) -> Counter[str]:
    element_kinds(query.elements, query.size)
    counts: Counter[str] = Counter()
    parser = Parser(parser_name)
    with Input(path, format, column) as file:
        for batch in batched(with_progress((own for own in file.sentences() if own.words), "counting"), 256):
            parsed = iter(parser.parse([source.words for source in batch if not source.tree]))
            for source in batch:
                counts.update(_count(source, source.tree or unify(next(parsed)), query, file.name))
    return counts


def _count(source: SourceSentence, tree: Tree, query: NgramQuery, name: str) -> Counter[str]:
    tree = unify(tree) if query.unified else tree
    if not query.punctuation:
        tree = _without_punctuation(tree)
    try:
        return syntactic_ngrams(tree, query.size, query.elements, continuous=query.continuous)
    except InputError as error:
        raise InputError(error.cause, name, source.line) from None


def _without_punctuation(tree: Tree) -> Tree:
    heads = set(tree.heads)
    kept = [
        index
        for index, word in enumerate(tree.words)
        if index in heads or tree.labels[index] not in ("punct", "-") or any(map(str.isalnum, word))
    ]
    places = {old: new for new, old in enumerate(kept)} | {NO_HEAD: NO_HEAD}
    words, tags, labels = (
        [column[index] for index in kept] for column in (tree.words, tree.tags, tree.labels)
    )
    return Tree(words, tags, [places[tree.heads[index]] for index in kept], labels, tree.scheme)
