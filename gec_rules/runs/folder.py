"""Making a run, and writing its folder."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from gec_rules.corrector import Corrector
from gec_rules.engine.result import Result
from gec_rules.engine.writing import as_ann, as_m2, as_tokens, json_line
from gec_rules.formats.source import SourceSentence
from gec_rules.runs.report.page import report_page
from gec_rules.workers.ordered import Workers
from gec_rules.workers.progress import with_progress
from scorer.files.atomic import atomic_folder
from scorer.files.m2 import format_block
from scorer.interface.gold import Gold
from scorer.measures.tasks import Task, task_named
from scorer.statistics.result import Score

ONLY_WITH_GOLD = ("score.json", "gold.m2", "ablation.tsv")
WITHOUT_TASK = Task("maxmatch", 1.0, None, "")


@dataclass
class Run:
    name: str
    corrector: Corrector
    results: list[Result]
    gold: Gold | None
    beta: float
    types: str | None
    measure: str | None = None
    sources: Sequence[SourceSentence] = ()

    def score(self, results: Sequence[Result] | None = None) -> Score | None:
        blocks = [own.block for own in (self.results if results is None else results)]
        return (
            None
            if self.gold is None
            else self.gold.score(blocks, self.beta, self.types, measure=self.measure)
        )


def make_run(
    name: str,
    sources: list[SourceSentence],
    corrector: Corrector,
    has_gold: bool,
    types: str | None,
    workers: Workers,
) -> Run:
    gold = Gold([source.block for source in sources]) if has_gold else None
    task = task_named(corrector.settings.task) if corrector.settings.task else WITHOUT_TASK
    beta, types = corrector.settings.beta or task.beta, types or task.types
    # ERRANT finds the edits in a text and then compares spans. A run knows its edits.
    measure = "span" if task.measure == "errant" else task.measure
    if gold is not None and types:
        gold.score(
            [source.words for source in sources], beta, types
        )  # a wrong name should not cost a whole run
    results = with_progress(
        corrector.results(sources, workers, keep_log=True, name=name), "correcting", len(sources)
    )
    return Run(name, corrector, list(results), gold, beta, types, measure, sources)


def write_run(run: Run, score: Score | None, out: Path, ablation: str | None = None) -> None:
    signature = run.corrector.signature
    files = {
        "system.txt": map(as_tokens, run.results),
        "edits.m2": map(as_m2, run.results),
        "edits.conll.ann": map(as_ann, run.results),
        "rules.jsonl": (json_line(record) for result in run.results for record in result.log),
        "report.html": [report_page(Path(run.name).name, run.results, run.corrector.rules, signature, score)],
        "settings.toml": [
            f"# Repeat this run with --config. Its signature:\n# {signature}\n",
            run.corrector.settings.to_toml(),
        ],
    }
    if score:
        summary = score.to_dict() | {"types": run.types, "system_signature": signature}
        files["score.json"] = [json.dumps(summary, indent=1), "\n"]
        files["gold.m2"] = (format_block(result.source.block) for result in run.results)
    if ablation:
        files["ablation.tsv"] = [ablation]
    with atomic_folder(out, ONLY_WITH_GOLD) as folder:
        for name, pieces in files.items():
            with (folder / name).open("w", encoding="utf-8", newline="") as file:
                file.writelines(pieces)
