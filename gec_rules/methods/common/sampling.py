"""A seeded sample from a stream, taken while something else reads it."""

from collections.abc import Iterable, Iterator
from random import Random
from typing import TypeVar

Item = TypeVar("Item")


def set_aside(items: Iterable[Item], sample: list[Item], size: int, seed: int) -> Iterator[Item]:
    """Fill `sample` with `size` items chosen evenly, and pass on all the others."""
    random = Random(seed)
    for number, item in enumerate(items):
        if number < size:
            sample.append(item)
            continue
        place = int(random.random() * (number + 1))
        if place < size:
            sample[place], item = item, sample[place]
        yield item
