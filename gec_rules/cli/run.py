import argparse
import logging
import sys
from pathlib import Path

from gec_rules.cli import options
from scorer.errors import InputError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_input(parser)
    parser.add_argument("--gold", metavar="GOLD", help="the answers: M2, .conll.ann or SGML")
    parser.add_argument(
        "--out", type=Path, default=Path("run"), metavar="DIR", help="the run's folder (default: run)"
    )
    parser.add_argument("--types", metavar="TYPES", help="score only these error types, or `five`")
    parser.add_argument("--ablate", action="store_true", help="also score the run with each rule left out")
    options.add_workers(parser)
    options.add_settings(parser)


def run(arguments: argparse.Namespace) -> None:
    from gec_rules.formats.reading import read_with_gold
    from gec_rules.runs.ablation import ablate, ablation_cells
    from gec_rules.runs.folder import make_run, write_run
    from scorer.tables.layout import as_text
    from scorer.tables.score_text import format_score

    if not arguments.gold and (arguments.ablate or arguments.types):
        raise InputError("--ablate and --types need --gold")
    if arguments.out.exists() and not arguments.out.is_dir():
        raise InputError("is a file; name a folder for --out", arguments.out)
    sources = read_with_gold(arguments.input, arguments.format, arguments.gold, arguments.column)
    corrector = options.corrector_from(arguments, beta=1.0, coverage="five")
    made = make_run(
        arguments.input, sources, corrector, bool(arguments.gold), arguments.types, options.workers(arguments)
    )
    score = made.score()
    ablation = ablation_cells(ablate(made, score)) if score and arguments.ablate else []
    write_run(made, score, arguments.out, "".join("\t".join(row) + "\n" for row in ablation))
    if score:
        for warning in score.warnings:
            logging.warning("%s", warning)
        options.emit([format_score(score, True, True, False), f"\n{as_text(ablation)}" if ablation else ""])
    edits = sum(len(result.edits) for result in made.results)
    print(f"{edits} edits in {len(sources)} sentences; see {arguments.out / 'report.html'}", file=sys.stderr)
