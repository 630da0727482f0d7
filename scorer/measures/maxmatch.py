"""MaxMatch (Dahlmeier and Ng, 2012): each sentence's edits, and the choice of its annotator."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from scorer.errors import InputError
from scorer.files.counts import Counts
from scorer.files.m2 import Block, GoldEdit
from scorer.files.records import GoldVerdict, ProposedEdit, SentenceScore, Tokens
from scorer.files.system import System
from scorer.measures.best_path import Aligner, PathEdit
from scorer.measures.options import Options


class Trial(NamedTuple):
    """One sentence against one annotator. `counted` is the part of `path` that the options do not excuse."""

    annotator: int
    gold: tuple[GoldEdit, ...]
    path: list[PathEdit]
    counted: list[PathEdit]
    counts: Counts

    def matched(self) -> list[GoldEdit]:
        """In the gold file's order."""
        return [self.gold[at] for at in sorted(edit.gold for edit in self.counted if edit.gold is not None)]

    def record(self, output: Tokens, options: Options) -> SentenceScore:
        found = {edit.gold for edit in self.counted}
        proposed = [
            ProposedEdit(start, end, " ".join(output[left:right]), gold is not None)
            for start, end, left, right, gold, _ in self.counted
        ]
        verdicts = [
            GoldVerdict(edit, index in found)
            for index, edit in enumerate(self.gold)
            if not (options.optional and edit.optional)
        ]
        changed = [span for edit in self.counted for span in edit.changed]
        return SentenceScore(
            self.annotator, self.counts, tuple(proposed), tuple(verdicts), (), tuple(changed)
        )


class Choice(NamedTuple):
    """A sentence's trials, the best of them, and the running totals before it."""

    trials: list[Trial]
    best: Trial
    before: Counts


def choose_annotators(
    gold: Sequence[Block], outputs: Sequence[Tokens], system: System, options: Options
) -> Iterator[Choice]:
    totals = Counts()
    weight = options.beta * options.beta

    def merit(trial: Trial) -> tuple[float, int, float]:
        correct, proposed, wanted = totals.plus(trial.counts)
        size = weight * wanted + proposed
        return (1 + weight) * correct / size if size else 1.0, correct, -size

    for index, (block, output) in enumerate(zip(gold, outputs, strict=True)):
        try:
            trials = _trials(block, output, options)
        except InputError as error:
            raise InputError(error.cause, system.name, system.line_of(index)) from None
        best = max(trials, key=merit) if len(trials) > 1 else trials[0]
        yield Choice(trials, best, totals)
        totals = totals.plus(best.counts)


def _trials(block: Block, output: Tokens, options: Options) -> list[Trial]:
    source = block.tokens
    aligner = None if source == output else Aligner(source, output, options.max_unchanged_words)
    trials = []
    for annotator, gold in sorted(block.annotators.items()):
        counted = path = aligner.edits(gold, options.optional) if aligner else []
        wanted = len(gold)
        if options.ignore_whitespace_casing:
            counted = [edit for edit in counted if not _is_cosmetic(edit, source, output)]
        if options.optional:
            counted = [edit for edit in counted if edit.gold is None or not gold[edit.gold].optional]
            wanted -= sum(edit.optional for edit in gold)
        correct = len([edit for edit in counted if edit.gold is not None])
        trials.append(Trial(annotator, gold, path, counted, Counts(correct, len(counted), wanted)))
    return trials


def _is_cosmetic(edit: PathEdit, source: Tokens, output: Tokens) -> bool:
    old, new = source[edit.start : edit.end], output[edit.output_start : edit.output_end]
    return "".join(old).lower() == "".join(new).lower()
