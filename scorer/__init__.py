"""Scores for grammatical error correction: MaxMatch, span-based, detection, and significance.

gold = scorer.Gold("gold.m2")
score = gold.score(["He has two cats ."])
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from scorer.error_types import five_type
    from scorer.errors import InputError
    from scorer.gold import Gold
    from scorer.m2 import Block, GoldEdit, format_block, read_blocks
    from scorer.plot import plot_svg
    from scorer.ranking import format_ranking, rank
    from scorer.result import Score
    from scorer.score_text import format_score
    from scorer.significance import paired_test

__all__ = [
    "Block",
    "Gold",
    "GoldEdit",
    "InputError",
    "Score",
    "five_type",
    "format_block",
    "format_ranking",
    "format_score",
    "paired_test",
    "plot_svg",
    "rank",
    "read_blocks",
]
# Loaded on first use: every command imports this package, and few need NumPy or the lattice.
_MODULES = {
    "Block": "m2",
    "Gold": "gold",
    "GoldEdit": "m2",
    "InputError": "errors",
    "Score": "result",
    "five_type": "error_types",
    "format_block": "m2",
    "format_ranking": "ranking",
    "format_score": "score_text",
    "paired_test": "significance",
    "plot_svg": "plot",
    "rank": "ranking",
    "read_blocks": "m2",
}

if not TYPE_CHECKING:  # a type checker would take this to define every name

    def __getattr__(name: str) -> object:
        if name not in _MODULES:
            raise AttributeError(f"module 'scorer' has no attribute {name!r}")
        return getattr(import_module(f"scorer.{_MODULES[name]}"), name)

    def __dir__() -> list[str]:
        return __all__
