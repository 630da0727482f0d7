import argparse
from pathlib import Path

from gec_rules.cli import options


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("old", type=Path, metavar="RUN", help="the earlier run's folder")
    parser.add_argument("new", type=Path, metavar="RUN", help="the later run's folder")
    parser.add_argument("--gold", type=Path, metavar="GOLD", help="M2 answers (default: the runs' own)")
    parser.add_argument("--beta", type=float, metavar="B", help="default: that of the later run")
    parser.add_argument(
        "--most", type=options.positive, default=50, metavar="N", help="edits to list (default: 50)"
    )


def run(arguments: argparse.Namespace) -> None:
    from gec_rules.runs.difference import describe_difference

    options.emit(
        [describe_difference(arguments.old, arguments.new, arguments.gold, arguments.beta, arguments.most)]
    )
