"""A task on its way to another machine, with a record of all that it must find unchanged there.

A part of a task that is loaded from disk has `files_read()` and a `signature`.
"""

import hashlib
import io
import pickle
from collections.abc import Callable, Iterable
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple
from uuid import uuid4

from gec_rules.installation.siblings import beside_us
from scorer.errors import InputError

Task = Callable[[Any], Any]


class Parcel(NamedTuple):
    """Equal parcels do the same work, so a worker may keep what it has loaded for one."""

    task: bytes
    installation: str
    digests: tuple[tuple[str, str | None], ...]  # by path
    signatures: tuple[str, ...]
    serial: str

    def opened(self, worker: str) -> Task:
        def refusal(cause: str) -> InputError:
            return InputError(f"the Dask worker at {worker} {cause}")

        if self.installation != _installation():
            raise refusal("has another copy of gec-rules; install the same one there, and start it again")
        for path, digest in self.digests:
            found = _digest(Path(path))
            if found != digest and found is None:
                raise refusal(f"has no {path}; give a full path that every worker has")
            if found != digest:
                raise refusal(f"has a different {path}; copy yours there")
        task: Task = pickle.loads(self.task)
        for ours, theirs in zip(self.signatures, _Packer(task).signatures(), strict=True):
            if ours != theirs:
                raise refusal(f"has loaded {theirs}, not {ours}")
        return task


def parcel_of(task: Task) -> Parcel:
    packer = _Packer(task)
    paths = sorted({path for part in packer.parts for path in part.files_read()})
    digests = tuple((str(path), _digest(path)) for path in paths)
    # What does not say which files it reads is loaded again for each run.
    serial = "" if packer.parts else uuid4().hex
    return Parcel(packer.packed.getvalue(), _installation(), digests, packer.signatures(), serial)


class _Packer(pickle.Pickler):
    """Pickles a task, and notes its parts that are loaded from disk."""

    def __init__(self, task: Task) -> None:
        self.packed = io.BytesIO()
        self.parts: list[Any] = []
        super().__init__(self.packed)
        self.dump(task)

    def reducer_override(self, part: Any) -> Any:
        if hasattr(type(part), "files_read"):
            self.parts.append(part)
        return NotImplemented

    def signatures(self) -> tuple[str, ...]:
        return tuple(part.signature for part in self.parts)


@cache
def _installation() -> str:
    """Our code and built-in data. It is kept, since a process goes on running the code that it has loaded."""
    wanted = {"gec_rules": "*.py", "scorer": "*.py", "lexicons": "*"}
    return "".join(_joint_digest(beside_us(name), beside_us(name).rglob(own)) for name, own in wanted.items())


def _digest(path: Path) -> str | None:
    """Of a file, or of all the files in a folder."""
    if path.is_dir():
        return _joint_digest(path, path.rglob("*"))
    if not path.is_file():
        return None
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _joint_digest(folder: Path, paths: Iterable[Path]) -> str:
    """Hidden files and Python's caches differ from one machine to the next, and are never read."""
    names = sorted(path.relative_to(folder).parts for path in paths if path.is_file())
    shown = [name for name in names if not any(part.startswith((".", "__pycache__")) for part in name)]
    return hashlib.sha256(repr([(own, _digest(folder.joinpath(*own))) for own in shown]).encode()).hexdigest()
