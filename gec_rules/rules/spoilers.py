"""How errors are declared for clean text, so that a pack can learn when an edit is right.

All rates and confusions are model-written from general knowledge, not counted in a learner corpus.
"""

from collections.abc import Callable
from random import Random
from typing import Any, NamedTuple

from gec_rules.rules.fixes import Change
from gec_rules.rules.lexicon import Lexicon

# The errors possible at one place, of which at most one is made: each with its rate, type and changes.
Errors = list[tuple[float, str, list[Change | None]]]
Spoil = Callable[[Any, Lexicon, Random], Errors]


class Spoiler(NamedTuple):
    on: str
    errors: Spoil


def spoiler(on: str) -> Callable[[Spoil], Spoiler]:
    """Declare errors that belong to no choice. The function is called with each of a sentence's `on`."""
    return lambda errors: Spoiler(on, errors)
