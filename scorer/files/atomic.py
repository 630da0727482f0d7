"""Outputs that appear whole or not at all."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from scorer.errors import InputError


def _beside(target: Path, purpose: str) -> Path:
    return target.with_name(f".{target.name}.{os.getpid()}.{purpose}")


@contextmanager
def atomic_path(target: str | os.PathLike[str]) -> Iterator[Path]:
    """A scratch path to write to; it takes the target's place if the block succeeds."""
    target = Path(target)
    if target.is_dir():
        raise InputError("is a folder; name a file to write", target)
    if target.exists() and not target.is_file():  # a pipe or a device must not be replaced
        yield target
        return
    target = target.resolve()
    target.parent.mkdir(parents=True, exist_ok=True)
    scratch = _beside(target, "partial")
    try:
        yield scratch
        if target.exists():
            shutil.copymode(target, scratch)
        scratch.replace(target)
    finally:
        scratch.unlink(missing_ok=True)


def write_text(target: str | os.PathLike[str], text: str) -> None:
    with atomic_path(target) as scratch:
        scratch.write_bytes(text.encode())


@contextmanager
def atomic_folder(target: str | os.PathLike[str], owned: tuple[str, ...] = ()) -> Iterator[Path]:
    """A scratch folder whose entries move into the target if the block succeeds.

    Other files in the target stay, but for those named in `owned`: an earlier output's leftovers.
    """
    target = Path(target).resolve()
    if target.exists() and not target.is_dir():
        raise InputError("is a file; name a folder to write", target)
    target.parent.mkdir(parents=True, exist_ok=True)
    existed = target.exists()
    scratch = _beside(target / "new" if existed else target, "partial")
    scratch.mkdir()
    try:
        yield scratch
        if not existed:
            scratch.rename(target)
            return
        _swap_entries(scratch, target, owned)
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def _swap_entries(scratch: Path, target: Path, owned: tuple[str, ...]) -> None:
    """The old entries all leave first, so that even a kill never leaves a mix of old and new."""
    written = sorted(entry.name for entry in scratch.iterdir())
    old = [name for name in {*owned, *written} if (target / name).exists()]
    moves = [(target / name, scratch / f".old-{name}") for name in old]
    moves += [(scratch / name, target / name) for name in written]
    started = []
    try:
        for source, destination in moves:
            started.append((source, destination))
            source.rename(destination)
    except BaseException:
        for source, destination in reversed(started):
            if not source.exists():
                destination.rename(source)
        raise
