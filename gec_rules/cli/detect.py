import argparse
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from gec_rules.cli import options
from scorer.errors import InputError

if TYPE_CHECKING:
    from gec_rules.methods.common.flag import Detector


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_input(parser)
    add = parser.add_argument
    add("--method", choices=("alek", "patterns"), default="alek", help="default: alek")
    add("--model", type=Path, metavar="DIR", help="from `gec-rules train`; alek has one built in")
    add("--classifier", choices=("pbc", "svm", "nb"), help="how patterns decide (default: the model's own)")
    add("--to", choices=("text", "jsonl"), default="text", help="what to print (default: text)")
    options.add_output(parser)
    options.add_parser_choice(parser)
    add("--reparse", action="store_true", help="ignore the input's own trees")
    options.add_workers(parser)


def run(arguments: argparse.Namespace) -> None:
    from gec_rules.formats.reading import Input
    from gec_rules.methods.common.flag_writing import ErrorRate, flag_lines, flag_records
    from gec_rules.methods.running import DetectionTask, run_task
    from gec_rules.syntax.parser import Parser
    from gec_rules.workers.progress import with_progress

    task, rate = DetectionTask(_detector(arguments), Parser(arguments.parser), arguments.reparse), ErrorRate()
    with Input(arguments.input, arguments.format, arguments.column) as file:
        found = run_task(task, file.sentences(), options.workers(arguments), file.name)
        flagged = rate.counting(with_progress(found, "detecting"))
        if arguments.to == "text":
            options.emit(rate.after(flag_lines(flagged, file.name)), arguments.out)
        else:
            options.emit(flag_records(flagged), arguments.out)
            print(rate, file=sys.stderr)


def _detector(arguments: argparse.Namespace) -> "Detector":
    if arguments.method == "alek":
        from gec_rules.methods.alek import load_detector

        if arguments.classifier:
            raise InputError("--classifier goes with --method patterns")
        return load_detector(arguments.model)
    from gec_rules.methods.patterns import load_classifier

    if not arguments.model:
        raise InputError("--method patterns needs --model: a folder from `gec-rules train patterns`")
    return load_classifier(arguments.model, arguments.classifier)
