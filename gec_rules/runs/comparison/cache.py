"""Results kept between commands. A cache that is damaged or cannot be written costs time and nothing else."""

import hashlib
import json
from collections.abc import Callable
from contextlib import suppress

from gec_rules.installation.folders import default_cache
from scorer.errors import InputError
from scorer.files.atomic import atomic_path

DIGEST_BYTES = 32


def cached(key: object, make: Callable[[], bytes]) -> bytes:
    """`key` is all that the result depends on, as data for JSON."""
    path = default_cache() / "errant" / hashlib.sha256(json.dumps(key).encode()).hexdigest()[:32]
    with suppress(OSError):
        stored = path.read_bytes()
        if stored[:DIGEST_BYTES] == hashlib.sha256(stored[DIGEST_BYTES:]).digest():
            return stored[DIGEST_BYTES:]
    result = make()
    with suppress(OSError, InputError), atomic_path(path) as scratch:
        scratch.write_bytes(hashlib.sha256(result).digest() + result)
    return result
