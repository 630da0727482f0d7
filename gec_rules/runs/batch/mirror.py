"""Which files are corrected, and where each one's output goes."""

import os
from collections.abc import Iterator, Sequence
from pathlib import Path

from gec_rules.formats.names import KEPT
from scorer.errors import InputError

SUFFIXES = {"m2": ".m2", "ann": ".conll.ann", "jsonl": ".edits.jsonl", "diff": ".diff"}
# Hidden files, and those that Word and editors keep beside an open one.
PASSED_OVER = (".", "~$")


class Mirror:
    """`files` maps each input to its place below the folder that the inputs share."""

    def __init__(self, inputs: Sequence[str], out: Path) -> None:
        if "-" in inputs:
            raise InputError("standard input has no name to mirror; correct it alone, with a file for --out")
        if out.exists() and not out.is_dir():
            raise InputError("is a file; name a folder for --out", out)
        self.out = out
        paths = [Path(path) for path in inputs]
        base = os.path.commonpath([_absolute(path if path.is_dir() else path.parent) for path in paths])
        found = {_absolute(file): file for path in paths for file in self._files_in(path)}
        self.files = {file: whole.relative_to(base) for whole, file in found.items()}
        if not self.files:
            raise InputError("has no files to correct", inputs[0])
        self._is_in_place = len(paths) == 1 and paths[0].resolve() == out.resolve()
        self._inputs = {file.resolve() for file in self.files}
        self._written: dict[Path, Path] = {}

    def _files_in(self, path: Path) -> Iterator[Path]:
        if not path.is_dir():
            yield path
            return
        for folder, folders, names in os.walk(path, onerror=_raise):
            here = Path(folder)
            folders[:] = sorted(
                own for own in folders if own[0] != "." and (here / own).resolve() != self.out.resolve()
            )
            files = (here / own for own in sorted(names) if not own.startswith(PASSED_OVER))
            yield from (file for file in files if file.is_file() or not file.exists())  # a pipe would block

    def claim(self, file: Path, format: str, to: str) -> Path:
        """The output's path. Another kind of file than the input gets a further ending."""
        suffix = SUFFIXES.get(to, "" if format in (*KEPT, "tokens") else ".txt")
        target = self.out / self.files[file].with_name(file.name.removesuffix(".gz") + suffix)
        real = target.resolve()
        if real in self._inputs and not (self._is_in_place and real == file.resolve()):
            raise InputError(f"its output would overwrite the input {target}; name another --out", file)
        if (other := self._written.setdefault(real, file)) != file:
            raise InputError(f"its output would overwrite that of {other}", file)
        return target


def _absolute(path: Path) -> Path:
    """A link keeps its own name."""
    return Path(os.path.normpath(path.absolute()))


def _raise(error: OSError) -> None:
    raise error
