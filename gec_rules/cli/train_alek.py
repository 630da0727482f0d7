import argparse
from pathlib import Path

from gec_rules.cli import method_options, options


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("native", nargs="+", type=Path, metavar="TEXT", help=method_options.NATIVE_HELP)
    method_options.add_exclude(parser)
    add(
        "--least-examples",
        type=options.positive,
        default=200,
        metavar="N",
        help="for a word to get a corpus of its own (default: 200)",
    )
    add(
        "--most-examples",
        type=options.positive,
        default=10_000,
        metavar="N",
        help="in a word's own corpus (default: 10000)",
    )
    add("--seed", type=options.whole, default=0, metavar="N")
    method_options.add_model(parser)
    options.add_workers(parser)


def run(arguments: argparse.Namespace) -> None:
    from gec_rules.methods.alek.training import train_alek

    parser, cache = method_options.begin(arguments)
    trees = method_options.native_trees(arguments, parser, cache)
    model = train_alek(trees, arguments.least_examples, arguments.most_examples, arguments.seed)
    method_options.finish(arguments, model, parser, "detect")
