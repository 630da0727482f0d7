"""`gec-rules compare GOLD [NAME=]SYSTEM...`"""

import argparse
from collections.abc import Callable

from gec_rules.cli.scoring_options import (
    GOLD_HELP,
    SYSTEM_HELP,
    Scoring,
    add_scoring_options,
    add_table_options,
)
from gec_rules.runs.comparison.names import BASELINES, UNCHANGED, row_names, split_name
from gec_rules.runs.comparison.report import comparison_page
from scorer.errors import InputError
from scorer.files.atomic import write_text
from scorer.files.console import print_utf8
from scorer.statistics.ranking import check_size, rank
from scorer.statistics.significance import SAMPLES, check_sampling
from scorer.tables.plot import check_plot, plot_svg
from scorer.tables.ranking_text import check_tables, format_ranking


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("gold", metavar="GOLD", help=GOLD_HELP)
    # Not nargs="*", which would match nothing in front of an option and then refuse the systems after it.
    parser.add_argument(
        "systems", metavar="[NAME=]SYSTEM", nargs="+", default=[], help=SYSTEM_HELP
    ).required = False
    add_scoring_options(parser)
    group = parser.add_argument_group("the comparison")
    add = group.add_argument
    add("--baselines", action="store_true", help=f"add our {', '.join(BASELINES)}, and the unchanged input")
    add("--samples", type=int, default=SAMPLES, metavar="N", help=f"resamples of the sentences ({SAMPLES})")
    add("--seed", type=int, default=0, metavar="N", help="seed of the resampling (0)")
    add_table_options(group, "the systems side by side for each error type")
    add("--pairs", action="store_true", help="print the test of every pair, not only of neighbours")
    add("--plot", type=_ending(".svg"), metavar="FILE.svg", help="write a precision-recall plot")
    add(
        "--report",
        type=_ending(".html", ".htm"),
        metavar="FILE.html",
        help="write what each system alone fixes and breaks",
    )


def run(arguments: argparse.Namespace) -> None:
    given = list(map(split_name, arguments.systems))
    if not given and not arguments.baselines:
        raise InputError("name a SYSTEM to compare, or add --baselines")
    ours = [*BASELINES, UNCHANGED] if arguments.baselines else []
    check_sampling(arguments.samples, arguments.seed)
    check_size(len(given) + len(ours), arguments.samples)
    names = row_names(given, ours)
    scoring = Scoring(arguments, [path for _, path in given], "GOLD SYSTEM...")
    check_tables(arguments.to, arguments.pairs, scoring.by_type)
    if arguments.plot:
        check_plot(scoring.measure)

    # Every file is read, and then scored, before the slow work, so that a mistake costs no waiting.
    systems = [scoring.load(path) for _, path in given]
    typed = bool(arguments.report)
    scores = {name: scoring.score(system, typed) for name, system in zip(names, systems, strict=True)}
    if arguments.baselines:
        from gec_rules.runs.comparison.baselines import run_baselines

        beta = (arguments.beta if arguments.task else scoring.beta) or None
        for system in run_baselines(scoring.gold.sources, scoring.gold.name, arguments.task, beta):
            scores[system.name] = scoring.score(system, typed)
    ranking = rank(scores, arguments.samples, arguments.seed)
    scoring.note_measure(ranking.entries[0].score)
    tables = format_ranking(ranking, arguments.to, arguments.pairs, scoring.by_type, arguments.cat)
    if arguments.plot:
        write_text(arguments.plot, plot_svg(ranking))
    if arguments.report:
        shown = [name for name in scores if not (ours and name == UNCHANGED)]
        write_text(arguments.report, comparison_page(scoring.gold.name, ranking, shown, arguments.cat))
    print_utf8(tables)


def _ending(*suffixes: str) -> Callable[[str], str]:
    def checked(path: str) -> str:
        if not path.lower().endswith(suffixes):
            raise argparse.ArgumentTypeError(f"name a file that ends in {suffixes[0]}")
        return path

    return checked
