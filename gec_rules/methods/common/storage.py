"""A method's model on disk. It is a pack: a folder with a manifest that holds each file's hash."""

import hashlib
import json
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np

from gec_rules.rules.manifest import MANIFEST, checked_manifest
from scorer.errors import InputError
from scorer.files.atomic import atomic_folder

ARRAYS = "arrays.npz"

FORMAT_VERSION = 1


def check_target(folder: Path, method: str) -> None:
    """Refuse, before any training, a place where saving would fail or destroy something else."""
    if folder.exists() and not folder.is_dir():
        raise InputError("is a file; name a folder for --out", folder)
    if folder.is_dir() and any(folder.iterdir()):
        try:
            found = json.loads((folder / MANIFEST).read_bytes())["method"]
        except (OSError, ValueError, KeyError, TypeError):
            found = None
        if found != method:
            raise InputError(f"is neither empty nor a model for {method}; name another folder", folder)


def save_model(
    folder: Path,
    method: str,
    facts: Mapping[str, Any],
    arrays: Mapping[str, Any],
    tables: Mapping[str, str],
) -> None:
    check_target(folder, method)
    with atomic_folder(folder) as scratch:
        if arrays:
            np.savez_compressed(scratch / ARRAYS, **arrays)
        for name, text in tables.items():
            (scratch / name).write_bytes(text.encode())
        files = {own.name: hashlib.sha256(own.read_bytes()).hexdigest() for own in sorted(scratch.iterdir())}
        manifest = {"version": FORMAT_VERSION, "method": method, **facts, "files": files}
        (scratch / MANIFEST).write_bytes(json.dumps(manifest, indent=1).encode() + b"\n")


@contextmanager
def opened_model(folder: Path, method: str) -> Iterator[tuple[dict[str, Any], dict[str, np.ndarray]]]:
    """The manifest and the arrays. Whatever the block finds missing in them is reported as damage."""
    if not (folder / MANIFEST).is_file():
        raise InputError(f"is not a model's folder; build one with `gec-rules train {method}`", folder)
    manifest = checked_manifest(folder, newest=FORMAT_VERSION)
    if manifest.get("method") != method:
        raise InputError(f"is a model for {manifest.get('method', 'the rules')}, not for {method}", folder)
    try:
        arrays = {}
        if ARRAYS in manifest["files"]:
            with np.load(folder / ARRAYS, allow_pickle=False) as stored:
                arrays = dict(stored)
        yield manifest, arrays
    except InputError:
        raise
    except (KeyError, TypeError, ValueError, IndexError) as error:
        raise InputError(f"damaged model ({type(error).__name__}: {error})", folder / MANIFEST) from None
