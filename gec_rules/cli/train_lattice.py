import argparse
from pathlib import Path

from gec_rules.cli import method_options, options
from scorer.errors import InputError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    method_options.add_pairs(parser)
    add("--native", **method_options.FILES, required=True, metavar="TEXT", help=method_options.NATIVE_HELP)
    method_options.add_exclude(parser)
    add(
        "--setting",
        choices=("TRG", "SRC", "ALL", "AUG"),
        type=str.upper,
        help="real errors, pseudo-errors, both, or both with adaptation (default: AUG; SRC with no CORPUS)",
    )
    add(
        "--magnification",
        type=method_options.amount,
        default=1.0,
        metavar="M",
        help="of the pseudo-errors' rates (default: 1)",
    )
    add(
        "--pseudo",
        type=options.positive,
        default=50_000,
        metavar="N",
        help="sentences to put errors in (default: 50000)",
    )
    add("--words", type=Path, metavar="FILE", help="the word class (default: articles and prepositions)")
    add(
        "--insert",
        choices=("before-nouns", "after-nouns", "anywhere"),
        default="before-nouns",
        help="where a word may be missing (default: before-nouns)",
    )
    add(
        "--alternatives",
        type=options.positive,
        default=8,
        metavar="N",
        help="corrections for each word (default: 8)",
    )
    add("--seed", type=options.whole, default=0, metavar="N")
    method_options.add_model(parser)
    options.add_workers(parser)


def run(arguments: argparse.Namespace) -> None:
    from gec_rules.methods.common.pairs import parsed_pairs, read_pairs
    from gec_rules.methods.lattice.graph import LatticeBuilder
    from gec_rules.methods.lattice.table import DEFAULT_CLASS
    from gec_rules.methods.lattice.training import errors, settings
    from gec_rules.morphology.wordlists import read_entries

    parser, cache = method_options.begin(arguments)
    corpora = read_pairs(arguments.learner, arguments.parallel)
    setting = arguments.setting = arguments.setting or ("AUG" if corpora else "SRC")
    if setting != "SRC" and not corpora:
        raise InputError(f"the setting {setting} needs real errors: give a CORPUS or --parallel")
    word_class = read_entries(arguments.words) if arguments.words else DEFAULT_CLASS
    real = settings.real_errors(parsed_pairs(corpora, parser, cache), word_class)
    table = word_class, arguments.insert, arguments.alternatives
    confusions = errors.count_confusions(real, *table) if corpora else errors.written_confusions(*table)
    if not confusions.rates:
        raise InputError("the phrase table is empty: no corrected sentence has an error in these words alone")
    language_model, sample = settings.read_native(
        method_options.native_trees(arguments, parser, cache), arguments.pseudo, arguments.seed
    )
    builder = LatticeBuilder(confusions, language_model)
    pseudo = errors.pseudo_errors(sample, confusions, arguments.magnification, arguments.seed)
    target = settings.training_lattices(() if setting == "SRC" else real, builder, arguments.seed)
    source = settings.training_lattices(() if setting == "TRG" else pseudo, builder, arguments.seed)
    converter = settings.train_converter(setting, builder, target, source, arguments.seed)
    method_options.finish(arguments, converter, parser, "correct")
