"""Options that the baselines' training commands share."""

import argparse
import math
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

from gec_rules.cli import options

if TYPE_CHECKING:
    from gec_rules.syntax.parser import Parser
    from gec_rules.syntax.tree import Tree

FILES: dict[str, Any] = {"nargs": "+", "action": "extend", "default": [], "type": Path}
NATIVE_HELP = "edited text, a paragraph per line: files or folders"


def amount(text: str) -> float:
    try:
        if 0 <= float(text) < math.inf:
            return float(text)
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"expected a number from 0 up, not {text!r}")


def add_pairs(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("learner", nargs="*", type=Path, metavar="CORPUS", help="M2 or SGML, or CoNLL beside its .ann")
    add(
        "--parallel",
        nargs=2,
        action="append",
        default=[],
        type=Path,
        metavar=("WRONG", "RIGHT"),
        help="two files with a tokenised sentence on each line",
    )


def add_exclude(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--exclude", nargs="+", default=[], metavar="NAME", help="native files to leave out; * may be used"
    )


def add_model(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--out", type=Path, required=True, metavar="DIR", help="the model's folder")
    add("--licence", action="append", default=[], metavar="TEXT", help="a source's licence and credit")
    add("--cache", type=Path, metavar="DIR", help="where parses are kept (default: ~/.cache/gec-rules)")
    options.add_parser_choice(parser)


def begin(arguments: argparse.Namespace) -> tuple["Parser", Path]:
    """The parser and the cache, once it is clear that the model can be saved."""
    from gec_rules.installation.folders import default_cache
    from gec_rules.methods.common.storage import check_target
    from gec_rules.syntax.parser import Parser

    check_target(arguments.out, arguments.model)
    return Parser(arguments.parser), (arguments.cache or default_cache()).resolve()


def native_trees(arguments: argparse.Namespace, parser: "Parser", cache: Path) -> Iterator["Tree"]:
    from gec_rules.training.corpus import parse_corpus, read_shard, text_files
    from gec_rules.workers.progress import with_progress

    files = text_files(arguments.native, arguments.exclude)
    shards = parse_corpus(files, parser, cache, options.workers(arguments))
    return with_progress((tree for shard in shards for tree in read_shard(shard)), "counting")


def finish(arguments: argparse.Namespace, model: Any, parser: "Parser", command: str) -> None:
    """Save the model with a record of its making, which names files but not the user's own folders."""
    from scorer.version import VERSION

    def shown(value: object) -> object:
        if isinstance(value, Path):
            return "/".join(value.absolute().parts[-2:])
        return list(map(shown, value)) if isinstance(value, list) else value

    unrecorded = ("command", "run", "train", "model", "out", "cache", "jobs", "scheduler", "parser")
    settings = {name: shown(value) for name, value in vars(arguments).items() if name not in unrecorded}
    model.save(arguments.out, settings | {"parser": parser.signature, "built_by": f"gec-rules {VERSION}"})
    print(
        f"wrote {arguments.out}; give it as --model to `gec-rules {command} --method {arguments.model}`",
        file=sys.stderr,
    )
