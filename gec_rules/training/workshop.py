"""What every stage of training needs: the parser, the cache and the workers."""

import hashlib
import shutil
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from tqdm import tqdm

from gec_rules.engine.parsing import trees_of
from gec_rules.formats.source import SourceSentence
from gec_rules.syntax.parser import Parser
from gec_rules.syntax.tree import Tree
from gec_rules.training.corpus import read_shard, write_shard
from gec_rules.workers.ordered import Workers, batched, ordered_map
from scorer.version import VERSION

LONGEST_SENTENCE, PARSED_AT_ONCE = 200, 2048


@dataclass
class Workshop:
    parser: Parser
    cache: Path
    seed: int = 0
    jobs: Workers = 1

    def each(self, title: str, task: Callable[[Any], Any], items: Sequence[Any]) -> list[Any]:
        return list(tqdm(ordered_map(task, items, self.jobs), title, len(items), disable=None))

    def trees(self, sources: Sequence[SourceSentence]) -> list[Tree]:
        """For sentences that are neither empty nor too long."""
        return _cached_trees(sources, self.parser, self.cache)


def cache_key(*parts: object) -> str:
    return hashlib.sha256(repr((VERSION, *parts)).encode()).hexdigest()[:16]


def usable(sources: Iterable[SourceSentence]) -> list[SourceSentence]:
    return [source for source in sources if 0 < len(source.words) <= LONGEST_SENTENCE]


def _cached_trees(sources: Sequence[SourceSentence], parser: Parser, cache: Path) -> list[Tree]:
    key = cache_key(parser.signature, [(own.words, own.tree) for own in sources])
    shard = cache / "parses" / f"{key}.jsonl.gz"
    if not shard.exists():
        write_shard(shard, filter(None, trees_of(sources, parser)))
    return list(read_shard(shard))


def parsed(sources: Iterable[SourceSentence], parser: Parser, cache: Path) -> list[SourceSentence]:
    """The sentences that can have a tree, with their own or the parser's. Parses are cached."""
    return [
        replace(source, tree=tree)
        for batch in batched(usable(sources), PARSED_AT_ONCE)
        for source, tree in zip(batch, _cached_trees(batch, parser, cache), strict=True)
    ]


def copy_tables(source: Path, target: Path) -> None:
    for table in source.glob("*.tsv"):
        shutil.copyfile(table, target / table.name)
