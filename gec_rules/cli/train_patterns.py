import argparse
from functools import partial

from gec_rules.cli import method_options, options


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    method_options.add_pairs(parser)
    for name in ("wrong", "right"):
        add(f"--{name}", **method_options.FILES, metavar="FILE", help=f"{name} sentences, in any format")
    add(
        "--against",
        choices=("own", "corrections"),
        help="a corpus's right sentences: those that needed no change, or the corrections of the others "
        "(default: own, if a tenth of its sentences are such)",
    )
    add("--kinds", choices=("sequence", "tree", "both"), default="both", help="of patterns (default: both)")
    add(
        "-k",
        type=int,
        choices=range(1, 11),
        default=3,
        metavar="K",
        help="patterns kept for each sentence (default: 3)",
    )
    add(
        "--min-support",
        type=method_options.amount,
        default=0.001,
        metavar="S",
        help="a share of all sentences (default: 0.001)",
    )
    add(
        "--max-size",
        type=int,
        choices=range(1, 9),
        metavar="N",
        help="nodes in a pattern (default: 4, and 5 in a tree)",
    )
    method_options.add_model(parser)
    options.add_workers(parser)


def run(arguments: argparse.Namespace) -> None:
    from gec_rules.formats.reading import read_sentences
    from gec_rules.methods.common.pairs import read_pairs
    from gec_rules.methods.patterns.graph import KINDS
    from gec_rules.methods.patterns.training.classifiers import (
        build_classifier,
        labelled_sentences,
        mine_features,
    )
    from gec_rules.methods.patterns.training.examples import default_against, wrong_and_right
    from gec_rules.training.workshop import parsed
    from gec_rules.workers.ordered import ordered_map

    parser, cache = method_options.begin(arguments)
    corpora = read_pairs(arguments.learner, arguments.parallel)
    arguments.against = arguments.against or default_against(corpora)
    wrong, right = wrong_and_right(corpora, arguments.against, parser, cache)
    for trees, paths in ((wrong, arguments.wrong), (right, arguments.right)):
        for path in paths:
            trees += [own.tree for own in parsed(read_sentences(path), parser, cache) if own.tree]
    trees, is_wrong = labelled_sentences(wrong, right)
    limits = {name: getattr(arguments, name) for name in ("min_support", "k", "max_size")}
    mine = partial(mine_features, trees=trees, is_wrong=is_wrong, **limits)
    kinds = [kind for kind in KINDS if arguments.kinds in (kind, "both")]
    features = list(ordered_map(mine, kinds, options.workers(arguments)))
    method_options.finish(arguments, build_classifier(features, is_wrong), parser, "detect")
