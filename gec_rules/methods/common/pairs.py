"""Learners' sentences beside their corrections, from annotations or from two files."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import zip_longest
from pathlib import Path
from typing import NamedTuple

from gec_rules.formats.reading import Input, with_annotations
from gec_rules.formats.source import SourceSentence
from gec_rules.syntax.parser import Parser
from gec_rules.syntax.tree import Tree
from scorer.errors import InputError
from scorer.files.m2 import GoldEdit

LONGEST_SENTENCE = 200


class Pair(NamedTuple):
    wrong: list[str]
    right: list[str]

    @property
    def is_usable(self) -> bool:
        return all(0 < len(words) <= LONGEST_SENTENCE for words in self)


def corrected(words: Sequence[str], edits: Iterable[GoldEdit]) -> list[str]:
    """An error with no correction stays, and so does one that overlaps an earlier edit."""
    result: list[str] = []
    position = 0
    for edit in sorted(edits, key=lambda own: (own.start, own.end)):
        if edit.corrections and edit.type != "UNK" and position <= edit.start <= edit.end <= len(words):
            result += [*words[position : edit.start], *edit.corrections[0].split()]
            position = edit.end
    return [*result, *words[position:]]


def annotated_pairs(path: Path) -> Iterator[Pair]:
    """A pair for each annotator of each sentence: M2, SGML, or CoNLL beside its `.ann` file."""
    answers = Path(f"{path}.ann")
    with Input(str(path)) as file:
        sources = (source for source in file.sentences() if not source.is_filler)
        if file.format not in ("m2", "sgml") and not answers.exists():
            raise InputError("holds no annotations; for two files of sentences, use --parallel", file.name)
        for source in with_annotations(sources, answers) if answers.exists() else sources:
            for edits in source.annotators.values() or [()]:
                yield Pair(source.words, corrected(source.words, edits))


def parallel_pairs(wrong: Path, right: Path) -> Iterator[Pair]:
    """Two files with a tokenised sentence on each line."""
    with Input(str(wrong), "tokens") as first, Input(str(right), "tokens") as second:
        shared_lines = 0
        for one, two in zip_longest(first.sentences(), second.sentences()):
            if one and two:
                shared_lines += 1
                yield Pair(one.words, two.words)
            elif (one or two).words:
                short, long = (second, first) if one else (first, second)
                raise InputError(f"ends after {shared_lines} lines, but {long.name} goes on", short.name)


def read_pairs(annotated: Sequence[Path], parallel: Sequence[Sequence[Path]] = ()) -> list[list[Pair]]:
    """The usable pairs of each corpus."""
    corpora = [*map(annotated_pairs, annotated), *(parallel_pairs(*paths) for paths in parallel)]
    return [[pair for pair in corpus if pair.is_usable] for corpus in corpora]


def trees_for(sentences: Iterable[list[str]], parser: Parser, cache: Path) -> list[Tree]:
    """A tree for each of some usable sentences, through the cache."""
    from gec_rules.training.workshop import parsed

    sources = parsed((SourceSentence(0, words) for words in sentences), parser, cache)
    return [source.tree for source in sources if source.tree]


def parsed_pairs(corpora: Iterable[list[Pair]], parser: Parser, cache: Path) -> list[tuple[Tree, Tree]]:
    """Each corpus is parsed apart, so that its cached trees serve in any combination."""
    found = []
    for pairs in corpora:
        wrong = trees_for((pair.wrong for pair in pairs), parser, cache)
        right = iter(trees_for((pair.right for pair in pairs if pair.right != pair.wrong), parser, cache))
        for pair, tree in zip(pairs, wrong, strict=True):
            found.append((tree, tree if pair.right == pair.wrong else next(right)))
    return found
