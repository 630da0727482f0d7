"""Classes of words that stand in like contexts."""

from pathlib import Path

import numpy as np
from sklearn.cluster import KMeans
from threadpoolctl import threadpool_limits

from gec_rules.counts.ngrams import word_hash
from gec_rules.evidence.pack import CLUSTERS
from gec_rules.training.tallies import HEADER, Tally
from gec_rules.training.vectors import vectors_of_ranks

CLASS_COUNT, CLASSED_WORDS, VECTOR_WIDTH = 500, 45_000, 64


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
