"""The shared tasks and benchmarks: which errors each counts, and how it measures."""

from typing import NamedTuple

from scorer.errors import InputError


class Task(NamedTuple):
    """`types` is None where all count. `names` says whose names for error types its files use."""

    measure: str
    beta: float
    types: str | None
    names: str


TASKS = {
    "conll2013": Task("maxmatch", 1.0, "five", "conll"),
    "conll2014": Task("maxmatch", 0.5, None, "conll"),
    "bea2019": Task("errant", 0.5, None, "errant"),
    "jfleg": Task("gleu", 0.5, None, "errant"),
}


def task_named(name: str) -> Task:
    if name not in TASKS:
        raise InputError(f"unknown task {name!r}; choose from {', '.join(TASKS)}")
    return TASKS[name]
