import argparse

from gec_rules.cli import correct_methods, options
from scorer.errors import InputError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_input(parser)
    parser.add_argument(
        "--to",
        choices=("text", "m2", "ann", "jsonl", "diff"),
        default="text",
        help="what to print (default: text)",
    )
    options.add_output(parser)
    options.add_workers(parser)
    options.add_settings(parser)
    correct_methods.add_arguments(parser)


def run(arguments: argparse.Namespace) -> None:
    from gec_rules.engine.writing import write_results
    from gec_rules.formats.reading import Input
    from gec_rules.workers.progress import with_progress

    if arguments.beta is not None and arguments.min_confidence is not None:
        raise InputError("--beta picks the least confidence, so give it or --min-confidence, not both")
    correct_methods.check(arguments)
    with Input(arguments.input, arguments.format) as file:
        if arguments.method:
            results = correct_methods.results(arguments, file)
        else:
            corrector = options.corrector_from(arguments)
            results = corrector.results(file.sentences(), options.workers(arguments), name=file.name)
        if arguments.phrases:
            results = correct_methods.then_phrases(results, arguments)
        pieces = write_results(with_progress(results, "correcting"), arguments.to)
        if (file.format, arguments.to) == ("text", "text"):
            options.emit(pieces, arguments.out, file.encoding, file.byte_order_mark)
        else:
            options.emit(pieces, arguments.out)
