"""MaxMatch (Dahlmeier and Ng, 2012): each sentence's edits, and the choice of its annotator."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from scorer.errors import InputError
from scorer.files.counts import Counts
from scorer.files.m2 import Block, GoldEdit
from scorer.files.records import GoldVerdict, ProposedEdit, SentenceScore, Tokens
from scorer.files.system import System
from scorer.measures.best_path import Aligner, PathEdit, Searched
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
    """A sentence, the annotator that suits it best, and the running totals before it."""

    block: Block
    output: Tokens
    aligner: Aligner | None
    options: Options
    annotator: int
    counts: Counts
    before: Counts

    @property
    def best(self) -> Trial:
        return self.trial(self.annotator)

    def trial(self, annotator: int) -> Trial:
        """Made only when asked for, since a total needs no edits."""
        return _trial(self.block, annotator, self.output, self.aligner, self.options)


def choose_annotators(
    gold: Sequence[Block], outputs: Sequence[Tokens], system: System, options: Options
) -> Iterator[Choice]:
    totals = Counts()
    weight = options.beta * options.beta
    searched: Searched = {}
    excuses = options.optional or options.ignore_whitespace_casing
    for index, (block, output) in enumerate(zip(gold, outputs, strict=True)):
        trials = []
        all_correct, all_proposed, all_wanted = totals
        try:
            aligner = (
                None
                if block.tokens == output
                else Aligner(block, output, options.max_unchanged_words, searched)
            )
            for annotator, edits in block.annotators.items():
                if excuses:
                    correct, proposed, wanted = _trial(block, annotator, output, aligner, options).counts
                else:
                    correct, wrong = aligner.count(edits) if aligner else (0, 0)
                    proposed, wanted = correct + wrong, len(edits)
                size = weight * (all_wanted + wanted) + (all_proposed + proposed)
                f = (1 + weight) * (all_correct + correct) / size if size else 1.0
                trials.append((f, correct, -size, -annotator, proposed, wanted))
        except InputError as error:
            raise InputError(error.cause, system.name, system.line_of(index)) from None
        _, correct, _, negated, proposed, wanted = max(trials)
        yield Choice(block, output, aligner, options, -negated, Counts(correct, proposed, wanted), totals)
        totals = Counts(all_correct + correct, all_proposed + proposed, all_wanted + wanted)


def _trial(block: Block, annotator: int, output: Tokens, aligner: Aligner | None, options: Options) -> Trial:
    gold = block.annotators[annotator]
    counted = path = aligner.edits(gold, options.optional) if aligner else []
    wanted = len(gold)
    if options.ignore_whitespace_casing:
        counted = [edit for edit in counted if not _is_cosmetic(edit, block.tokens, output)]
    if options.optional:
        counted = [edit for edit in counted if edit.gold is None or not gold[edit.gold].optional]
        wanted -= sum(edit.optional for edit in gold)
    correct = len([edit for edit in counted if edit.gold is not None])
    return Trial(annotator, gold, path, counted, Counts(correct, len(counted), wanted))


def _is_cosmetic(edit: PathEdit, source: Tokens, output: Tokens) -> bool:
    old, new = source[edit.start : edit.end], output[edit.output_start : edit.output_end]
    return "".join(old).lower() == "".join(new).lower()
