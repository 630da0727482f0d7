import argparse
import sys
from pathlib import Path

from gec_rules.cli import options


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    corpora = {"nargs": "+", "action": "extend", "default": [], "metavar": "CORPUS"}
    add(
        "native",
        nargs="+",
        type=Path,
        metavar="TEXT",
        help="edited text, a paragraph per line: files or folders",
    )
    add("--out", type=Path, required=True, metavar="DIR", help="the pack's folder")
    add("--exclude", nargs="+", default=[], metavar="NAME", help="native files to leave out; * may be used")
    add("--learner", **corpora, help="adapt to these: M2 or SGML, or CoNLL beside its .ann")  # type: ignore[arg-type]
    add("--dev", **corpora, help="set the confidences' scale and thresholds on these")  # type: ignore[arg-type]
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
    options.add_workers(parser)


def run(arguments: argparse.Namespace) -> None:
    from gec_rules.syntax.parser import Parser
    from gec_rules.training.corpus import default_cache, text_files
    from gec_rules.training.packs import Workshop, build_pack
    from gec_rules.training.recipe import read_recipe

    native = text_files(arguments.native, arguments.exclude)
    recipe = read_recipe(
        native, list(map(Path, arguments.learner)), list(map(Path, arguments.dev)), arguments.licence
    )
    cache = (arguments.cache or default_cache()).resolve()
    build_pack(
        recipe,
        arguments.out,
        Workshop(Parser(arguments.parser), cache, arguments.seed, options.workers(arguments)),
    )
    print(f"wrote {arguments.out}; use it with --pack. Its stages are cached in {cache}", file=sys.stderr)
