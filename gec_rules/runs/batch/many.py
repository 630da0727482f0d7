"""Many files, each corrected as if alone. One that fails is reported, and the rest are done."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from gec_rules.edit import ERROR_TYPES
from gec_rules.formats.reading import Input
from gec_rules.runs.batch.correcting import Correcting, Tally, output_of
from gec_rules.runs.batch.mirror import Mirror
from gec_rules.workers.ordered import Workers, ordered_map
from scorer.errors import InputError
from scorer.files.atomic import atomic_path
from scorer.tables.layout import as_text, printable


class Outcome(NamedTuple):
    """Of one file: its tally, or else why it was not corrected."""

    file: Path
    tally: Tally | None
    error: str = ""


@dataclass
class FileTask:
    correcting: Correcting
    to: str
    format: str | None
    column: str | None
    workers: Workers = 1

    def __call__(self, path: Path) -> tuple[Outcome, str, bytes]:
        tally = Tally()
        try:
            with Input(path, self.format, self.column) as file:
                results = tally.counting(self.correcting.results(file, self.workers))
                as_word = (file.format, self.to) == ("docx", "text")
                return Outcome(path, tally), file.format, b"".join(output_of(file, results, self.to, as_word))
        except (InputError, OSError) as error:
            return _failure(path, error), "", b""


def correct_files(task: FileTask, mirror: Mirror, workers: Workers) -> Iterator[Outcome]:
    """Local workers take whole files if there are enough. Otherwise each file's sentences are shared out."""
    if isinstance(workers, str) or len(mirror.files) < workers:
        task, workers = replace(task, workers=workers), 1
    for outcome, format, content in ordered_map(task, mirror.files, workers):
        try:
            if outcome.tally:
                with atomic_path(mirror.claim(outcome.file, format, task.to)) as scratch:
                    scratch.write_bytes(content)
        except (InputError, OSError) as error:
            outcome = _failure(outcome.file, error)
        yield outcome


def _failure(path: Path, error: InputError | OSError) -> Outcome:
    if isinstance(error, OSError):
        error = InputError(error.strerror or str(error), error.filename)
    return Outcome(path, None, str(error) if error.file else f"{path}: {error}")


def summary(outcomes: list[Outcome], mirror: Mirror) -> str:
    """Edits by file and error type."""
    done = [(printable(str(mirror.files[own.file])), own.tally) for own in outcomes if own.tally]
    total = Tally(sum(own.sentences for _, own in done), Counter())
    for _, own in done:
        total.edits.update(own.edits)
    types = [name for name in dict.fromkeys([*ERROR_TYPES, *total.edits]) if total.edits[name]]
    rows = [
        [name, *map(str, (own.sentences, *(own.edits[kind] for kind in types), own.edits.total()))]
        for name, own in (*done, ("all", total))
    ]
    table = as_text([["file", "sentences", *types, "edits"], *rows]) if done else ""
    failed = [printable(str(mirror.files[own.file])) for own in outcomes if not own.tally]
    closing = f"{len(done)} of {len(outcomes)} files corrected into {printable(str(mirror.out))}"
    return table + closing + (f"; not corrected: {', '.join(failed)}" if failed else "") + "\n"
