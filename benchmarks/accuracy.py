"""Rebuilds the tables of docs/accuracy.md. DATA is laid out as that page describes."""

import argparse
import time
from collections import defaultdict
from dataclasses import replace
from functools import cache
from pathlib import Path

from gec_rules.corrector import Corrector
from gec_rules.engine.parsing import trees_of
from gec_rules.engine.result import result_of
from gec_rules.formats.m2 import system_block
from gec_rules.formats.reading import read_annotated, read_sentences
from gec_rules.formats.source import SourceSentence
from gec_rules.syntax.parser import Parser
from gec_rules.workers.ordered import batched
from scorer import Gold, Score
from scorer.files.error_types import FIVE_TYPES
from scorer.tables.layout import as_markdown

CORPORA = {
    "W&I": ["wi/A.dev.m2", "wi/B.dev.m2", "wi/C.dev.m2"],
    "FCE": ["fce/dev.m2"],
    "CoNLL-2014": ["conll2014/official-2014.combined.m2"],
    "CWEB": ["cweb/CWEB-G.dev.m2", "cweb/CWEB-S.dev.m2"],
    "textbook": ["native/openstax/college-success.txt.gz"],
    "PLOS": ["native/oanc/plos.txt.gz"],
}
DEV, CLEAN = ("W&I", "FCE"), ("CWEB", "textbook", "PLOS")
PARTS = ("dev", "reader", "calibration", "conll2014")
CURVE_THRESHOLDS = (0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8)


@cache
def parsed_corpus(files: tuple[Path, ...], parser_name: str | None) -> list[SourceSentence]:
    parser, sources = Parser(parser_name), (source for path in files for source in read_sentences(path))
    pairs = (
        pair for batch in batched(sources, 256) for pair in zip(batch, trees_of(batch, parser), strict=True)
    )
    return [replace(source, tree=tree) for source, tree in pairs]


class Trial:
    """One system on one corpus, weighed once and then decided at any threshold."""

    def __init__(self, corrector: Corrector, sources: list[SourceSentence]) -> None:
        self.corrector, self.sources = corrector, sources
        started = time.perf_counter()
        self.analyses = [own for batch in batched(sources, 256) for own in corrector.analyse(batch)]
        self.tokens = sum(len(source.words) for source in sources)
        self.speed = self.tokens / (time.perf_counter() - started)
        self.gold = Gold([source.block for source in sources])

    def score(self, threshold: float, beta: float, types: str | None) -> Score:
        for analysis in filter(None, self.analyses):
            self.corrector.decide(analysis, threshold)
        pairs = zip(self.sources, self.analyses, strict=True)
        self.edits = [result_of(source, own, False).edits if own else [] for source, own in pairs]
        blocks = [
            system_block(source.words, own) for source, own in zip(self.sources, self.edits, strict=True)
        ]
        return self.gold.score(blocks, beta, types)

    def for_beta(self, beta: float | None, types: str | None = "five") -> Score:
        return self.score(self.corrector.threshold_for(beta), beta or 0.5, types)


def points(*shares: float) -> list[str]:
    return [f"{100 * share:.1f}" for share in shares]


def prf(score: Score) -> list[str]:
    return points(score.precision, score.recall, score.f)


def false_alarms(corrector: Corrector, sources: list[SourceSentence]) -> str:
    """Edits in 1,000 tokens that no annotator made, at the reader's threshold."""
    blocks = [system_block(result.source.words, result.edits) for result in corrector.results(sources)]
    wrong = sum(
        row.proposed - row.correct
        for row in Gold([own.block for own in sources]).score(blocks).by_rule.values()
    )
    return f"{1000 * wrong / sum(len(source.words) for source in sources):.2f}"


def calibration_rows(name: str, trials: list[Trial]) -> list[list[str]]:
    bands = defaultdict(list)
    for trial in trials:
        verdicts = trial.score(0.05, 1, "five").sentences
        for edits, verdict in zip(trial.edits, verdicts, strict=True):
            for edit, own in zip(edits, verdict.system, strict=True):
                bands[min(9, int(10 * edit.confidence))].append((edit.confidence, bool(own.correct)))
    return [
        [
            name,
            f"{band / 10:.1f} to {(band + 1) / 10:.1f}",
            str(len(own)),
            *points(*(sum(column) / len(own) for column in zip(*own, strict=True))),
        ]
        for band, own in sorted(bands.items())
    ]


def other_systems(data: Path) -> list[list[str]]:
    from harper_baseline import correct_lines

    gold = Gold(data / CORPORA["CoNLL-2014"][0])
    outputs = {path.name: path for path in (data / "conll2014/submissions").iterdir() if path.name != "INPUT"}
    harper = correct_lines([list(block.tokens) for block in gold.blocks])
    return [[name, *prf(gold.score(output))] for name, output in (outputs | {"Harper": harper}).items()]


def draw_curves(curves: dict[str, list[Score]], path: Path) -> None:
    from matplotlib.figure import Figure

    figure = Figure(figsize=(6.4, 4), layout="constrained")
    axes = figure.subplots()
    for (name, scores), marker in zip(curves.items(), "osD^vP", strict=False):
        shown = [score for score in scores if score.proposed >= 30]
        axes.plot(
            [100 * own.recall for own in shown],
            [100 * own.precision for own in shown],
            marker=marker,
            markersize=4,
            label=name,
        )
    axes.set(
        xlabel="Recall, %",
        ylabel="Precision, %",
        xlim=(0, None),
        ylim=(0, 100),
        title="Five error types on W&I dev",
    )
    axes.grid(alpha=0.3)
    axes.legend()
    figure.savefig(path, dpi=110)


def read_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA")
    parser.add_argument(
        "--profiles", nargs="*", default=["sidorov2013", "rules", "full"], help="add lm if it is installed"
    )
    parser.add_argument(
        "--learner-pack", type=Path, metavar="DIR", help="also score the full profile with this pack"
    )
    parser.add_argument("--parser", metavar="NAME", help="in place of the built-in one")
    parser.add_argument("--parts", nargs="+", choices=PARTS, default=PARTS)
    parser.add_argument(
        "--conll2013", nargs=2, type=Path, metavar=("CONLL", "GOLD"), help="the official release's files"
    )
    parser.add_argument("--curve", type=Path, metavar="IMAGE", help="draw precision against recall")
    return parser.parse_args()


def main() -> None:
    arguments = read_arguments()
    systems = {profile: {"profile": profile} for profile in arguments.profiles}
    if arguments.learner_pack:
        systems["full, learner pack"] = {"pack": arguments.learner_pack}
    measures = [f"{corpus} {name}" for corpus in DEV for name in ("P", "R", "F1", "F0.5")]
    dev, by_type = [["System", *measures, "Tokens/s"]], [["System", "Corpus", *FIVE_TYPES]]
    reader = [["System", "Threshold", "W&I P", "W&I R", *(f"Alarms, {own}" for own in CLEAN)]]
    bands = [["System", "Confidence", "Edits", "Mean, %", "Right, %"]]
    conll2014, conll2013, curves = [["System", "P", "R", "F0.5"]], [["System", "P", "R", "F1"]], {}

    def corpus(name: str) -> list[SourceSentence]:
        return parsed_corpus(tuple(arguments.data / file for file in CORPORA[name]), arguments.parser)

    for name, settings in systems.items():
        corrector = Corrector(**settings)
        trials = [Trial(corrector, corpus(own)) for own in DEV]
        if "dev" in arguments.parts:
            scores = [trial.for_beta(1) for trial in trials]
            cells = (
                prf(score) + points(trial.for_beta(0.5).f)
                for score, trial in zip(scores, trials, strict=True)
            )
            dev.append([name, *(cell for own in cells for cell in own), f"{round(trials[0].speed, -2):,.0f}"])
            for title, score in zip(DEV, scores, strict=True):
                rows = [score.by_type[own] for own in FIVE_TYPES]
                by_type.append(
                    [name, title, *(" / ".join(points(row.precision or 0, row.recall or 0)) for row in rows)]
                )
        if "reader" in arguments.parts and name != "sidorov2013":
            alarms = [false_alarms(corrector, corpus(own)) if name != "lm" else "not run" for own in CLEAN]
            reader.append([name, f"{corrector.threshold:.2f}", *prf(trials[0].for_beta(None))[:2], *alarms])
        if "calibration" in arguments.parts and corrector.judge:
            bands += calibration_rows(name, trials)
        if "conll2014" in arguments.parts:
            conll2014.append(
                [f"gec-rules {name}", *prf(Trial(corrector, corpus("CoNLL-2014")).for_beta(0.5, None))]
            )
        if arguments.conll2013:
            conll2013.append(
                [name, *prf(Trial(corrector, list(read_annotated(*arguments.conll2013))).for_beta(1))]
            )
        if arguments.curve:
            curves[name] = [trials[0].score(threshold, 1, "five") for threshold in CURVE_THRESHOLDS]
    if "conll2014" in arguments.parts:
        conll2014[1:] = sorted(conll2014[1:] + other_systems(arguments.data), key=lambda row: -float(row[3]))
    tables = {
        "Dev": dev,
        "By type, P / R": by_type,
        "For a reader": reader,
        "Calibration": bands,
        "CoNLL-2014": conll2014,
        "CoNLL-2013": conll2013,
    }
    for title, table in tables.items():
        if table[1:]:
            print(f"## {title}\n\n{as_markdown(table, 2 if table in (by_type, bands) else 1)}")
    if arguments.curve:
        draw_curves(curves, arguments.curve)


if __name__ == "__main__":
    main()
