"""Small helpers for what commands print."""

from collections.abc import Sequence


def arrow(words: Sequence[str], start: int, end: int, replacement: str) -> str:
    return f"[{' '.join(words[start:end])} → {replacement}]"


def in_context(words: Sequence[str], start: int, end: int, replacement: str, reach: int = 6) -> str:
    return " ".join(
        [
            *words[max(0, start - reach) : start],
            arrow(words, start, end, replacement),
            *words[end : end + reach],
        ]
    )


def as_cell(text: str) -> str:
    """Text that a spreadsheet will not take for a formula."""
    return "'" + text if len(text) > 1 and text[0] in "=+-@" else text
