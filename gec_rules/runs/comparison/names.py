"""The names of a comparison's rows."""

import os
from collections.abc import Sequence
from itertools import count

from scorer.errors import InputError
from scorer.statistics.ranking import system_names

BASELINES = ("sidorov2013", "rules", "full")
UNCHANGED = "input"


def split_name(argument: str) -> tuple[str | None, str]:
    """`NAME=PATH` or a bare path. Either may hold an equals sign, so a path that exists decides."""
    ways: list[tuple[str | None, str]] = [(None, argument)]
    ways += [(argument[:at], argument[at + 1 :]) for at, letter in enumerate(argument) if letter == "="]
    # A shell leaves the ~ of `my-system=~/out.txt` as it is.
    ways = [(name, os.path.expanduser(path)) for name, path in ways]  # noqa: PTH111
    existing = (way for way in ways if way[1] == "-" or os.path.exists(way[1]))  # noqa: PTH110
    name, path = next(existing, ways[:2][-1])
    if not path or (name is not None and not name.strip()):
        raise InputError(f"expected a path, or NAME=PATH, not {argument!r}")
    return name, path


def row_names(systems: Sequence[tuple[str | None, str]], baselines: Sequence[str]) -> list[str]:
    """Each system's own name, or else a short form of its path that no other row has."""
    taken = set(baselines)
    for name, _ in systems:
        if name in taken:
            raise InputError(f"two rows are named {name!r}" + "; one is a baseline" * (name in baselines))
        if name is not None:
            taken.add(name)
    short = iter(system_names([path for name, path in systems if name is None]))
    names = []
    for name, _ in systems:
        if name is None:
            stem = next(short)
            choices = (stem if number == 1 else f"{stem} ({number})" for number in count(1))
            name = next(choice for choice in choices if choice not in taken)
            taken.add(name)
        names.append(name)
    return names
