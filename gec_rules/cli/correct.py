import argparse
import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from gec_rules.cli import correct_methods, options
from scorer.errors import InputError

if TYPE_CHECKING:
    from gec_rules.runs.batch.correcting import Correcting


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("inputs", nargs="+", metavar="INPUT", help="files or folders, or - for standard input")
    options.add_format(parser)
    add(
        "--to",
        choices=("text", "m2", "ann", "jsonl", "diff"),
        default="text",
        help="what to write (default: text)",
    )
    add(
        "--out",
        metavar="FILE|DIR",
        help="write here, whole or not at all (default: print); a .docx gets tracked changes, "
        "and a folder mirrors the inputs",
    )
    options.add_workers(parser)
    options.add_settings(parser)
    correct_methods.add_arguments(parser)


def run(arguments: argparse.Namespace) -> int:
    if arguments.beta is not None and arguments.min_confidence is not None:
        raise InputError("--beta picks the least confidence, so give it or --min-confidence, not both")
    correct_methods.check(arguments)
    (first, *others), out = arguments.inputs, arguments.out
    if others or Path(first).is_dir() or (out and (out.endswith(("/", os.sep)) or Path(out).is_dir())):
        if not out:
            raise InputError("for several files or a folder, name a folder to write with --out")
        return _correct_many(arguments, Path(out))
    _correct_one(arguments, first, Path(out) if out else None)
    return 0


def _correcting(arguments: argparse.Namespace) -> "Correcting":
    from gec_rules.runs.batch.correcting import Correcting

    if arguments.method:
        return Correcting(correct_methods.method(arguments))
    return Correcting(options.corrector_from(arguments).results, correct_methods.phrases(arguments))


def _correct_one(arguments: argparse.Namespace, path: str, out: Path | None) -> None:
    from gec_rules.formats.names import COLUMNED
    from gec_rules.formats.reading import Input
    from gec_rules.runs.batch.correcting import output_of
    from gec_rules.workers.progress import with_progress

    with Input(path, arguments.format, arguments.column) as file:
        file.check_readable()
        if arguments.column and file.format not in COLUMNED:
            raise InputError(
                f"is read as {file.format}, which has no columns; give --format csv, tsv or jsonl", path
            )
        suffix = out.suffix.lower() if out else ".txt"
        as_word = suffix == ".docx" or (file.format == "docx" and suffix != ".txt" and arguments.to == "text")
        if as_word and (arguments.to != "text" or file.format not in ("docx", "text")):
            raise InputError("a Word file is written only from a Word file or plain text, without --to", out)
        results = _correcting(arguments).results(file, options.workers(arguments))
        options.emit_bytes(output_of(file, with_progress(results, "correcting"), arguments.to, as_word), out)


def _correct_many(arguments: argparse.Namespace, out: Path) -> int:
    from gec_rules.runs.batch.many import FileTask, correct_files, summary
    from gec_rules.runs.batch.mirror import Mirror
    from gec_rules.workers.progress import with_progress
    from scorer.tables.layout import printable

    mirror = Mirror(arguments.inputs, out)
    task = FileTask(_correcting(arguments), arguments.to, arguments.format, arguments.column)
    found = correct_files(task, mirror, options.workers(arguments))
    outcomes = list(with_progress(found, "correcting", len(mirror.files), unit="files"))
    errors = [outcome.error for outcome in outcomes if outcome.error]
    for error in errors:
        print(f"gec-rules: error: {printable(error)}", file=sys.stderr)
    options.emit([summary(outcomes, mirror)])
    return 2 if errors else 0
