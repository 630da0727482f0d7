"""Small word vectors from counts of neighbouring words. A treebank is too small to know most words."""

import re
from collections import Counter
from collections.abc import Callable, Iterable

import numpy as np
from scipy import sparse
from sklearn.utils.extmath import randomized_svd

WORD = re.compile(r"\w+(?=n't)|n't|'(?:s|re|ve|ll|d|m)\b|\w+(?:-\w+)*|\S")
CONTEXT_WORDS = {-2: 500, -1: 4000, 1: 4000, 2: 500}


def word_vectors(
    paragraphs: Callable[[], Iterable[str]], size: int, width: int, seed: int
) -> tuple[list[str], np.ndarray]:
    """The commonest lower-case words of raw text, and their vectors."""

    def tokenised() -> Iterable[list[str]]:
        return (WORD.findall(paragraph.lower().replace("’", "'")) for paragraph in paragraphs())

    counts: Counter[str] = Counter()
    for tokens in tokenised():
        counts.update(tokens)
    vocabulary = [word for word, count in counts.most_common(size) if count >= 3]
    ranks = {word: rank for rank, word in enumerate(vocabulary)}
    text = np.fromiter((ranks.get(token, size) for tokens in tokenised() for token in tokens), np.int32)
    return vocabulary, vectors_of_ranks(text, len(vocabulary), width, seed)


def vectors_of_ranks(text: np.ndarray, size: int, width: int, seed: int) -> np.ndarray:
    """Unit vectors from a truncated SVD of a PMI table, for text given as each word's frequency rank."""
    blocks = []
    for offset, limit in CONTEXT_WORDS.items():
        context = np.roll(text, -offset)
        kept = (text < size) & (context < min(size, limit))
        cells = (np.ones(kept.sum(), np.float32), (text[kept], context[kept]))
        blocks.append(_positive_pmi(sparse.csr_matrix(cells, (size, limit))) / abs(offset))
    table = sparse.hstack(blocks).tocsr()
    table = sparse.diags(1 / (1e-6 + sparse.linalg.norm(table, axis=1))) @ table
    left, values, _ = randomized_svd(table, min(width, size), random_state=seed)
    vectors = left * np.sqrt(values)
    return np.asarray(vectors / (1e-9 + np.linalg.norm(vectors, axis=1, keepdims=True)), np.float32)


def _positive_pmi(counts: sparse.csr_matrix) -> sparse.csr_matrix:
    cells = counts.tocoo()
    word_totals, context_totals = np.asarray(counts.sum(1)).ravel(), np.asarray(counts.sum(0)).ravel() ** 0.75
    expected = word_totals[cells.row] * context_totals[cells.col] / context_totals.sum()
    return sparse.csr_matrix((np.log1p(cells.data / expected), (cells.row, cells.col)), counts.shape)
