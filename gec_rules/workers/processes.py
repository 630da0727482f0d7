"""The ordered map in local worker processes."""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from typing import Any, TypeVar

from gec_rules.workers.garbage import collect_garbage_seldom
from scorer.errors import InputError

Item = TypeVar("Item")
Result = TypeVar("Result")
_worker_task: Callable[[Any], Any]


def process_map(task: Callable[[Item], Result], items: Iterable[Item], jobs: int) -> Iterator[Result]:
    others, is_done = set(multiprocessing.active_children()), False
    pool = ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), _start_worker, (task,))
    pending: deque[Future[Result]] = deque()
    try:
        for item in items:
            pending.append(pool.submit(_run_task, item))
            if len(pending) > 3 * jobs:
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
        is_done = True
    except BrokenExecutor:
        raise InputError("a worker process was killed; if memory ran out, try fewer --jobs") from None
    finally:
        # After a failure, work in hand may take minutes, and nobody is left to want it.
        for worker in set() if is_done else set(multiprocessing.active_children()) - others:
            worker.terminate()
        pool.shutdown(wait=True, cancel_futures=True)


def _start_worker(task: Callable[[Any], Any]) -> None:
    global _worker_task
    _worker_task = task
    collect_garbage_seldom()
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent reports Ctrl-C, once
    threading.Thread(target=_exit_with_parent, daemon=True).start()


def _exit_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _run_task(item: Any) -> Any:
    return _worker_task(item)
