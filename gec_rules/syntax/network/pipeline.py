"""From words to tags, heads and labels."""

import json
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from gec_rules.syntax.network.encoder import Encoder
from gec_rules.syntax.network.stored import read_layers
from gec_rules.syntax.network.transitions import Transitions
from gec_rules.syntax.tree import NO_HEAD

# Each costs 6 kB while it is parsed.
TOKENS_AT_ONCE = 6500
LIFTED = "||"

Parse = tuple[list[str], list[int], list[str]]


class Network:
    """It reads a folder that `train parser` wrote. No sentence may be empty."""

    def __init__(self, folder: Path) -> None:
        self.encoder, self.transitions = Encoder(folder), Transitions(folder / "parser")
        self.tag_names = json.loads((folder / "tagger" / "cfg").read_text(encoding="utf-8"))["labels"]
        (self.tagger,) = read_layers(folder / "tagger" / "model")["softmax"]
        # Until a large product has touched OpenBLAS's buffers, our small ones can run at half speed.
        np.matmul(*np.ones((2, 512, 512), np.float32))

    def tags(self, sentences: Sequence[Sequence[str]]) -> Iterator[list[str]]:
        for group in _groups(sentences):
            tags = iter(self._tags(self.encoder(group)))
            yield from ([next(tags) for _ in words] for words in group)

    def parses(self, sentences: Sequence[Sequence[str]]) -> Iterator[Parse]:
        for group in _groups(sentences):
            vectors, lengths = self.encoder(group), np.array([len(words) for words in group])
            found, actions = self.transitions(vectors, lengths)
            starts, names = np.cumsum(lengths) - lengths, [*self.transitions.labels, "ROOT"]
            heads = np.where(found < 0, NO_HEAD, found - np.repeat(starts, lengths)).tolist()
            tags, labels = (
                self._tags(vectors),
                [names[at] for at in np.where(found < 0, -1, actions).tolist()],
            )
            for own in map(slice, starts.tolist(), (starts + lengths).tolist()):
                yield tags[own], *_lowered(heads[own], labels[own])

    def _tags(self, vectors: np.ndarray) -> list[str]:
        best = (vectors @ self.tagger["W"].T + self.tagger["b"]).argmax(axis=1)
        return [self.tag_names[at] for at in best.tolist()]


def _groups(sentences: Sequence[Sequence[str]]) -> Iterator[Sequence[Sequence[str]]]:
    first = size = 0
    for end, words in enumerate(sentences, 1):
        size += len(words)
        if size >= TOKENS_AT_ONCE or end == len(sentences):
            yield sentences[first:end]
            first, size = end, 0


def _lowered(heads: list[int], labels: list[str]) -> tuple[list[int], list[str]]:
    """A crossing arc was learnt as lifted, with the label of its true head after its own."""
    for child in [at for at, label in enumerate(labels) if LIFTED in label]:
        label, wanted = labels[child].split(LIFTED)
        nearest_first = [heads[child]]
        for word in nearest_first:
            nearest_first += [at for at, head in enumerate(heads) if head == word and at != child]
        heads[child] = next((at for at in nearest_first[1:] if labels[at] == wanted), heads[child])
        labels[child] = label
    return heads, labels
