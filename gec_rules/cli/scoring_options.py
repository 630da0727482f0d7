"""The options that `gec-rules score` and `gec-rules compare` share."""

import argparse
import logging
import sys
from collections.abc import Sequence
from pathlib import Path

from gec_rules.runs.comparison.gold import ParsingGold
from scorer.errors import InputError
from scorer.files.loading import SYSTEM_FORMATS, load_gold_argument, require_one_stdin
from scorer.files.m2 import Block
from scorer.files.system import System
from scorer.measures.options import MEASURES
from scorer.measures.tasks import TASKS, Task
from scorer.statistics.result import Score
from scorer.tables.layout import FORMATS

SYSTEM_HELP = "corrected text, an M2 file, a run folder, or flagged spans as JSONL; - is standard input"
GOLD_HELP = "M2, SGML, BEA-2019's JSON or labelled tokens; or, with --references, the source text"
WITHOUT_TASK = Task("", 0.5, None, "")


def add_scoring_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("what is measured").add_argument
    add("--task", choices=TASKS, help="a benchmark's measure, beta and types; other flags win over it")
    add(
        "--measure",
        choices=MEASURES,
        metavar="M",
        help=f"{', '.join(MEASURES)} (maxmatch; gleu with --references; token-detection for bare flags)",
    )
    add("--references", nargs="+", action="extend", metavar="FILE", help="corrections of the source, as text")
    add("--parser", metavar="NAME_OR_FOLDER", help="the spaCy pipeline for ERRANT (en_core_web_sm)")
    add("--beta", type=float, metavar="B", help="weight of recall against precision (0.5)")
    add("--optional", action="store_true", help="count OPTIONAL gold edits neither for nor against")
    add("--max-unchanged-words", type=int, default=2, metavar="N", help="most unchanged words in an edit (2)")
    add("--ignore-whitespace-casing", action="store_true", help="drop edits of case or spacing only")
    add("--system-format", choices=SYSTEM_FORMATS, help="how to read SYSTEM (by its name and content)")

    group = parser.add_argument_group("which edits count")
    add, add_size = group.add_argument, group.add_mutually_exclusive_group().add_argument
    add("--types", metavar="T,T", help="only these error types, in CoNLL's or ERRANT's names, or `five`")
    add("--filt", "-filt", nargs="+", action="extend", metavar="T", help="all but these error types")
    for size, text in {
        "single": "at most one token on each side",
        "multi": "several tokens on a side",
    }.items():
        add_size(
            f"--{size}",
            f"-{size}",
            dest="size",
            action="store_const",
            const=size,
            help=f"only edits of {text}",
        )


def add_table_options(group: argparse._ActionsContainer, by_type: str) -> None:
    add = group.add_argument
    add("--to", "--format", choices=FORMATS, default="text", help="how to print the tables (text)")
    add("--json", dest="to", action="store_const", const="json", help="the same as --to json")
    add("--by-type", action="store_true", help=by_type)
    add(
        "--cat", "-cat", type=int, choices=(1, 2, 3), help="--by-type, by operation (1), type (2) or both (3)"
    )


class Scoring:
    """The gold of a command line, and its options with those of its task filled in."""

    def __init__(self, arguments: argparse.Namespace, systems: Sequence[str], usage: str) -> None:
        self._arguments = arguments
        task = TASKS.get(arguments.task, WITHOUT_TASK)
        self.measure = arguments.measure or task.measure or ("gleu" if arguments.references else None)
        self.beta = task.beta if arguments.beta is None else arguments.beta
        self.types = task.types if arguments.types is None else arguments.types
        self.by_type = bool(arguments.by_type or arguments.cat)
        self._is_labelled = False
        if arguments.references:
            require_one_stdin([arguments.gold, *systems, *arguments.references])
            references = map(Path, arguments.references)
            self.gold = ParsingGold(Path(arguments.gold), references=references, parser=arguments.parser)
        else:
            name, blocks = self._gold_blocks(systems, usage)
            self.gold = ParsingGold(blocks, name, parser=arguments.parser)
        self._said: set[str] = set()
        self._warn(self.gold.warnings)

    def _gold_blocks(self, systems: Sequence[str], usage: str) -> tuple[str, list[Block]]:
        path = self._arguments.gold
        try:
            return load_gold_argument(path, systems, usage)
        except InputError:
            from gec_rules.runs.comparison.other_gold import read_other_gold

            if not (found := read_other_gold(path)):
                raise
        if found[0] == "labels":
            self._is_labelled, self.measure = True, self.measure or "token-detection"
            if self.measure != "token-detection":
                raise InputError("has labels but no corrections, so its measure is token-detection", path)
        return path, found[1]

    def load(self, path: str) -> System:
        if self._is_labelled:
            from gec_rules.runs.comparison.other_gold import read_labelled_system

            if labelled := read_labelled_system(path):
                return self.gold.load(labelled)
        return self.gold.load(Path(path), self._arguments.system_format)

    def score(self, system: System, typed: bool = False) -> Score:
        """With its warnings logged."""
        arguments = self._arguments
        score = self.gold.score(
            system,
            self.beta,
            self.types,
            measure=self.measure,
            max_unchanged_words=arguments.max_unchanged_words,
            ignore_whitespace_casing=arguments.ignore_whitespace_casing,
            optional=arguments.optional,
            without=arguments.filt and ",".join(arguments.filt),
            size=arguments.size,
            typed=typed or self.by_type,
        )
        self._warn(score.warnings)
        if arguments.parser and "|errant:" not in score.signature:
            self._warn(["--parser is only for ERRANT, which this score does not use"])
        return score

    def note_measure(self, score: Score) -> None:
        if not self.measure and score.options.measure == "maxmatch" and self.gold.naming.is_errant:
            print(
                "gec-rules: note: this is MaxMatch, but the gold has ERRANT's types; published scores on "
                "such data, as on BEA-2019, are by --measure errant",
                file=sys.stderr,
            )

    def _warn(self, warnings: Sequence[str]) -> None:
        for warning in warnings:
            if warning not in self._said:
                self._said.add(warning)
                logging.getLogger("scorer").warning(warning)
