"""Learners' errors in a noun that modifies another."""

from random import Random

from gec_rules.rules.fixes import (
    to_plural,
)
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.spoilers import Errors
from gec_rules.syntax.phrases import NounPhrase


def modifier_errors(phrase: NounPhrase, lexicon: Lexicon, random: Random) -> Errors:
    modifier = phrase.head.before
    return (
        [(0.02, "Nn", [to_plural(modifier)])] if modifier.label == "compound" and modifier.tag == "NN" else []
    )
