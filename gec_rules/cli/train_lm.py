import argparse
from pathlib import Path

from gec_rules.cli import options, train_pack
from gec_rules.installation.extras import require


def add_arguments(parser: argparse.ArgumentParser) -> None:
    train_pack.add_shared_arguments(parser)
    parser.add_argument(
        "--lm", metavar="NAME", help="a Hugging Face model or its folder (default: the lm profile's)"
    )
    parser.add_argument(
        "--pack", type=Path, metavar="DIR", help="the pack to start from (default: the built-in one)"
    )
    parser.add_argument(
        "--sentences",
        type=options.positive,
        default=3000,
        metavar="N",
        help="to put errors in (default: 3000)",
    )
    parser.add_argument(
        "--dev-every",
        type=options.positive,
        default=1,
        metavar="N",
        help="use only every Nth sentence of dev",
    )


def run(arguments: argparse.Namespace) -> None:
    require("lm", "a language model")
    from gec_rules.corrector import DEFAULT_LANGUAGE_MODEL
    from gec_rules.rules.lexicon import DEFAULT_PACK
    from gec_rules.training.language_model import add_language_model

    recipe, shop = train_pack.recipe_and_workshop(arguments, learner=[], workers=1)
    recipe.dev = recipe.dev[:: arguments.dev_every]
    recipe.about["dev_every"] = arguments.dev_every
    name, source = arguments.lm or DEFAULT_LANGUAGE_MODEL, arguments.pack or DEFAULT_PACK
    add_language_model(name, source, recipe, arguments.out, shop, arguments.sentences)
