"""What a pack is built from, and how its manifest records that."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from gec_rules.formats.reading import read_annotated
from gec_rules.formats.source import SourceSentence


@dataclass
class Recipe:
    """`learner` adapts the confidence model, and `dev` sets its scale and thresholds.

    `counted` is text for the n-grams alone, and `base` a pack whose weights are added to.
    """

    native: Sequence[Path]
    learner: Sequence[SourceSentence] = ()
    dev: Sequence[SourceSentence] = ()
    about: dict[str, Any] = field(default_factory=dict)
    counted: Sequence[Path] = ()
    base: Path | None = None


def read_recipe(
    native: Sequence[Path],
    learner: Sequence[Path],
    dev: Sequence[Path],
    licences: Sequence[str],
    counted: Sequence[Path] = (),
    base: Path | None = None,
) -> Recipe:
    sources = {"native": native, "counted": counted, "learner": learner, "scale_and_thresholds": dev}
    about = {
        "sources": {role: [_described(path) for path in paths] for role, paths in sources.items()},
        "licences": list(licences) or ["not stated; give --licence when training"],
    }
    return Recipe(native, _annotated(learner), _annotated(dev), about, counted, base and base.resolve())


def _described(path: Path) -> str:
    """The last folder, the name and a hash: enough to know the file, with none of the user's own paths."""
    with path.open("rb") as file:
        digest = hashlib.file_digest(file, "sha256").hexdigest()
    return f"{path.absolute().parent.name}/{path.name} sha256:{digest[:12]}"


def _annotated(paths: Sequence[Path]) -> list[SourceSentence]:
    answers = [path.with_name(path.name + ".ann") for path in paths]
    return [
        source
        for path, gold in zip(paths, answers, strict=True)
        for source in read_annotated(path, gold if gold.exists() else None)
    ]
