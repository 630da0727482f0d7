"""An ordered, bounded map: in this process, in local workers or on a cluster."""

from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")
# A number of local processes, or the address of a Dask scheduler.
Workers = int | str


def batched(items: Iterable[Item], size: int) -> Iterator[list[Item]]:
    iterator = iter(items)
    while batch := list(islice(iterator, size)):
        yield batch


def ordered_map(task: Callable[[Item], Result], items: Iterable[Item], jobs: Workers = 1) -> Iterator[Result]:
    """`map`, with the task sent to each worker once and only a few items in flight."""
    if isinstance(jobs, str):
        from gec_rules.workers.cluster import cluster_map

        return cluster_map(task, items, jobs)
    if jobs > 1:
        from gec_rules.workers.processes import process_map

        return process_map(task, items, jobs)
    return map(task, items)
