import argparse

from gec_rules.cli import options


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "annotations", metavar="ANNOTATIONS", help="M2, .conll.ann, SGML, BEA-2019's JSON or labelled tokens"
    )
    parser.add_argument("--to", choices=("m2", "ann", "sgml"), required=True)
    parser.add_argument(
        "--source",
        metavar="FILE",
        help="the sentences, with their tokens and ids; needed if ANNOTATIONS has no text",
    )
    options.add_output(parser)


def run(arguments: argparse.Namespace) -> None:
    from gec_rules.engine.writing import write_annotations
    from gec_rules.formats.reading import read_annotated

    files = (arguments.source, arguments.annotations) if arguments.source else (arguments.annotations,)
    options.emit(write_annotations(read_annotated(*files), arguments.to), arguments.out)
