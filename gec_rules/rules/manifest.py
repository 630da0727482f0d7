"""A pack's manifest. Profiles with no weights read only its tables, so this needs no NumPy."""

import hashlib
import json
from functools import lru_cache
from pathlib import Path
from typing import Any

from scorer.errors import InputError

FORMAT_VERSION = 2
MANIFEST = "manifest.json"


def checked_manifest(folder: Path, part: str = "", newest: int = FORMAT_VERSION) -> dict[str, Any]:
    """The manifest, once the files with this `part` in their names are found to be as it describes them."""
    path = folder / MANIFEST
    if not path.is_file():
        raise InputError(f"is not a pack: it has no {MANIFEST}. Build one with `gec-rules train`", folder)
    try:
        manifest: dict[str, Any] = json.loads(path.read_bytes())
        is_newer, files = manifest["version"] > newest, dict(manifest["files"])
    except (ValueError, KeyError, TypeError) as error:
        raise InputError(f"damaged pack ({type(error).__name__}: {error})", path) from None
    if is_newer:
        raise InputError(
            f"this pack has format version {manifest['version']}; upgrade gec-rules to read it", path
        )
    for name, digest in files.items():
        if part in name and _digest(folder / name) != digest:
            raise InputError(
                "damaged pack: this file is missing or changed. Copy or build it again", folder / name
            )
    return manifest


def pack_signature(folder: Path) -> str:
    return (_digest(folder / MANIFEST) or "")[:10]


def _digest(path: Path) -> str | None:
    if not path.is_file():
        return None
    status = path.stat()
    return _file_digest(path, status.st_size, status.st_mtime_ns)


@lru_cache(256)
def _file_digest(path: Path, size: int, modified: int) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
