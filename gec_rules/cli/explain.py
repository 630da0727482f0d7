import argparse

from gec_rules.cli import options


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("text", metavar="SENTENCE", help="a sentence; or a file, if an ID follows")
    parser.add_argument(
        "id", nargs="?", metavar="ID", help="a sentence's id in the file, or its number from 0"
    )
    parser.add_argument("--expect", metavar="SENTENCE", help="the right sentence: say why it was not reached")
    parser.add_argument("--gold", metavar="GOLD", help="the file's answers: say why each was not reached")
    parser.add_argument(
        "--about", action="append", metavar="RULE", help="say what this rule did, even if nothing"
    )
    parser.add_argument(
        "-v", "--verbose", action="store_true", help="also show silent rules, and features' weights"
    )
    parser.add_argument("--format", choices=options.FORMATS, help="the file's format (default: detected)")
    options.add_settings(parser)


def run(arguments: argparse.Namespace) -> None:
    from gec_rules.runs.debugging.colour import terminal_paint
    from gec_rules.runs.debugging.explanation import Explainer
    from gec_rules.runs.debugging.lookup import rules_asked_about, sentence_in_file, typed_sentences

    corrector = options.corrector_from(arguments)
    if arguments.id is None:
        sources = typed_sentences(corrector, arguments.text, whole=arguments.expect is not None)
    else:
        sources = [sentence_in_file(arguments.text, arguments.format, arguments.gold, arguments.id)]
    expected = None
    if arguments.expect is not None:  # the right text may be two sentences, as after a comma splice
        expected = [
            word for own in typed_sentences(corrector, arguments.expect, whole=False) for word in own.words
        ]
    asked = rules_asked_about(corrector, arguments.about or ())
    explainer = Explainer(corrector, asked, arguments.verbose, terminal_paint())
    options.emit(["\n".join(explainer.explain(source, expected) for source in sources)])
