"""Everything that can change a score, other than the two files."""

from typing import NamedTuple

from scorer.errors import InputError
from scorer.version import VERSION

MAX_BETA = 1000
MEASURES = {
    "maxmatch": "MaxMatch correction",
    "span": "Span-based correction",
    "span-typed": "Span-based correction with error types",
    "span-detection": "Detection by span",
    "token-detection": "Detection by token",
    "sentence-detection": "Detection by sentence",
}


class Options(NamedTuple):
    measure: str = "maxmatch"
    beta: float = 0.5
    types: tuple[str, ...] | None = None
    max_unchanged_words: int = 2
    ignore_whitespace_casing: bool = False
    optional: bool = False

    def check(self) -> None:
        if self.measure not in MEASURES:
            raise InputError(f"unknown measure {self.measure!r}; choose from {', '.join(MEASURES)}")
        if not 0 <= self.beta <= MAX_BETA:
            raise InputError(f"beta must be from 0 to {MAX_BETA}, not {self.beta:g}")
        if self.max_unchanged_words < 0:
            raise InputError(f"the most unchanged words must be 0 or more, not {self.max_unchanged_words}")
        if self.ignore_whitespace_casing and self.measure != "maxmatch":
            raise InputError(f"only the maxmatch measure can ignore white space and case, not {self.measure}")

    def signature(self, gold_hash: str) -> str:
        parts = {
            "version": VERSION,
            "measure": self.measure,
            "beta": f"{self.beta:.12g}",
            "unchanged": self.max_unchanged_words,
            "case": "ignored" if self.ignore_whitespace_casing else "counted",
            "optional": "neutral" if self.optional else "required",
            "types": ",".join(self.types or ["all"]),
            "gold": gold_hash,
        }
        return "|".join(f"{key}:{value}" for key, value in parts.items())
