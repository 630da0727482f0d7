"""`gec-rules score SYSTEM GOLD`"""

import argparse

from gec_rules.cli.scoring_options import (
    GOLD_HELP,
    SYSTEM_HELP,
    Scoring,
    add_scoring_options,
    add_table_options,
)
from scorer.files.console import print_utf8
from scorer.tables.score_text import format_score


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("system", metavar="SYSTEM", help=SYSTEM_HELP)
    parser.add_argument("gold", metavar="GOLD", help=GOLD_HELP)
    add_scoring_options(parser)
    group = parser.add_argument_group("what is printed")
    add_table_options(group, "precision and recall by error type")
    add = group.add_argument
    add("--by-rule", action="store_true", help="precision by rule, if the system's edits are known")
    add("--by-sentence", action="store_true", help="counts for each sentence; with --json, its edits too")


def run(arguments: argparse.Namespace) -> None:
    scoring = Scoring(arguments, [arguments.system], "SYSTEM GOLD")
    system = scoring.load(arguments.system)
    # Against references, GLEU alone judges no edits.
    score = scoring.score(
        system, typed=bool(arguments.references and arguments.by_rule and system.kind != "text")
    )
    scoring.note_measure(score)
    print_utf8(
        format_score(
            score, scoring.by_type, arguments.by_rule, arguments.by_sentence, arguments.to, arguments.cat
        )
    )
