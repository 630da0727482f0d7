"""Colour for what is printed, where standard output is a terminal that wants it."""

from collections.abc import Callable

from scorer.tables.layout import printable

# From a text and one of Rich's styles. Control codes in the text are spelled out.
Paint = Callable[[str, str], str]


def plain(text: str, style: str) -> str:
    return printable(text)


def terminal_paint() -> Paint:
    """`NO_COLOR` and `FORCE_COLOR` are respected."""
    from rich.console import Console
    from rich.style import Style

    console = Console()
    if console.color_system is None or console.no_color or console.legacy_windows:
        return plain
    return lambda text, style: Style.parse(style).render(printable(text))
