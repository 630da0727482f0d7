"""The part of a pack that comes from edited text alone: tables, counts and weights."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from gec_rules.evidence.calibration import Calibration
from gec_rules.evidence.pack import Pack, load_pack, read_clusters, save_pack
from gec_rules.evidence.weights import Tier, Weights
from gec_rules.rules.catalogue import built_in_choices
from gec_rules.rules.choices import Room
from gec_rules.rules.manifest import pack_signature
from gec_rules.training.examples import ExampleWriter, choice_key
from gec_rules.training.softmax import fit_tiers
from gec_rules.training.surface import count_ngrams, count_shard, text_sample, token_count, write_capitals
from gec_rules.training.tallies import sum_tallies, tally_shard, write_tables
from gec_rules.training.workshop import Workshop, cache_key, copy_tables
from scorer.errors import InputError
from scorer.files.atomic import atomic_folder, atomic_path

LEAST_WORDS = 5000


class Fitting(NamedTuple):
    examples: list[Path]
    class_count: int
    room: Room
    seed: int
    target: Path


def native_evidence(
    shards: Sequence[Path], unparsed: Sequence[Path], base: Path | None, shop: Workshop
) -> Path:
    """A pack with no confidence model yet. With a `base`, its tables stay and its weights are added to."""
    work = (
        shop.cache
        / "builds"
        / cache_key([own.name for own in shards], base and pack_signature(base), shop.seed)
    )
    keys = [choice_key(rule) for rule in built_in_choices()]
    evidence = work / f"evidence-{cache_key(keys, [own.name for own in unparsed])}"
    if evidence.exists():
        return evidence
    jobs = [(own, shop.cache / "counts" / cache_key(own.name)) for own in (*shards, *unparsed)]
    counted = shop.each("counting", count_shard, jobs)
    if token_count(counted[: len(shards)]) < LEAST_WORDS:
        raise InputError(
            f"a pack needs at least {LEAST_WORDS:,} words of native text, and works with millions"
        )
    if not (work / "tables").exists():
        with atomic_folder(work / "tables") as folder:
            copy_tables(base, folder) if base else _make_tables(shards, counted, folder, shop)
    weights = _weights(shards, work, base, shop)
    with atomic_folder(evidence) as folder:
        copy_tables(work / "tables", folder)
        write_capitals(counted, folder)
        save_pack(
            Pack(read_clusters(folder), weights, count_ngrams(counted, shop), {}, Calibration(), {}), folder
        )
    return evidence


def _make_tables(shards: Sequence[Path], counted: Sequence[Path], folder: Path, shop: Workshop) -> None:
    from gec_rules.training.word_classes import write_word_classes

    jobs = [(own, shop.cache / "tallies" / f"{cache_key(own.name)}.json") for own in shards]
    uses = sum_tallies(shop.each("tallying", tally_shard, jobs))
    write_tables(uses, folder)
    write_word_classes(uses["word"], text_sample(counted), folder, shop.seed)


def _weights(shards: Sequence[Path], work: Path, base: Path | None, shop: Workshop) -> dict[str, Weights]:
    writer, known = ExampleWriter(work, base), load_pack(base).weights if base else {}
    shop.each("features", writer, shards)
    jobs = [
        Fitting(
            [writer.folder(rule, shard) for shard in shards],
            len(rule.classes),
            _room_beside_base(model.room) if rule.name in known else model.room,
            shop.seed,
            work / "weights" / f"{choice_key(rule)}.npz",
        )
        for rule, model in built_in_choices().items()
    ]
    return {
        rule.name: Weights(
            len(rule.classes), (*(known[rule.name].tiers if rule.name in known else ()), *tiers)
        )
        for rule, tiers in zip(built_in_choices(), shop.each("weights", _fit, jobs), strict=True)
    }


def _room_beside_base(room: Room) -> Room:
    """One small tier, since each one costs a look-up for every feature."""
    return Room(0, room.sparse // 4, room.sparse_classes + 1) if room.sparse else Room(room.dense // 4)


def _fit(job: Fitting) -> list[Tier]:
    if not job.target.exists():
        tiers = fit_tiers(job.examples, job.class_count, job.room, job.seed)
        with atomic_path(job.target) as scratch, scratch.open("wb") as file:
            np.savez(file, *(array for tier in tiers for array in vars(tier).values()))
    with np.load(job.target) as stored:
        arrays = list(stored.values())
    return [Tier(*arrays[at : at + 3]) for at in range(0, len(arrays), 3)]
