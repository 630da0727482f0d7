"""Building a pack. Each stage leaves its result in the cache, so a stopped build goes on from there."""

import hashlib
import shutil
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from tqdm import tqdm

from gec_rules.engine.parsing import trees_of
from gec_rules.evidence.calibration import Calibration
from gec_rules.evidence.judge import LOWEST_DOUBTFUL_MARGIN, Judge
from gec_rules.evidence.pack import Pack, load_pack, read_clusters, save_pack
from gec_rules.formats.source import SourceSentence
from gec_rules.rules.catalogue import built_in_choices
from gec_rules.rules.lexicon import DEFAULT_PACK, Lexicon
from gec_rules.rules.manifest import MANIFEST, checked_manifest
from gec_rules.syntax.parser import Parser
from gec_rules.syntax.sentence import Sentence
from gec_rules.training.candidates import Candidates, candidates_of, joined_candidates
from gec_rules.training.corpus import held_out_trees, parse_corpus, read_shard, write_shard
from gec_rules.training.examples import ExampleWriter, load_examples
from gec_rules.training.forests import fit_forests
from gec_rules.training.pseudo_errors import pseudo_corpus
from gec_rules.training.recipe import Recipe
from gec_rules.training.softmax import fit_weights
from gec_rules.training.surface import count_ngrams, load_text, write_word_classes
from gec_rules.training.tallies import sum_tallies, tally_shard, write_tables
from gec_rules.training.tuning import tune
from gec_rules.workers.ordered import Workers, batched, ordered_map
from scorer.errors import InputError
from scorer.files.atomic import atomic_folder, atomic_path
from scorer.version import VERSION

LEAST_WORDS = 5000


@dataclass
class Workshop:
    """What every stage needs."""

    parser: Parser
    cache: Path
    seed: int = 0
    jobs: Workers = 1

    def each(self, title: str, task: Callable[[Any], Any], items: Sequence[Any]) -> list[Any]:
        return list(tqdm(ordered_map(task, items, self.jobs), title, len(items), disable=None))


def _key(*parts: object) -> str:
    return hashlib.sha256(
        repr((VERSION, [rule.name for rule in built_in_choices()], *parts)).encode()
    ).hexdigest()[:16]


def parsed(sources: Iterable[SourceSentence], parser: Parser, cache: Path) -> list[SourceSentence]:
    """The sentences that have a tree, their own or the parser's. Parses are cached."""
    found = []
    for batch in batched((source for source in sources if source.words), 2048):
        shard = (
            cache / "parses" / f"{_key(parser.signature, [(own.words, own.tree) for own in batch])}.jsonl.gz"
        )
        batch = [source for source in batch if len(source.words) <= 200]
        if not shard.exists():
            write_shard(shard, filter(None, trees_of(batch, parser)))
        found += [replace(source, tree=tree) for source, tree in zip(batch, read_shard(shard), strict=True)]
    return found


def native_evidence(files: Sequence[Path], shop: Workshop) -> tuple[Path, list[Path]]:
    """A pack with tables and weights but no confidence model yet, and the shards that it came from."""
    shards = parse_corpus(files, shop.parser, shop.cache, shop.jobs)
    work = shop.cache / "builds" / _key([shard.name for shard in shards], shop.seed)
    evidence = work / "evidence"
    if evidence.exists():
        return evidence, shards
    tallies = shop.each(
        "counting", tally_shard, [(own, shop.cache / "tallies" / f"{_key(own.name)}.npz") for own in shards]
    )
    text = load_text(tallies, "hashes") if tallies else np.empty(0)
    if len(text) < LEAST_WORDS:
        raise InputError(
            f"a pack needs at least {LEAST_WORDS:,} words of native text, and works with millions"
        )
    if not (work / "tables").exists():
        with atomic_folder(work / "tables") as folder:
            uses = sum_tallies(tallies)
            write_tables(uses, folder)
            write_word_classes(uses["word"], text, folder, shop.seed)
    counts = count_ngrams(text, load_text(tallies, "is_name"))
    del text
    jobs = [(shard, work / "examples" / f"{number}.npz") for number, shard in enumerate(shards)]
    examples = shop.each("features", ExampleWriter(work / "tables"), jobs)
    weights = {
        rule.name: fit_weights(load_examples(examples, rule.name), len(rule.classes), model.room, shop.seed)
        for rule, model in tqdm(built_in_choices().items(), "weights", disable=None)
    }
    with atomic_folder(evidence) as folder:
        copy_tables(work / "tables", folder)
        save_pack(Pack(read_clusters(folder), weights, counts, {}, Calibration(), {}), folder)
    return evidence, shards


@dataclass
class CandidateFinder:
    """Turns annotated sentences, or the held-out part of a shard, into the forests' examples."""

    evidence: Path
    shop: Workshop

    @cached_property
    def judge(self) -> Judge:
        return Judge(load_pack(self.evidence), Lexicon(self.evidence), LOWEST_DOUBTFUL_MARGIN)

    def __call__(self, job: Path | list[SourceSentence]) -> Candidates:
        if isinstance(job, list):
            return candidates_of(parsed(job, self.shop.parser, self.shop.cache), self.judge)
        target = self.evidence.parent / "pseudo" / f"{job.name}.npz"
        if not target.exists():
            sources = pseudo_corpus(
                map(Sentence, held_out_trees(job)), self.judge.lexicon, f"{self.shop.seed} {job.name}"
            )
            with atomic_path(target) as scratch, scratch.open("wb") as file:
                np.savez(file, *self(sources))
        with np.load(target) as arrays:
            return Candidates(*arrays.values())


def check_destination(out: Path) -> None:
    if out.is_dir() and any(out.iterdir()) and not (out / MANIFEST).exists():
        raise InputError("is neither empty nor a pack; name another folder for --out", out)


def build_pack(recipe: Recipe, out: Path, shop: Workshop) -> None:
    check_destination(out)
    evidence, shards = native_evidence(recipe.native, shop)
    finder = CandidateFinder(evidence, shop)
    pseudo = joined_candidates(shop.each("pseudo-errors", finder, shards))
    real = (
        joined_candidates(shop.each("learner text", finder, list(batched(recipe.learner, 2048))))
        if recipe.learner
        else None
    )
    pack = finder.judge.pack
    pack.forests = fit_forests(pseudo, real, shop.seed)
    if recipe.dev:
        pack.calibration = tune(
            parsed(recipe.dev, shop.parser, shop.cache), Judge(pack, finder.judge.lexicon)
        )
    elif not recipe.learner:  # pseudo-errors alone overrate themselves on learners' text
        pack.calibration = Calibration(**checked_manifest(DEFAULT_PACK, MANIFEST)["calibration"])
    pack.about = recipe.about | {
        "parser": shop.parser.signature,
        "seed": shop.seed,
        "built_by": f"gec-rules {VERSION}",
    }
    with atomic_folder(out, tuple(path.name for path in out.glob("*.npy"))) as folder:
        copy_tables(evidence, folder)
        save_pack(pack, folder)


def copy_tables(source: Path, target: Path) -> None:
    for table in source.glob("*.tsv"):
        shutil.copyfile(table, target / table.name)
