"""A tokenised sentence on each line. An empty line is an empty sentence, and keeps its place."""

from collections.abc import Iterable, Iterator

from gec_rules.formats.source import SourceSentence


def read(lines: Iterable[str], name: str) -> Iterator[SourceSentence]:
    for number, line in enumerate(lines):
        yield SourceSentence(number, line.lstrip("\ufeff").split(), number + 1)
