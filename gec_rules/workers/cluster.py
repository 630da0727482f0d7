"""The same ordered map on a Dask cluster."""

import logging
import pickle
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import CancelledError
from functools import lru_cache
from threading import Lock
from typing import Any

from gec_rules.installation.extras import require
from scorer.errors import InputError

CONNECT_SECONDS, WORKER_SECONDS = 10, 60


def cluster_map(task: Callable[[Any], Any], items: Iterable[Any], address: str) -> Iterator[Any]:
    """Dask runs a lost worker's items again elsewhere. A task's files need the same paths there."""
    require("cluster", "--scheduler")
    from distributed import Client, KilledWorker

    logging.getLogger("distributed").setLevel(logging.CRITICAL)
    try:
        client = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(
            f"cannot reach a Dask scheduler at {address}: {str(error).splitlines()[0]}"
        ) from None
    packed = pickle.dumps(task)
    pending: deque[Any] = deque()
    with client:
        try:
            client.wait_for_workers(1, timeout=WORKER_SECONDS)
            in_flight = 3 * sum(client.nthreads().values())
            for item in items:
                # Items go as bytes, or Dask would search each one for references to other tasks.
                pending.append(client.submit(_run_packed, packed, pickle.dumps(item), pure=False))
                if len(pending) > in_flight:
                    yield pending.popleft().result()
            while pending:
                yield pending.popleft().result()
        except TimeoutError:
            raise InputError(f"the Dask scheduler at {address} has no worker") from None
        except (KilledWorker, CancelledError) as error:
            raise InputError(f"the Dask cluster at {address} could not finish: {error}") from None


_one_at_a_time = Lock()


@lru_cache(maxsize=1)
def _unpacked(packed: bytes) -> Callable[[Any], Any]:
    """A worker loads the pack and the parser once, not for each item."""
    task: Callable[[Any], Any] = pickle.loads(packed)
    return task


def _run_packed(task: bytes, item: bytes) -> Any:
    with _one_at_a_time:  # a spaCy pipeline is not safe to share between threads
        return _unpacked(task)(pickle.loads(item))
