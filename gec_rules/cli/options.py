"""Options that several commands share."""

import argparse
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from gec_rules.formats.names import FORMATS
from scorer.files.atomic import atomic_path
from scorer.measures.tasks import TASKS

if TYPE_CHECKING:
    from gec_rules.corrector import Corrector

SET_BY_TASK = ("beta", "min_confidence", "coverage")


def positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"expected a whole number from 1 up, not {text!r}")
    return int(text)


def whole(text: str) -> int:
    return 0 if text == "0" else positive(text)


def _names(text: str) -> list[str]:
    return text.replace(",", " ").split()


def _named_file(text: str) -> tuple[str, str]:
    name, equals, path = text.partition("=")
    if not equals or (Path(text).is_file() and not Path(path).is_file()):
        name, path = "spelling", text
    if not (name and path):
        raise argparse.ArgumentTypeError(f"expected FILE or LIST=FILE, not {text!r}")
    return name, path


def add_input(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("input", metavar="INPUT", help="a file, or - for standard input")
    add_format(parser)


def add_format(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--format", choices=FORMATS, metavar="F", help=f"{', '.join(FORMATS)} (default: detected)"
    )
    parser.add_argument(
        "--column", metavar="NAME", help="the text's column in CSV or TSV, or its field in JSON Lines"
    )


def add_output(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--out", type=Path, metavar="FILE", help="write here, whole or not at all (default: print)"
    )


def add_parser_choice(parser: argparse._ActionsContainer) -> None:
    parser.add_argument(
        "--parser", metavar="NAME", help="a spaCy English pipeline or its folder (default: built in)"
    )


def add_workers(parser: argparse.ArgumentParser) -> None:
    group = parser.add_mutually_exclusive_group()
    group.add_argument("--jobs", type=positive, default=1, metavar="N", help="worker processes (default: 1)")
    group.add_argument("--scheduler", metavar="ADDRESS", help="a Dask scheduler to send the work to")


def workers(arguments: argparse.Namespace) -> int | str:
    found: int | str = arguments.scheduler or arguments.jobs
    return found


def add_rule_files(parser: argparse._ActionsContainer) -> None:
    parser.add_argument("--rules", action="append", metavar="FILE.py", help="a Python file of your own rules")


def add_settings(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("settings")
    add = group.add_argument
    add("--profile", metavar="P", help="full (default), rules, lm or sidorov2013")
    add("--task", choices=TASKS, help="set the error types, the threshold and the measure for a benchmark")
    add("--coverage", choices=("five", "all"), help="the five error types of CoNLL-2013, or all of them")
    add(
        "--select",
        type=_names,
        action="extend",
        metavar="R",
        help="only these rules or error types, or `five`",
    )
    add("--ignore", type=_names, action="extend", metavar="R", help="not these rules or error types")
    add("--min-confidence", type=float, metavar="C", help="apply edits at least this likely to be right")
    add("--beta", type=float, metavar="B", help="set the least confidence for the measure F-beta")
    add("--pack", metavar="DIR", help="a pack built by `gec-rules train`")
    add("--lm", metavar="NAME", help="for the lm profile: a Hugging Face model or its folder")
    add_parser_choice(group)
    add("--reparse", action="store_true", default=None, help="ignore the input's own trees")
    add(
        "--second-pass",
        action=argparse.BooleanOptionalAction,
        help="correct the corrected sentences once more (default: for a task with all types)",
    )
    add_rule_files(group)
    add("--patterns", action="append", metavar="TABLE", help="a further table of preposition patterns")
    add(
        "--words",
        type=_named_file,
        action="append",
        metavar="[LIST=]FILE",
        help="words for the speller to accept, or for another word list",
    )
    add("--evidence", action="append", metavar="MODEL", help="a lattice model or phrase table to consult")
    add("--config", type=Path, metavar="FILE", help="settings in TOML; flags win over them")


def corrector_from(arguments: argparse.Namespace, **defaults: Any) -> "Corrector":
    from gec_rules.corrector import Corrector
    from gec_rules.settings import KINDS, read_settings
    from gec_rules.workers.garbage import collect_garbage_seldom

    collect_garbage_seldom()
    stored = read_settings(arguments.config) if arguments.config else {}
    given = {name: value for name in KINDS if (value := getattr(arguments, name)) is not None}
    if "beta" in given:
        stored.pop("min_confidence", None)
    if "task" in given:
        stored = {name: value for name, value in stored.items() if name not in SET_BY_TASK}
    if "task" in given or "task" in stored:
        defaults = {name: value for name, value in defaults.items() if name not in SET_BY_TASK}
    elif arguments.config:  # the file's version says which types it means
        defaults.pop("coverage", None)
    given["words"] = stored.get("words", {}) | dict(given.get("words", ()))
    return Corrector(**(defaults | stored | given))


def emit(pieces: Iterable[str], out: Path | None = None) -> None:
    """Write bytes, so that neither the locale nor the platform changes the text or its line ends."""
    emit_bytes((piece.encode("utf-8", "replace") for piece in pieces), out)


def emit_bytes(pieces: Iterable[bytes], out: Path | None = None) -> None:
    if out is None:
        sys.stdout.flush()
        sys.stdout.buffer.writelines(pieces)
        return
    with atomic_path(out) as scratch, scratch.open("wb") as file:
        file.writelines(pieces)
