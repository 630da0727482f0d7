"""The command-line options that `gec-rules score` and `gec-rules compare` share."""

import argparse
import logging
from collections.abc import Iterator, Sequence
from pathlib import Path

from scorer.files.loading import SYSTEM_FORMATS, load_gold_argument
from scorer.interface.gold import Gold
from scorer.measures.options import MEASURES
from scorer.statistics.result import Score

SYSTEM_HELP = "corrected text, an M2 file, a run folder, or flagged spans as JSONL; - is standard input"
GOLD_HELP = "the source sentences and gold edits, as M2"


def add_scoring_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("what is measured").add_argument
    add("--beta", type=float, default=0.5, metavar="B", help="weight of recall against precision (0.5)")
    add("--types", metavar="T,T", help="only these error types, in CoNLL's or ERRANT's names, or `five`")
    add(
        "--measure",
        choices=MEASURES,
        metavar="M",
        help=f"{', '.join(MEASURES)} (maxmatch, or token-detection for flags without replacements)",
    )
    add("--optional", action="store_true", help="count OPTIONAL gold edits neither for nor against")
    add("--max-unchanged-words", type=int, default=2, metavar="N", help="most unchanged words in an edit (2)")
    add("--ignore-whitespace-casing", action="store_true", help="drop edits of case or spacing only")
    add("--system-format", choices=SYSTEM_FORMATS, help="how to read SYSTEM (by its name and content)")


def score_files(arguments: argparse.Namespace, systems: Sequence[str], usage: str) -> Iterator[Score]:
    """Each system's score against `arguments.gold`, with its warnings logged."""
    name, blocks = load_gold_argument(arguments.gold, systems, usage)
    gold = Gold(blocks, name)
    for path in systems:
        score = gold.score(
            Path(path),
            arguments.beta,
            arguments.types,
            measure=arguments.measure,
            max_unchanged_words=arguments.max_unchanged_words,
            ignore_whitespace_casing=arguments.ignore_whitespace_casing,
            optional=arguments.optional,
            system_format=arguments.system_format,
        )
        for warning in score.warnings:
            logging.getLogger("scorer").warning(warning)
        yield score
