"""What a pack learns from the order of words alone: word classes, and counts of n-grams."""

from pathlib import Path

import numpy as np
from sklearn.cluster import KMeans
from threadpoolctl import threadpool_limits

from gec_rules.counts import tables
from gec_rules.counts.ngrams import ORDER, STEPS_PER_E, NgramCounts, ngram_keys, word_hash
from gec_rules.evidence.pack import CLUSTERS
from gec_rules.training.tallies import HEADER, Tally
from gec_rules.training.vectors import vectors_of_ranks

CLASS_COUNT, CLASSED_WORDS, VECTOR_WIDTH = 500, 45_000, 64
NGRAM_SLOTS = 1_700_000


def load_text(tallies: list[Path], column: str) -> np.ndarray:
    def part(path: Path) -> np.ndarray:
        with np.load(path) as arrays:
            return np.asarray(arrays[column])

    return np.concatenate([part(path) for path in tallies])


def write_word_classes(words: Tally, text: np.ndarray, folder: Path, seed: int) -> None:
    ranked = sorted(
        (word for word in words if not word[0].isdigit()), key=lambda word: (-words[word]["seen"], word)
    )
    vocabulary = ranked[:CLASSED_WORDS]
    hashes = np.array([word_hash(word) for word in vocabulary], np.uint32)
    order = np.argsort(hashes, kind="stable").astype(np.int32)
    ranks = order[np.searchsorted(hashes[order], text).clip(max=len(order) - 1)]
    ranks[hashes[ranks] != text] = len(vocabulary)
    with threadpool_limits(1):  # sums in another order would give other classes
        vectors = vectors_of_ranks(ranks, len(vocabulary), VECTOR_WIDTH, seed)
        # Frequent words count for more, so that classes are not spent on rare names.
        weights = np.sqrt([words[word]["seen"] for word in vocabulary]).clip(max=60)
        means = KMeans(
            min(CLASS_COUNT, max(1, len(vocabulary) // 10)), n_init=1, max_iter=40, random_state=seed
        )
        labels = means.fit_predict(vectors, sample_weight=weights)
    classes: dict[int, list[str]] = {}
    for word, label in zip(vocabulary, labels, strict=True):
        classes.setdefault(label, []).append(word)
    lines = "".join(f"~{members[0]}\t{' '.join(members)}\n" for members in classes.values())
    (folder / CLUSTERS).write_bytes(
        f"{HEADER}# class\twords that stand in like contexts\n{lines}".encode(errors="replace")
    )


def count_ngrams(text: np.ndarray, is_name: np.ndarray) -> NgramCounts:
    """The commonest n-grams. Longer ones with a name in them say little about grammar, and are left out."""
    keys, counts = [], []
    has_name = np.zeros(len(text), bool)
    for order in range(1, ORDER + 1):
        has_name |= np.roll(is_name, order - 1)
        found, seen = np.unique(ngram_keys(text, order)[~has_name | (order <= 2)], return_counts=True)
        keys.append(found[seen > 1])
        counts.append(seen[seen > 1])
    all_keys, all_counts = np.concatenate(keys), np.concatenate(counts)
    best = np.argsort(-all_counts, kind="stable")[: int(1.1 * NGRAM_SLOTS)]
    fingerprints, kept, slots = tables.build(all_keys[best], NGRAM_SLOTS)
    stored = np.zeros(fingerprints.size, np.uint8)
    stored[slots] = np.rint(np.log(all_counts[best][kept]) * STEPS_PER_E).clip(max=255)
    return NgramCounts(fingerprints, stored, round(float(np.log(len(text))), 4))
