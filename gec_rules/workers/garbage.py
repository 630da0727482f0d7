"""Sparing our own processes the garbage collector."""

import atexit
import gc


def collect_garbage_seldom() -> None:
    """For our own processes: by default, a batch's many linked tokens are scanned again and again."""
    gc.set_threshold(400_000, 2, 3)
    atexit.register(gc.freeze)  # or once more on the way out
