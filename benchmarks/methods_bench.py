"""The corpora and the printing that the parts of methods.py share."""

import resource
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from gec_rules.formats.reading import read_sentences
from gec_rules.formats.source import SourceSentence
from gec_rules.methods.common.pairs import Pair, parsed_pairs, read_pairs
from gec_rules.syntax.parser import Parser
from gec_rules.syntax.tree import Tree
from gec_rules.training.corpus import parse_corpus, read_shard, text_files
from gec_rules.training.workshop import parsed
from scorer.errors import InputError
from scorer.files.counts import Counts
from scorer.tables.layout import as_markdown

CORPORA = ("wi", "fce")
HELD_OUT = ("college-success*", "plos.txt.gz")


@dataclass
class Bench:
    data: Path
    cache: Path
    save_to: Path | None
    parser: Parser = field(default_factory=Parser)

    def files(self, split: str, corpora: Sequence[str] = CORPORA) -> list[Path]:
        found = [path for name in corpora for path in sorted((self.data / name).glob(f"*{split}.m2"))]
        if not found:
            raise InputError(f"has no {split} files in {' or '.join(corpora)}", self.data)
        return found

    def pairs(self, split: str) -> list[Pair]:
        return [pair for corpus in read_pairs(self.files(split)) for pair in corpus]

    def tree_pairs(self, split: str, corpora: Sequence[str] = CORPORA) -> list[tuple[Tree, Tree]]:
        return parsed_pairs(read_pairs(self.files(split, corpora)), self.parser, self.cache)

    def dev(self) -> list[SourceSentence]:
        """The sentences as written, with their trees and gold edits."""
        files = self.files("dev")
        return [source for path in files for source in parsed(read_sentences(path), self.parser, self.cache)]

    def shards(self) -> list[Path]:
        return parse_corpus(text_files([self.data / "native"], HELD_OUT), self.parser, self.cache, 1)

    def native(self) -> Iterator[Tree]:
        return (tree for shard in self.shards() for tree in read_shard(shard))

    def save(self, name: str, model: Any) -> None:
        if self.save_to:
            model.save(self.save_to / name, {"built_by": "benchmarks/methods.py"})


@contextmanager
def timed(title: str) -> Iterator[None]:
    wall, cpu = time.perf_counter(), time.process_time()
    yield
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6
    spent = f"{time.process_time() - cpu:.0f} s CPU, {time.perf_counter() - wall:.0f} s wall"
    print(f"{title}: {spent}, peak {peak:.1f} GB\n", flush=True)


def percent(share: float | None) -> str:
    return "-" if share is None else f"{100 * share:.1f}"


def precision_and_recall(counts: Counts) -> list[str]:
    return [percent(counts.precision), percent(counts.recall)]


def show(title: str, rows: Sequence[Sequence[object]], names: int = 1) -> None:
    print(f"{title}\n\n{as_markdown([list(map(str, row)) for row in rows], names)}", flush=True)
