"""Results on standard output."""

import io
import sys


def print_utf8(text: str) -> None:
    """Write UTF-8 whatever the locale: a Windows pipe or an ASCII locale cannot hold every token."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    sys.stdout.write(text)
