"""Our own systems, run on a gold's sentences."""

from collections.abc import Iterator, Sequence

from gec_rules.corrector import Corrector
from gec_rules.formats.source import SourceSentence
from gec_rules.runs.comparison.names import BASELINES, UNCHANGED
from gec_rules.workers.garbage import collect_garbage_seldom
from gec_rules.workers.progress import with_progress
from scorer.files.m2 import Block
from scorer.files.records import Tokens
from scorer.files.system import System


def run_baselines(
    sentences: Sequence[Tokens], name: str, task: str | None, beta: float | None
) -> Iterator[System]:
    """Each profile as `gec-rules run` would run it, then the sentences as they are."""
    collect_garbage_seldom()
    for profile in BASELINES:
        sources = [SourceSentence(index, list(words), index + 1) for index, words in enumerate(sentences)]
        results = Corrector(profile, task=task, beta=beta).results(sources, name=name)
        blocks = [result.block for result in with_progress(results, f"baseline {profile}", len(sources))]
        yield System(profile, "edits", blocks)
    yield System(UNCHANGED, "edits", [Block(words, {0: ()}) for words in sentences])
