"""The same ordered map on a Dask cluster."""

import logging
import pickle
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import CancelledError
from functools import lru_cache
from threading import Lock
from typing import Any

from gec_rules.installation.extras import require
from gec_rules.workers.parcel import Parcel, Task, parcel_of
from scorer.errors import InputError

CONNECT_SECONDS, WORKER_SECONDS = 10, 60
# Dask gives each its own level. They would print tracebacks of failures that we report in a line.
DASK_LOGGERS = ("distributed", "distributed.client", "tornado.application")


def cluster_map(task: Task, items: Iterable[Any], address: str) -> Iterator[Any]:
    """Dask runs a lost worker's items again elsewhere. A task's files need the same paths there."""
    require("cluster", "--scheduler")
    from distributed import KilledWorker
    from distributed.comm import CommClosedError

    parcel = pickle.dumps(parcel_of(task))
    pending: deque[Any] = deque()
    with _client(address) as client:
        try:
            try:
                client.wait_for_workers(1, timeout=WORKER_SECONDS)
            except TimeoutError:
                raise InputError(f"the Dask scheduler at {address} has no worker") from None
            in_flight = 3 * sum(client.nthreads().values())
            for item in items:
                # All goes as bytes, or Dask would search it for references to other tasks.
                pending.append(client.submit(_run_packed, parcel, pickle.dumps(item), pure=False))
                if len(pending) > in_flight:
                    yield pending.popleft().result()
            while pending:
                yield pending.popleft().result()
        except InputError:
            raise
        except Exception as error:  # what a lost scheduler raises depends on the call that meets it
            if client.status != "running" or isinstance(error, CommClosedError):
                raise InputError(f"lost the Dask scheduler at {address}") from None
            if isinstance(error, KilledWorker | CancelledError):
                cause = " ".join(str(error).split())
                raise InputError(f"the Dask cluster at {address} could not finish: {cause}") from None
            raise


def _client(address: str) -> Any:
    from distributed import Client

    for name in DASK_LOGGERS:
        logging.getLogger(name).setLevel(logging.CRITICAL)
    try:
        return Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        cause = (str(error) or type(error).__name__).splitlines()[0]
        raise InputError(f"cannot reach a Dask scheduler at {address}: {cause}") from None


_one_at_a_time = Lock()


@lru_cache(maxsize=1)
def _opened(parcel: Parcel) -> Task:
    """A worker loads the pack and the parser once, and again only when a setting or a file has changed."""
    from distributed import get_worker

    return parcel.opened(get_worker().address)


def _run_packed(parcel: bytes, item: bytes) -> Any:
    with _one_at_a_time:  # a spaCy pipeline is not safe to share between threads
        return _opened(pickle.loads(parcel))(pickle.loads(item))
