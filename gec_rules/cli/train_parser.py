import argparse
from pathlib import Path

from gec_rules.cli import options


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("treebanks", nargs="+", type=Path, metavar="TREEBANK", help="CoNLL-U or nine-column files")
    add("--out", type=Path, required=True, metavar="DIR", help="the pipeline's folder, saved after each pass")
    add(
        "--native",
        nargs="+",
        type=Path,
        default=[],
        metavar="TEXT",
        help="text files or folders, for word vectors",
    )
    add("--exclude", nargs="+", default=[], metavar="NAME", help="native files to leave out; * may be used")
    add("--dev", type=Path, metavar="TREEBANK", help="print the accuracy on this file at the end")
    add("--passes", type=options.positive, default=24, metavar="N", help="default: 24")
    add("--seed", type=options.whole, default=0, metavar="N")


def run(arguments: argparse.Namespace) -> None:
    from gec_rules.syntax.parser import Parser
    from gec_rules.training.corpus import text_files
    from gec_rules.training.parser.build import accuracy_cells, build_parser, read_treebanks
    from scorer.tables.layout import as_text

    trees, dev = read_treebanks(arguments.treebanks), arguments.dev and read_treebanks([arguments.dev])
    build_parser(
        trees,
        text_files(arguments.native, arguments.exclude),
        arguments.out,
        arguments.passes,
        arguments.seed,
    )
    if dev:
        print(as_text(accuracy_cells(Parser(arguments.out), dev)), end="")
