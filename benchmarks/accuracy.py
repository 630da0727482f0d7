"""Rebuilds the tables of docs/accuracy.md. DATA is laid out as that page describes."""

import argparse
from collections import defaultdict
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from corpora import DEV, FILES, System, Trial, corpus

from gec_rules.edit import ERROR_TYPES
from gec_rules.workers.garbage import collect_garbage_seldom
from scorer import Gold, Score
from scorer.tables.layout import as_markdown

CURVE_THRESHOLDS = (0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8)
LEAST_EDITS_IN_BAND = 50
# A part yields a system's cells, each with its table's title and its column's.
Cells = Iterator[tuple[str, str, str]]
Tried = Callable[..., Trial]


def percent(share: float | None, digits: int = 1) -> str:
    return f"{100 * (share or 0):.{digits}f}"


def prf(score: Score) -> list[str]:
    return [percent(own) for own in (score.precision, score.recall, score.f)]


def tests(tried: Tried, data: Path) -> Cells:
    for name, beta, types in (("CoNLL-2013", 1, "five"), ("CoNLL-2014", 0.5, None)):
        score = tried(name, task=name.replace("-", "").lower()).score(beta, types)
        yield from (
            (name, column, cell) for column, cell in zip(("P", "R", f"F{beta}"), prf(score), strict=True)
        )


def all_types(tried: Tried, data: Path) -> Cells:
    bands = defaultdict(list)
    for name in ("BEA-2019", "FCE"):
        trial = tried(name, task="bea2019")
        score = trial.score(measure="span")
        yield from (
            ("All types", f"{name} {own}", cell)
            for own, cell in zip(("P", "R", "F0.5"), prf(score), strict=True)
        )
        counts = defaultdict(list)
        for edit, is_right in _judged(trial):
            counts[edit.error_type].append(is_right)
        for own in ERROR_TYPES:
            yield f"Right / made, {name}", own, f"{sum(counts[own])} / {len(counts[own])}"
        for edit, is_right in _judged(trial.at(0.1)) if trial.system.judge else ():
            bands[min(9, int(10 * edit.confidence))].append(is_right)
    for band, own in sorted(bands.items()):
        if len(own) >= LEAST_EDITS_IN_BAND:
            yield "Confidence", f"{band / 10:.1f}–{(band + 1) / 10:.1f}", percent(sum(own) / len(own))
    gold = Gold(data / "jfleg/dev.src", references=sorted(data.glob("jfleg/dev.ref*")))
    outputs = [own.words for own in tried("JFLEG", task="jfleg").results]
    yield "All types", "JFLEG GLEU", percent(gold.score(outputs, measure="gleu").value)


def _judged(trial: Trial) -> Iterator[tuple[Any, bool]]:
    for result in trial.results:
        gold = {
            (own.start, own.end, text)
            for own in result.source.annotators.get(0, ())
            for text in own.corrections
        }
        yield from ((edit, (edit.start, edit.end, edit.replacement) in gold) for edit in result.edits)


def five_types(tried: Tried, data: Path) -> Cells:
    for name in DEV:
        trial = tried(name, task="conll2013")
        cells = prf(trial.score(1, "five"))
        yield from (
            ("Five types", f"{name} {own}", cell) for own, cell in zip(("P", "R", "F1"), cells, strict=True)
        )
        score = trial.at(trial.system.threshold_for(None), for_reader=True).score(0.5, "five")
        yield "Five types", f"{name}, a reader's P / R", " / ".join(prf(score)[:2])


def reader(tried: Tried, data: Path) -> Cells:
    for coverage in ("five", "all"):
        title = f"For a reader, {coverage} types"
        yield title, "CWEB alarms", f"{tried('CWEB', coverage=coverage).alarms:.2f}"
        for name in ("Tatoeba", "BLiMP good", "BLiMP bad"):
            yield title, f"{name}, % changed", percent(tried(name, coverage=coverage).changed, 2)


PARTS = {own.__name__.replace("_", "-"): own for own in (tests, all_types, five_types, reader)}


def other_systems(data: Path) -> list[list[str]]:
    from harper_baseline import correct_lines

    gold = Gold(data / FILES["CoNLL-2014"][0])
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
    add = parser.add_argument
    add("data", type=Path, metavar="DATA")
    add("--profiles", nargs="*", default=["sidorov2013", "rules", "full"], help="add lm if it is installed")
    add("--packs", nargs="+", default=[], metavar="DIR", help="also score the full profile with these packs")
    add("--parser", metavar="NAME", help="in place of the built-in one")
    add("--parts", nargs="*", choices=PARTS, default=list(PARTS))
    add(
        "--every",
        type=int,
        default=1,
        metavar="N",
        help="only every Nth sentence, but all of the tests and JFLEG",
    )
    add("--others", action="store_true", help="also score Harper and the CoNLL-2014 submissions")
    add("--curve", type=Path, metavar="IMAGE", help="draw precision against recall")
    return parser.parse_args()


def main() -> None:
    arguments = read_arguments()
    collect_garbage_seldom()
    systems = {own: {"profile": own} for own in arguments.profiles} | {
        own: {"pack": own} for own in arguments.packs
    }
    tables: dict[str, dict[str, dict[str, str]]] = defaultdict(lambda: defaultdict(dict))
    curves = {}
    for system, settings in systems.items():

        def tried(name: str, settings: dict = settings, **more: str) -> Trial:
            step = 1 if name.startswith(("CoNLL", "JFLEG")) else arguments.every
            return Trial(
                System(**settings, **more, parser=arguments.parser), corpus(arguments.data, name)[::step]
            )

        for part in arguments.parts:
            for title, column, cell in PARTS[part](tried, arguments.data):
                tables[title][system][column] = cell
        if arguments.curve:
            trial = tried("W&I", coverage="five")
            curves[system] = [trial.at(own).score(1, "five") for own in CURVE_THRESHOLDS]
    for title, rows in tables.items():
        columns = list(dict.fromkeys(column for row in rows.values() for column in row))
        cells = [[system, *(row.get(own, "") for own in columns)] for system, row in rows.items()]
        print(f"## {title}\n\n{as_markdown([['System', *columns], *cells])}")
    if arguments.others:
        print(
            "## Others on "
            f"CoNLL-2014\n\n{as_markdown([['System', 'P', 'R', 'F0.5'], *other_systems(arguments.data)])}"
        )
    if arguments.curve:
        draw_curves(curves, arguments.curve)


if __name__ == "__main__":
    main()
