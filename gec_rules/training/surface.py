"""What a pack learns from words alone, with no trees: counts of n-grams, and of capitals."""

import json
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from gec_rules.counts import tables
from gec_rules.counts.ngrams import EDGE_HASH, ORDER, STEPS_PER_E, NgramCounts, ngram_keys, word_hash
from gec_rules.morphology.spellings import listed
from gec_rules.training.corpus import training_trees
from gec_rules.training.counting import commonest, parts_of, save_count
from gec_rules.training.tallies import HEADER
from gec_rules.training.workshop import Workshop
from scorer.files.atomic import atomic_folder

NGRAM_SLOTS = 5_600_000
# The most n-grams of each order. A little more than the slots, since full buckets turn the rarest away.
MOST_NGRAMS = (300_000, 2_100_000, 2_300_000, 1_400_000)
SAMPLE_TOKENS, LEAST_SEEN_ALONE = 10_000_000, 4


def count_shard(job: tuple[Path, Path]) -> Path:
    """Longer n-grams with a name in them say little about grammar, and are left out."""
    shard, target = job
    if target.exists():
        return target
    hashes, is_name, common = [], [], listed("common")
    alone: Counter[str] = Counter()
    for tree in training_trees(shard):
        words = tree.words
        hashes += [EDGE_HASH] * 3 + [word_hash(word.lower().replace("’", "'")) for word in words]
        is_name += [False] * 4 + [word[0].isupper() and word != "I" for word in words[1:]]
        alone.update(
            word
            for before, word, after in zip(words, words[1:], words[2:], strict=False)
            if before.islower() and not after[0].isupper() and (word in common or word.lower() in common)
        )
    text, has_name = np.array(hashes, np.uint32), np.zeros(len(hashes), bool)
    with atomic_folder(target) as folder:
        for order in range(1, ORDER + 1):
            has_name |= np.roll(np.array(is_name, bool), order - 1)
            save_count(ngram_keys(text, order)[~has_name | (order <= 2)], folder / f"{order}.npy")
        np.save(folder / "text.npy", text)
        (folder / "alone.json").write_text(json.dumps(alone))
    return target


def token_count(counted: Sequence[Path]) -> int:
    return sum(len(np.load(folder / "text.npy", mmap_mode="r")) for folder in counted)


def text_sample(counted: Sequence[Path]) -> np.ndarray:
    """The same share of every shard's text, as hashes."""
    share = min(1.0, SAMPLE_TOKENS / token_count(counted))
    texts = (np.load(folder / "text.npy") for folder in counted)
    return np.concatenate([text[: int(share * len(text))].copy() for text in texts])


def count_ngrams(counted: Sequence[Path], shop: Workshop) -> NgramCounts:
    parts = [
        part
        for order, limit in enumerate(MOST_NGRAMS, 1)
        for part in parts_of([folder / f"{order}.npy" for folder in counted], limit)
    ]
    keys, counts = map(np.concatenate, zip(*shop.each("n-grams", commonest, parts), strict=True))
    best = np.argsort(-counts.astype(np.int64), kind="stable")
    fingerprints, kept, slots = tables.build(keys[best], NGRAM_SLOTS)
    stored = np.zeros(fingerprints.size, np.uint8)
    stored[slots] = np.rint(np.log(counts[best[kept]]) * STEPS_PER_E).clip(max=255)
    return NgramCounts(fingerprints, stored, round(float(np.log(token_count(counted))), 4))


def write_capitals(counted: Sequence[Path], folder: Path) -> None:
    seen: Counter[str] = Counter()
    capital: Counter[str] = Counter()
    for own in counted:
        for word, count in json.loads((own / "alone.json").read_text()).items():
            seen[word.lower()] += count
            capital[word.lower()] += count * word[0].isupper()
    rows = "".join(
        f"{word}\t{count}\t{share}\n"
        for word, count in sorted(seen.items())
        if count >= LEAST_SEEN_ALONE and (share := round(100 * capital[word] / count))
    )
    columns = "# word\tseen inside a sentence, beside no capital\t% with a capital\n"
    (folder / "capitals.tsv").write_bytes(f"{HEADER}{columns}{rows}".encode())
