"""The settings of a run, and their TOML form."""

import json
import math
import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import Any

from gec_rules.rules.declaration import WEIGHED
from scorer.errors import InputError
from scorer.files.decoding import read_text
from scorer.measures.tasks import task_named

FORMAT_VERSION = 2
COVERAGES = ("five", "all")
PathName = str | Path
PATH_LISTS = ("rules", "patterns", "evidence")
KINDS: dict[str, Any] = {
    "profile": str, "min_confidence": (int, float), "beta": (int, float), "select": list, "ignore": list,
    "pack": str, "lm": str, "parser": str, "reparse": bool, "rules": list, "patterns": list, "words": dict,
    "evidence": list, "task": str, "coverage": str, "second_pass": bool,
}  # fmt: skip


@dataclass(frozen=True)
class Settings:
    """With none of `min_confidence`, `beta` and `task`, the threshold is set for a reader."""

    profile: str = "full"
    min_confidence: float | None = None
    beta: float | None = None
    select: Sequence[str] = ()
    ignore: Sequence[str] = ()
    pack: PathName | None = None
    lm: PathName | None = None
    parser: PathName | None = None
    reparse: bool = False
    rules: Sequence[PathName] = ()
    patterns: Sequence[PathName] = ()
    words: Mapping[str, PathName] = field(default_factory=dict)
    evidence: Sequence[PathName] = ()
    task: str | None = None
    coverage: str | None = None
    second_pass: bool | None = None

    def __post_init__(self) -> None:
        if self.min_confidence is not None and not 0 <= self.min_confidence <= 1:
            raise InputError(f"the least confidence must be from 0 to 1, not {self.min_confidence}")
        if self.beta is not None and not 0 < self.beta < math.inf:
            raise InputError(f"beta must be a number above 0, not {self.beta}")
        if self.task is not None:
            task_named(self.task)
        if self.coverage not in (None, *COVERAGES):
            raise InputError(f"coverage must be {' or '.join(COVERAGES)}, not {self.coverage!r}")
        if self.lm and self.profile != "lm":
            raise InputError("a language model is used only by the profile lm; add --profile lm")
        if self.evidence and self.profile != "full":
            raise InputError("a baseline is used as evidence only by the profile full")
        for name in ("select", "ignore", *PATH_LISTS):
            if isinstance(getattr(self, name), (str, Path)):
                object.__setattr__(self, name, [getattr(self, name)])

    @property
    def wants_five_types(self) -> bool:
        if self.coverage:
            return self.coverage == "five"
        return self.task is not None and task_named(self.task).types == "five"

    @property
    def wants_second_pass(self) -> bool:
        if self.second_pass is None:
            return self.profile in WEIGHED and self.task is not None and not self.wants_five_types
        return self.second_pass

    def paths(self) -> list[Path]:
        """Every file or folder that is named. A parser or a language model may be named without one."""
        lists = [path for name in PATH_LISTS for path in getattr(self, name)]
        models = [own for own in (self.pack, self.parser, self.lm) if own and Path(own).is_dir()]
        return list(map(Path, [*lists, *self.words.values(), *models]))

    def to_toml(self) -> str:
        """Paths are made absolute, so that the file works from any folder."""
        values = {item.name: getattr(self, item.name) for item in fields(self)}
        values = _with_paths({name: value for name, value in values.items() if value is not None}, Path.cwd())
        words = values.pop("words")
        lines = [f"{name} = {_toml(value)}" for name, value in {"version": FORMAT_VERSION, **values}.items()]
        return (
            "\n".join(
                [*lines, "", "[words]", *(f"{_toml(name)} = {_toml(path)}" for name, path in words.items())]
            )
            + "\n"
        )


def _toml(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)


def read_settings(path: Path) -> dict[str, Any]:
    """The settings that a TOML file names. Its paths count from its own folder."""
    try:
        values = tomllib.loads(read_text(path))
    except tomllib.TOMLDecodeError as error:
        raise InputError(f"not valid TOML: {error}", path) from None
    version = str(values.pop("version", 1))
    if version not in ("1", str(FORMAT_VERSION)):
        raise InputError(
            f"these settings have format version {version}; upgrade gec-rules to read them", path
        )
    for name, value in values.items():
        if name not in KINDS:
            raise InputError(f"unknown setting {name!r}; choose from {', '.join(KINDS)}", path)
        items = value.values() if isinstance(value, dict) else value if isinstance(value, list) else ()
        if not isinstance(value, KINDS[name]) or not all(isinstance(item, str) for item in items):
            raise InputError(
                f"{name} cannot be {value!r}; docs/settings.md lists what each setting takes", path
            )
    if version == "1" and "task" not in values:  # there were five types then
        values.setdefault("coverage", "five")
    return _with_paths(values, path.parent)


def _with_paths(values: dict[str, Any], folder: Path) -> dict[str, Any]:
    def absolute(path: PathName) -> str:
        return str((folder / path).resolve())

    paths: dict[str, Any] = {name: list(map(absolute, values[name])) for name in PATH_LISTS if name in values}
    if "words" in values:
        paths["words"] = {name: absolute(path) for name, path in values["words"].items()}
    if "pack" in values:
        paths["pack"] = absolute(values["pack"])
    for name in values.keys() & {"parser", "lm"}:
        paths[name] = absolute(values[name]) if (folder / values[name]).is_dir() else str(values[name])
    return values | paths
