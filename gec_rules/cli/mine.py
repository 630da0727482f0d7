import argparse

from gec_rules.cli import mine_phrases, options


def add_arguments(parser: argparse.ArgumentParser) -> None:
    tables = parser.add_subparsers(dest="table", metavar="TABLE", required=True)
    own = tables.add_parser("prepositions", help="mixed syntactic 3-grams for --patterns")
    own.add_argument("corpus", metavar="CORPUS", help="learners' sentences in any format")
    own.add_argument("--gold", metavar="ANNOTATIONS", help="their edits, unless the corpus is M2 or SGML")
    own.add_argument(
        "--min-count", type=options.positive, default=1, metavar="N", help="least corrections (default: 1)"
    )
    own.add_argument(
        "--min-precision", type=float, default=0.0, metavar="P", help="default: 0, as in the paper"
    )
    options.add_parser_choice(own)
    options.add_workers(own)
    options.add_output(own)
    own.set_defaults(mine=_prepositions)
    phrases = tables.add_parser("phrases", help="phrase rules, from pairs of sentences in any language")
    mine_phrases.add_arguments(phrases)
    phrases.set_defaults(mine=mine_phrases.run)


def run(arguments: argparse.Namespace) -> None:
    arguments.mine(arguments)


def _prepositions(arguments: argparse.Namespace) -> None:
    from gec_rules.formats.reading import read_annotated
    from gec_rules.syntax.parser import Parser
    from gec_rules.training.preposition_patterns import mine_patterns
    from gec_rules.workers.progress import with_progress

    sources = with_progress(read_annotated(arguments.corpus, arguments.gold), "mining")
    limits = arguments.min_count, arguments.min_precision
    options.emit(
        [mine_patterns(sources, Parser(arguments.parser), *limits, options.workers(arguments))], arguments.out
    )
