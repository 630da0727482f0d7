"""Three ways to run a network over many short texts. The first suits any network; the others save work."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import repeat
from typing import Any, NamedTuple

import torch

PIECES_IN_A_BATCH, OUTPUTS_IN_A_SLICE = 256, 2048


class Reading(NamedTuple):
    """An input, and the (position, piece) pairs whose log probabilities are wanted."""

    ids: tuple[int, ...]
    asked: list[tuple[int, int]]


class Term(NamedTuple):
    reading: int
    row: int
    position: int
    piece: int


Batch = tuple[dict[str, torch.Tensor], list[Term]]


def plain_passes(network: Any, readings: Sequence[Reading]) -> list[list[float]]:
    """Nothing but ids goes in: no padding, mask or positions, which some networks ignore."""
    return _values(network, _equal_lengths(readings), len(readings), is_narrow=False)


def narrow_passes(network: Any, readings: Sequence[Reading]) -> list[list[float]]:
    """The output layer is costly, so it runs only at the positions asked about."""
    return _values(network, _equal_lengths(readings), len(readings), is_narrow=True)


def shared_passes(network: Any, readings: Sequence[Reading]) -> list[list[float]]:
    """For a causal network: narrow passes, in which neighbours that begin alike share their beginning."""
    return _values(network, _prefix_trees(readings), len(readings), is_narrow=True)


def slice_output_layer(network: Any) -> None:
    """A processor multiplies by the vocabulary's matrix faster in slices that fit its cache."""
    head = network.get_output_embeddings()

    def forward(hidden: torch.Tensor) -> torch.Tensor:
        biases = repeat(None) if head.bias is None else head.bias.split(OUTPUTS_IN_A_SLICE)
        slices = zip(head.weight.split(OUTPUTS_IN_A_SLICE), biases, strict=False)
        return torch.cat([torch.nn.functional.linear(hidden, *own) for own in slices], dim=-1)

    if type(head) is torch.nn.Linear and network.device.type == "cpu":
        head.forward = forward


def _equal_lengths(readings: Sequence[Reading]) -> Iterator[Batch]:
    by_length: dict[int, dict[tuple[int, ...], list[int]]] = defaultdict(lambda: defaultdict(list))
    for number, reading in enumerate(readings):
        if reading.asked:
            by_length[len(reading.ids)][reading.ids].append(number)
    for length, askers in by_length.items():
        inputs, size = list(askers), max(1, PIECES_IN_A_BATCH // length)
        for first in range(0, len(inputs), size):
            rows = inputs[first : first + size]
            terms = [
                Term(number, row, *asked)
                for row, ids in enumerate(rows)
                for number in askers[ids]
                for asked in readings[number].asked
            ]
            yield {"input_ids": torch.tensor(rows)}, terms


class _PrefixTree:
    """Many texts as one row, in which each piece sees only the pieces on its path from the root."""

    def __init__(self) -> None:
        self.nodes: dict[tuple[int, int], int] = {}  # by parent and piece
        self.terms: list[Term] = []

    def has_room(self, ids: tuple[int, ...]) -> bool:
        """A row that is nearly full takes no new sentence, as the next row would have to begin it again."""
        node, known = -1, 0
        while known < len(ids) and (node, ids[known]) in self.nodes:
            node, known = self.nodes[node, ids[known]], known + 1
        limit = PIECES_IN_A_BATCH if known > 1 else PIECES_IN_A_BATCH * 7 // 8
        return not self.nodes or len(self.nodes) + len(ids) - known <= limit

    def add(self, number: int, reading: Reading) -> None:
        path = [-1]
        for piece in reading.ids:
            path.append(self.nodes.setdefault((path[-1], piece), len(self.nodes)))
        self.terms += [Term(number, 0, path[position + 1], piece) for position, piece in reading.asked]

    def batch(self) -> Batch:
        sees = torch.eye(len(self.nodes), dtype=torch.bool)
        for (parent, _), node in self.nodes.items():
            if parent >= 0:
                sees[node] |= sees[parent]
        return {
            "input_ids": torch.tensor([[piece for _, piece in self.nodes]]),
            "attention_mask": torch.where(sees, 0.0, torch.finfo(torch.bfloat16).min)[None, None],
            "position_ids": sees.sum(dim=1)[None] - 1,
        }, self.terms


def _prefix_trees(readings: Sequence[Reading]) -> Iterator[Batch]:
    tree = _PrefixTree()
    for number, reading in enumerate(readings):
        if reading.asked:
            if not tree.has_room(reading.ids):
                yield tree.batch()
                tree = _PrefixTree()
            tree.add(number, reading)
    if tree.terms:
        yield tree.batch()


def _values(network: Any, batches: Iterator[Batch], count: int, is_narrow: bool) -> list[list[float]]:
    found: list[list[float]] = [[] for _ in range(count)]
    for inputs, terms in batches:
        places = dict.fromkeys((term.row, term.position) for term in terms)
        ranks = {place: rank for rank, place in enumerate(places)}
        rows, positions = map(list, zip(*places, strict=True))
        with torch.inference_mode():
            logits = _logits(network, inputs, (rows, positions), is_narrow)
            predicted = torch.log_softmax(logits.float(), dim=-1)
            values = predicted[[ranks[own.row, own.position] for own in terms], [own.piece for own in terms]]
        for term, value in zip(terms, values.tolist(), strict=True):
            found[term.reading].append(value)
    return found


def _logits(
    network: Any, inputs: dict[str, torch.Tensor], places: tuple[list[int], list[int]], is_narrow: bool
) -> Any:
    inputs = {key: value.to(network.device) for key, value in inputs.items()}
    if not is_narrow:
        return network(**inputs).logits[places]

    def keep_places(_: Any, arguments: tuple[torch.Tensor, ...]) -> tuple[torch.Tensor]:
        return (arguments[0][places][None],)

    with network.get_output_embeddings().register_forward_pre_hook(keep_places):
        return network(**inputs).logits[0]
