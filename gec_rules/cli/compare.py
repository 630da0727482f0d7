"""`gec-rules compare GOLD SYSTEM...`"""

import argparse

from scorer.files.atomic import write_text
from scorer.files.console import print_utf8
from scorer.interface.arguments import GOLD_HELP, SYSTEM_HELP, add_scoring_options, score_files
from scorer.statistics.ranking import check_size, rank, system_names
from scorer.statistics.significance import SAMPLES, check_sampling
from scorer.tables.layout import FORMATS
from scorer.tables.plot import plot_svg
from scorer.tables.ranking_text import format_ranking


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("gold", metavar="GOLD", help=GOLD_HELP)
    parser.add_argument("systems", metavar="SYSTEM", nargs="+", help=SYSTEM_HELP)
    add_scoring_options(parser)
    add = parser.add_argument_group("the comparison").add_argument
    add("--samples", type=int, default=SAMPLES, metavar="N", help=f"resamples of the sentences ({SAMPLES})")
    add("--seed", type=int, default=0, metavar="N", help="seed of the resampling (0)")
    add("--to", "--format", choices=FORMATS, default="text", help="how to print the ranking (text)")
    add("--json", dest="to", action="store_const", const="json", help="the same as --to json")
    add("--pairs", action="store_true", help="print the test of every pair, not only of neighbours")
    add("--plot", type=_svg_path, metavar="FILE.svg", help="write a precision-recall plot")


def run(arguments: argparse.Namespace) -> None:
    check_sampling(arguments.samples, arguments.seed)
    check_size(len(arguments.systems), arguments.samples)
    scores = score_files(arguments, arguments.systems, "GOLD SYSTEM...")
    named = dict(zip(system_names(arguments.systems), scores, strict=True))
    ranking = rank(named, arguments.samples, arguments.seed)
    if arguments.plot:
        write_text(arguments.plot, plot_svg(ranking))
    print_utf8(format_ranking(ranking, arguments.to, arguments.pairs))


def _svg_path(path: str) -> str:
    if not path.lower().endswith(".svg"):
        raise argparse.ArgumentTypeError("the plot is SVG; name a file that ends in .svg")
    return path
