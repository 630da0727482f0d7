"""`gec-rules score SYSTEM GOLD`"""

import argparse
import json

from scorer.files.console import print_utf8
from scorer.interface.arguments import GOLD_HELP, SYSTEM_HELP, add_scoring_options, score_files
from scorer.tables.score_text import format_score


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("system", metavar="SYSTEM", help=SYSTEM_HELP)
    parser.add_argument("gold", metavar="GOLD", help=GOLD_HELP)
    add_scoring_options(parser)
    add = parser.add_argument_group("what is printed").add_argument
    add("--by-type", action="store_true", help="recall by error type, and precision if the edits are known")
    add("--by-rule", action="store_true", help="precision by rule, if the system's edits are known")
    add("--by-sentence", action="store_true", help="counts for each sentence; with --json, its edits too")
    add("--json", action="store_true", help="print JSON, which always has the tables by type and rule")


def run(arguments: argparse.Namespace) -> None:
    (score,) = score_files(arguments, [arguments.system], "SYSTEM GOLD")
    if arguments.json:
        print(json.dumps(score.to_dict(arguments.by_sentence), indent=2))
    else:
        print_utf8(format_score(score, arguments.by_type, arguments.by_rule, arguments.by_sentence))
