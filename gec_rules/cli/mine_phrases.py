import argparse

from gec_rules.cli import method_options, options
from scorer.errors import InputError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    method_options.add_pairs(parser)
    add("--correct", **method_options.FILES, metavar="TEXT", help="more correct text: files or folders")
    add("--format", choices=options.FORMATS, help="the format of --correct (default: detected)")
    method_options.add_exclude(parser)
    add(
        "--max-words",
        type=int,
        choices=range(1, 11),
        default=4,
        metavar="N",
        help="on each side of a rule (default: 4)",
    )
    add(
        "--condense",
        type=options.whole,
        default=10,
        metavar="N",
        help="most uses of a condensed phrase in correct text (default: 10)",
    )
    add("--ranking", choices=("rarity", "coverage"), default="rarity", help="default: rarity")
    add(
        "--min-fixes",
        type=options.positive,
        default=1,
        metavar="N",
        help="least sentences that a rule corrects (default: 1)",
    )
    add(
        "--whole-sentences",
        action="store_true",
        help="as in the paper, a rule must correct all of a sentence",
    )
    add(
        "--min-precision",
        type=method_options.amount,
        default=0.5,
        metavar="P",
        help="least share of its matches that a rule corrects (default: 0.5; the paper has 0)",
    )
    options.add_workers(parser)
    options.add_output(parser)


def run(arguments: argparse.Namespace) -> None:
    from gec_rules.formats.reading import read_sentences
    from gec_rules.methods.common.pairs import read_pairs
    from gec_rules.methods.phrases.training import mine_phrases
    from gec_rules.training.corpus import text_files
    from gec_rules.workers.progress import with_progress

    if not (arguments.learner or arguments.parallel):
        raise InputError("name an annotated CORPUS, or two files with --parallel WRONG RIGHT")
    pairs = [pair for corpus in read_pairs(arguments.learner, arguments.parallel) for pair in corpus]
    files = text_files(arguments.correct, arguments.exclude)
    correct = (source.words for path in files for source in read_sentences(path, arguments.format))
    names = ("max_words", "condense", "ranking", "whole_sentences", "min_fixes", "min_precision")
    settings = {name: getattr(arguments, name) for name in names}
    table = mine_phrases(
        pairs, with_progress(correct, "counting"), workers=options.workers(arguments), **settings
    )
    if not len(table):
        raise InputError(f"found no rule in {len(pairs)} pairs of sentences")
    options.emit(table.lines(), arguments.out)
