"""Everything that can change a score, other than the two files."""

from typing import NamedTuple

from scorer.errors import InputError
from scorer.version import VERSION

MAX_BETA = 1000
MEASURES = {
    "maxmatch": "MaxMatch correction",
    "errant": "ERRANT correction",
    "gleu": "GLEU",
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
    without: tuple[str, ...] | None = None
    size: str | None = None

    @property
    def aligns(self) -> bool:
        """Whether MaxMatch finds the edits. GLEU needs none, but its tables by type and rule do."""
        return self.measure in ("maxmatch", "gleu")

    @property
    def selects(self) -> bool:
        return bool(self.types or self.without or self.size)

    def check(self) -> None:
        if self.measure not in MEASURES:
            raise InputError(f"unknown measure {self.measure!r}; choose from {', '.join(MEASURES)}")
        if not 0 <= self.beta <= MAX_BETA:
            raise InputError(f"beta must be from 0 to {MAX_BETA}, not {self.beta:g}")
        if self.max_unchanged_words < 0:
            raise InputError(f"the most unchanged words must be 0 or more, not {self.max_unchanged_words}")
        if self.size not in (None, "single", "multi"):
            raise InputError(f"unknown size {self.size!r}; choose from single, multi")
        if self.optional and self.measure == "gleu":
            raise InputError("GLEU compares whole sentences, so it cannot excuse optional edits")
        if self.ignore_whitespace_casing and self.measure != "maxmatch":
            raise InputError(f"only the maxmatch measure can ignore white space and case, not {self.measure}")

    def signature(self, gold_hash: str, tools: dict[str, str] | None = None) -> str:
        parts = {
            "version": VERSION,
            "measure": self.measure,
            "beta": f"{self.beta:.12g}",
            "unchanged": self.max_unchanged_words,
            "case": "ignored" if self.ignore_whitespace_casing else "counted",
            "optional": "neutral" if self.optional else "required",
            "types": ",".join(self.types or ["all"]),
            "without": ",".join(self.without or ()),
            "size": self.size or "",
            **(tools or {}),
            "gold": gold_hash,
        }
        return "|".join(f"{key}:{value}" for key, value in parts.items() if value != "")
