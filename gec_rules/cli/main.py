"""The `gec-rules` command. Each subcommand is a module with `add_arguments` and `run`."""

import argparse
import logging
import os
import signal
import sys
import threading
from importlib import import_module

from gec_rules.syntax.spacy_import import WITHOUT_TORCH
from scorer.errors import exit_status
from scorer.version import VERSION

COMMANDS = {
    "run": "make a shared-task run: corrections, logs, a report and a score",
    "correct": "correct text, documents or corpora",
    "detect": "flag likely errors with a baseline detector",
    "score": "score a system's output against gold edits",
    "compare": "rank several systems, with intervals and significance tests",
    "convert": "convert annotations among M2, .conll.ann and SGML",
    "explain": "show why rules fired on a sentence, or why they did not",
    "rules": "list, describe, test or draft rules, or hunt their false alarms",
    "diff": "show the edits gained and lost between two runs",
    "ngrams": "count syntactic n-grams",
    "mine": "build a table of patterns or phrase rules from corrected sentences",
    "train": "build a pack, the parser or a baseline's model",
    "serve": "start the editor in your browser",
}


def build_parser(command: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="gec-rules",
        description="Correct learners' English with explainable rules, and score the result.",
    )
    parser.add_argument("--version", action="version", version=f"gec-rules {VERSION}")
    subparsers = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)
    for name, summary in COMMANDS.items():
        subparser = subparsers.add_parser(name, help=summary, description=summary.capitalize() + ".")
        # Only the command that was asked for is imported, so that start-up stays quick.
        if name == command:
            module = import_module(f"gec_rules.cli.{name}")
            module.add_arguments(subparser)
            subparser.set_defaults(run=module.run)
    return parser


def main(argv: list[str] | None = None) -> int:
    argv = sys.argv[1:] if argv is None else argv
    # Our matrices are small: more BLAS threads only fight with --jobs.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    logging.basicConfig(format="gec-rules: warning: %(message)s", level=logging.WARNING, force=True)
    if threading.current_thread() is threading.main_thread():
        signal.signal(signal.SIGTERM, signal.default_int_handler)  # clean up as for Ctrl-C
    arguments = build_parser(argv[0] if argv else None).parse_args(argv)
    if not getattr(arguments, "parser", None):
        os.environ[WITHOUT_TORCH] = "1"
    return exit_status("gec-rules", lambda: arguments.run(arguments))
