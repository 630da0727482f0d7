import argparse
from pathlib import Path

from gec_rules.cli import train_alek, train_lattice, train_lm, train_pack, train_parser, train_patterns
from gec_rules.installation.extras import require


def add_arguments(parser: argparse.ArgumentParser) -> None:
    models = parser.add_subparsers(dest="model", metavar="MODEL", required=True)
    for name, module, summary in (
        ("pack", train_pack, "weights and confidences for the full profile"),
        ("lm", train_lm, "confidences for a language model, added to a pack"),
        ("parser", train_parser, "a tagger and parser, from treebanks"),
        ("alek", train_alek, "the unsupervised detector, from edited text"),
        ("lattice", train_lattice, "the lattice corrector of articles and prepositions"),
        ("patterns", train_patterns, "the classifier of wrong and right sentences"),
    ):
        own = models.add_parser(name, help=summary, description=summary.capitalize() + ".")
        module.add_arguments(own)
        own.set_defaults(train=module.run)
    sounds = models.add_parser("sounds", help="the table for a and an, from CMUdict")
    sounds.add_argument("--out", type=Path, required=True, metavar="FILE")
    sounds.set_defaults(train=_sounds)


def run(arguments: argparse.Namespace) -> None:
    require("train", "training")
    arguments.train(arguments)


def _sounds(arguments: argparse.Namespace) -> None:
    from gec_rules.training.sounds import build_sounds

    build_sounds(arguments.out)
