"""Our own systems, run on a gold's sentences."""

from collections.abc import Iterator, Sequence

from gec_rules.corrector import Corrector
from gec_rules.formats.source import SourceSentence
from gec_rules.runs.comparison.names import BASELINES, UNCHANGED
from gec_rules.syntax.parser import Parser
from gec_rules.syntax.tree import Tree
from gec_rules.workers.garbage import collect_garbage_seldom
from gec_rules.workers.progress import with_progress
from scorer.files.m2 import Block
from scorer.files.records import Tokens
from scorer.files.system import System


class _SharedParser(Parser):
    """The profiles read the same sentences, so each is parsed once."""

    def __init__(self) -> None:
        super().__init__()
        self._trees: dict[Tokens, Tree] = {}

    def parse(self, sentences: Sequence[Sequence[str]]) -> list[Tree]:
        new = [words for words in dict.fromkeys(map(tuple, sentences)) if words not in self._trees]
        self._trees |= zip(new, super().parse(new), strict=True)
        return [self._trees[tuple(words)].copy() for words in sentences]


def run_baselines(
    sentences: Sequence[Tokens], name: str, task: str | None, beta: float | None
) -> Iterator[System]:
    """Each profile as `gec-rules run` would run it, then the sentences as they are."""
    collect_garbage_seldom()
    parser = _SharedParser()
    for profile in BASELINES:
        sources = [SourceSentence(index, list(words), index + 1) for index, words in enumerate(sentences)]
        corrector = Corrector(profile, task=task, beta=beta)
        corrector.parser = parser
        results = corrector.results(sources, name=name)
        blocks = [result.block for result in with_progress(results, f"baseline {profile}", len(sources))]
        yield System(profile, "edits", blocks)
    yield System(UNCHANGED, "edits", [Block(words, {0: ()}) for words in sentences])
