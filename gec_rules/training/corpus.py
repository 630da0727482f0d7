"""Native text as shards of parsed sentences, cached so that a stopped job goes on where it was."""

import gzip
import hashlib
import json
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from tqdm import tqdm

from gec_rules.syntax.parser import Parser
from gec_rules.syntax.schemes import unify
from gec_rules.syntax.tokenizer import Tokenizer
from gec_rules.syntax.tree import Tree
from gec_rules.workers.ordered import Workers, batched, ordered_map
from scorer.errors import InputError
from scorer.files.atomic import atomic_path
from scorer.files.decoding import TextFile

SHARD_CHARACTERS = 1_000_000
SENTENCE_LENGTHS = range(3, 81)
HELD_OUT_SHARE = 0.04
CACHE_VERSION = 1


def text_files(paths: Iterable[Path], exclude: Sequence[str] = ()) -> list[Path]:
    """The files named, and the .txt and .txt.gz files under the folders named, in that order."""
    files: list[Path] = []
    for path in paths:
        found = sorted([*path.rglob("*.txt"), *path.rglob("*.txt.gz")]) if path.is_dir() else [path]
        if not found:
            raise InputError("holds no .txt or .txt.gz file", path)
        files += [file for file in found if not any(map(file.match, exclude))]
    return files


def paragraphs(path: Path) -> Iterator[str]:
    with TextFile(path) as file:
        yield from filter(None, map(str.strip, file.lines()))


def chunks(path: Path) -> Iterator[list[str]]:
    chunk, size = [], 0
    for paragraph in paragraphs(path):
        chunk.append(paragraph)
        size += len(paragraph)
        if size >= SHARD_CHARACTERS:
            yield chunk
            chunk, size = [], 0
    if chunk:
        yield chunk


@dataclass
class ShardParser:
    """With no parser, a shard's sentences are only tokenised: their trees have words and nothing else."""

    parser: Parser | None
    cache: Path
    tokenizer: Tokenizer = field(default_factory=Tokenizer)

    def __call__(self, chunk: list[str]) -> Path:
        signature = self.parser.signature if self.parser else "unparsed"
        key = hashlib.sha256("\n".join([str(CACHE_VERSION), signature, *chunk]).encode())
        shard = self.cache / ("parses" if self.parser else "tokens") / f"{key.hexdigest()[:24]}.jsonl.gz"
        if not shard.exists():
            sentences = (
                [word.text for word in sentence]
                for paragraph in chunk
                for sentence in self.tokenizer.sentences(paragraph)
                if len(sentence) in SENTENCE_LENGTHS
            )
            write_shard(shard, (tree for batch in batched(sentences, 1024) for tree in self._trees(batch)))
        return shard

    def _trees(self, sentences: list[list[str]]) -> list[Tree]:
        return self.parser.parse(sentences) if self.parser else [Tree(own, [], [], []) for own in sentences]


def parse_corpus(files: Sequence[Path], parser: Parser | None, cache: Path, jobs: Workers) -> list[Path]:
    pieces = (chunk for path in files for chunk in chunks(path))
    shards = ordered_map(ShardParser(parser, cache), pieces, jobs)
    return list(tqdm(shards, "parsing" if parser else "tokenising", unit=" MB", disable=None))


def write_shard(shard: Path, trees: Iterable[Tree]) -> None:
    with atomic_path(shard) as scratch, gzip.open(scratch, "wt", encoding="utf-8", compresslevel=1) as file:
        for tree in map(unify, trees):
            file.write(
                json.dumps([tree.words, tree.tags, tree.heads, tree.labels], separators=(",", ":")) + "\n"
            )


def read_shard(shard: Path) -> Iterator[Tree]:
    try:
        with gzip.open(shard, "rt", encoding="utf-8") as file:
            for line in file:
                yield Tree(*json.loads(line))
    except (EOFError, gzip.BadGzipFile, ValueError):
        raise InputError("damaged cache file; delete it and train again", shard) from None


def training_trees(shard: Path) -> list[Tree]:
    trees = list(read_shard(shard))
    return trees[: _split(len(trees))]


def held_out_trees(shard: Path) -> list[Tree]:
    """The end of each shard. No count or weight sees it, so margins there are as on new text."""
    trees = list(read_shard(shard))
    return trees[_split(len(trees)) :]


def _split(length: int) -> int:
    return length - round(length * HELD_OUT_SHARE)
