"""The part of `correct` that runs a baseline, alone or after the rules."""

import argparse
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from gec_rules.cli import options
from scorer.errors import InputError

if TYPE_CHECKING:
    from gec_rules.engine.result import Result
    from gec_rules.methods.phrases import PhraseTable

# The settings that mean something to a method that runs alone.
SETTINGS = {"phrases": {"min_confidence"}, "lattice": {"min_confidence", "parser", "reparse"}}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("baselines")
    add = group.add_argument
    add("--method", choices=list(SETTINGS), help="run this baseline in place of the rules")
    add("--model", type=Path, metavar="PATH", help="its table or folder, from `gec-rules mine` or `train`")
    add("--top", type=options.positive, metavar="N", help="with --method phrases: only the N best rules")
    add_phrases(group)


def add_phrases(parser: argparse._ActionsContainer) -> None:
    parser.add_argument("--phrases", metavar="TABLE", help="apply these phrase rules after our own")


def check(arguments: argparse.Namespace) -> None:
    from gec_rules.settings import KINDS, Settings

    method = arguments.method
    if bool(method) != bool(arguments.model):
        raise InputError("--method and --model go together; docs/methods/README.md says how to train a model")
    if arguments.top and method != "phrases":
        raise InputError("--top goes with --method phrases")
    if method:
        Settings(min_confidence=arguments.min_confidence)  # checks the range
        for name in (*KINDS, "config", "phrases"):
            if name not in SETTINGS[method] and getattr(arguments, name, None) is not None:
                raise InputError(f"--{name.replace('_', '-')} has no effect with --method {method}")


def method(arguments: argparse.Namespace) -> Callable[..., Iterator["Result"]]:
    from gec_rules.methods.phrases import load_table
    from gec_rules.methods.running import LatticeTask, PhraseTask, run_task
    from gec_rules.syntax.parser import Parser

    least = arguments.min_confidence
    task: PhraseTask | LatticeTask
    if arguments.method == "phrases":
        task = PhraseTask(load_table(arguments.model).best(arguments.top, least or 0.0))
    else:
        from gec_rules.methods.lattice import load_converter

        task = LatticeTask(
            load_converter(arguments.model), Parser(arguments.parser), bool(arguments.reparse), least
        )
    return partial(run_task, task)


def phrases(arguments: argparse.Namespace) -> "PhraseTable | None":
    if not arguments.phrases:
        return None
    from gec_rules.methods.running import table_after_rules

    return table_after_rules(arguments.phrases, arguments.min_confidence)
