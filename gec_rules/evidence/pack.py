"""A pack on disk: a manifest, readable tables, and NumPy arrays that are memory-mapped. No pickles."""

import hashlib
import json
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from gec_rules.counts.ngrams import NgramCounts, load_counts
from gec_rules.evidence import format_one
from gec_rules.evidence.calibration import Blend, Calibration
from gec_rules.evidence.forest import Forest
from gec_rules.evidence.terms import Record
from gec_rules.evidence.weights import Tier, Weights
from gec_rules.rules.manifest import FORMAT_VERSION, MANIFEST, checked_manifest
from scorer.errors import InputError

CLUSTERS = "word-classes.tsv"


@dataclass
class Pack:
    """`about` is what the manifest says of the pack's making: sources, licences, parser and seed."""

    clusters: dict[str, str]
    weights: dict[str, Weights]
    counts: NgramCounts
    forests: dict[str, Forest]
    calibration: Calibration
    about: dict[str, Any]
    blends: dict[str, Blend] = field(default_factory=dict)
    version: int = FORMAT_VERSION
    records: dict[str, Record] = field(default_factory=dict)


def load_pack(folder: Path) -> Pack:
    manifest = checked_manifest(folder)

    def arrays(prefix: str, *names: str) -> list[np.ndarray]:
        return [
            np.asarray(np.load(folder / f"{prefix}.{name}.npy", mmap_mode="r", allow_pickle=False))
            for name in names
        ]

    try:
        signals = manifest["forests"]
        if manifest["version"] == 1:
            signals = dict.fromkeys(signals, format_one.COLUMNS)
        weights = {
            name: Weights(
                shape["classes"],
                tuple(
                    Tier(*arrays(f"{name}.{tier}", "fingerprints", "weights", "classes"))
                    for tier in range(shape["tiers"])
                ),
            )
            for name, shape in manifest["weights"].items()
        }
        forests = {
            name: Forest(tuple(own), *arrays(f"{name}.forest", "columns", "thresholds", "leaves"))
            for name, own in signals.items()
        }
        ngrams = load_counts(folder, manifest["log_words"])
        calibration = Calibration(**manifest["calibration"])
        blends = {
            name: Blend(**own | {"calibration": Calibration(**own["calibration"])})
            for name, own in manifest.get("language_models", {}).items()
        }
        return Pack(
            read_clusters(folder),
            weights,
            ngrams,
            forests,
            calibration,
            manifest["about"],
            blends,
            manifest["version"],
            {name: Record(**own) for name, own in manifest.get("rules", {}).items()},
        )
    except InputError:
        raise
    except (KeyError, TypeError, ValueError, AttributeError) as error:
        raise InputError(f"damaged pack ({type(error).__name__}: {error})", folder / MANIFEST) from None


def read_clusters(folder: Path) -> dict[str, str]:
    lines = (folder / CLUSTERS).read_text(encoding="utf-8").split("\n")
    rows = (line.split("\t") for line in lines if line.startswith("~"))
    return {word: name for name, members in rows for word in members.split(" ")}


def save_pack(pack: Pack, folder: Path) -> None:
    """Add the arrays and the manifest to a folder that has the pack's tables already."""
    parts: dict[str, Any] = {f"{name}.forest": forest for name, forest in pack.forests.items()} | {
        "ngrams": pack.counts
    }
    parts |= {
        f"{name}.{number}": tier
        for name, own in pack.weights.items()
        for number, tier in enumerate(own.tiers)
    }
    for prefix, part in parts.items():
        for name, array in vars(part).items():
            if isinstance(array, np.ndarray):
                np.save(folder / f"{prefix}.{name}.npy", array, allow_pickle=False)
    files = sorted(path for path in folder.iterdir() if path.name != MANIFEST)
    manifest = {
        "version": pack.version,
        "about": pack.about,
        "calibration": asdict(pack.calibration),
        "weights": {
            name: {"classes": own.class_count, "tiers": len(own.tiers)} for name, own in pack.weights.items()
        },
        "language_models": {name: asdict(blend) for name, blend in pack.blends.items()},
        "forests": {name: forest.signals for name, forest in pack.forests.items()},
        "rules": {name: own._asdict() for name, own in pack.records.items()},
        "log_words": pack.counts.log_total,
        "files": {path.name: hashlib.sha256(path.read_bytes()).hexdigest() for path in files},
    }
    (folder / MANIFEST).write_bytes(json.dumps(manifest, indent=1).encode() + b"\n")
