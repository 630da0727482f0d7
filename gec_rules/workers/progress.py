"""A progress bar on standard error, shown only on a terminal and only once the work proves long."""

import sys
from collections.abc import Iterable, Iterator
from typing import TypeVar

Item = TypeVar("Item")


def with_progress(
    items: Iterable[Item], title: str, total: int | None = None, unit: str = "sentences"
) -> Iterator[Item]:
    if not sys.stderr.isatty():
        return iter(items)
    from tqdm import tqdm

    return iter(tqdm(items, title, total, leave=False, unit=f" {unit}", delay=1.5))
