import argparse
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

from gec_rules.cli import options

if TYPE_CHECKING:
    from gec_rules.training.recipe import Recipe
    from gec_rules.training.workshop import Workshop

CORPORA: dict[str, Any] = {"nargs": "+", "action": "extend", "type": Path, "default": [], "metavar": "CORPUS"}
TEXTS: dict[str, Any] = CORPORA | {"metavar": "TEXT"}


def add_shared_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "native",
        nargs="+",
        type=Path,
        metavar="TEXT",
        help="edited text, a paragraph per line: files or folders",
    )
    add("--out", type=Path, required=True, metavar="DIR", help="the pack's folder")
    add("--exclude", nargs="+", default=[], metavar="NAME", help="native files to leave out; * may be used")
    add("--dev", **CORPORA, help="set the confidences' scale and thresholds on these")
    add(
        "--licence",
        action="append",
        default=[],
        metavar="TEXT",
        help="a source's licence and credit, for the manifest",
    )
    add(
        "--cache",
        type=Path,
        metavar="DIR",
        help="where parses and stages are kept (default: ~/.cache/gec-rules)",
    )
    add("--seed", type=options.whole, default=0, metavar="N")
    options.add_parser_choice(parser)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_shared_arguments(parser)
    parser.add_argument("--learner", **CORPORA, help="adapt to these: M2 or SGML, or CoNLL beside its .ann")
    parser.add_argument(
        "--counts",
        **TEXTS,
        help="more edited text, only for the n-grams: it is not parsed",
    )
    parser.add_argument(
        "--base", type=Path, metavar="DIR", help="a pack whose tables and weights to build on"
    )
    options.add_workers(parser)


def recipe_and_workshop(
    arguments: argparse.Namespace, learner: list[Path], workers: int | str
) -> tuple["Recipe", "Workshop"]:
    from gec_rules.installation.folders import default_cache
    from gec_rules.syntax.parser import Parser
    from gec_rules.training.corpus import text_files
    from gec_rules.training.recipe import read_recipe
    from gec_rules.training.workshop import Workshop

    native = text_files(arguments.native, arguments.exclude)
    counted = [
        own for own in text_files(getattr(arguments, "counts", ()), arguments.exclude) if own not in native
    ]
    recipe = read_recipe(
        native, learner, arguments.dev, arguments.licence, counted, getattr(arguments, "base", None)
    )
    return recipe, Workshop(
        Parser(arguments.parser), (arguments.cache or default_cache()).resolve(), arguments.seed, workers
    )


def run(arguments: argparse.Namespace) -> None:
    from gec_rules.training.packs import build_pack

    recipe, shop = recipe_and_workshop(arguments, arguments.learner, options.workers(arguments))
    build_pack(recipe, arguments.out, shop)
    print(
        f"wrote {arguments.out}; use it with --pack. Its stages are cached in {shop.cache}", file=sys.stderr
    )
