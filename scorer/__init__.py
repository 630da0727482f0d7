"""Scores for grammatical error correction: MaxMatch, span-based, detection, and significance.

gold = scorer.Gold("gold.m2")
score = gold.score(["He has two cats ."])
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from scorer.errors import InputError
    from scorer.files.error_types import five_type
    from scorer.files.m2 import Block, GoldEdit, format_block, read_blocks
    from scorer.interface.gold import Gold
    from scorer.statistics.ranking import rank
    from scorer.statistics.result import Score
    from scorer.statistics.significance import paired_test
    from scorer.tables.plot import plot_svg
    from scorer.tables.ranking_text import format_ranking
    from scorer.tables.score_text import format_score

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
    "Block": "files.m2",
    "Gold": "interface.gold",
    "GoldEdit": "files.m2",
    "InputError": "errors",
    "Score": "statistics.result",
    "five_type": "files.error_types",
    "format_block": "files.m2",
    "format_ranking": "tables.ranking_text",
    "format_score": "tables.score_text",
    "paired_test": "statistics.significance",
    "plot_svg": "tables.plot",
    "rank": "statistics.ranking",
    "read_blocks": "files.m2",
}

if not TYPE_CHECKING:  # a type checker would take this to define every name

    def __getattr__(name: str) -> object:
        if name not in _MODULES:
            raise AttributeError(f"module 'scorer' has no attribute {name!r}")
        return getattr(import_module(f"scorer.{_MODULES[name]}"), name)

    def __dir__() -> list[str]:
        return __all__
