"""Phrase lattices for a batch of sentences, as flat arrays with their features.

A lattice is a row of columns, one for each slot. A node is the last two words of output, and a column has
an edge from each of its nodes for each of its options. Columns with a single edge are left out.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from gec_rules.methods.lattice.language_model import END, START, LanguageModel, mixed, text_hash
from gec_rules.methods.lattice.table import NOTHING, Confusions, Slot, Tagged

WEIGHT_BITS = 23
REACH = 2
# The n-grams of input that mapping features pair with the output. 0 is the slot, 1 the word after it.
WINDOWS = [range(first, first + size) for size in (1, 2, 3) for first in range(-REACH, REACH + 2 - size)]
# An output word is a symbol: the number of an option, or -1, -2, -3 for the latest words with no options.
COPIED = -1
State = tuple[int, int]


class Lattices(NamedTuple):
    """The first three have a row for each sentence and one more: where its edges, nodes and options start.

    Within a sentence, edges are in order, and nodes and options count from 0.
    """

    first_edges: np.ndarray
    first_nodes: np.ndarray
    first_options: np.ndarray
    # For each edge:
    sources: np.ndarray
    targets: np.ndarray
    options: np.ndarray  # -1 where the word has no options
    links: np.ndarray  # the weights of the output's bigram and trigram
    fluency: np.ndarray  # the language model's log probability
    is_gold: np.ndarray
    # For each option:
    slots: np.ndarray
    symbols: np.ndarray
    is_change: np.ndarray
    # For each slot with options:
    positions: np.ndarray
    wrong_symbols: np.ndarray
    contexts: np.ndarray  # add an option's symbol to get the weights of its mapping features


class Column(NamedTuple):
    """`edges` has a row for each: source, target, option, and the last three symbols of output."""

    edges: np.ndarray
    targets: list[int]
    states: tuple[State, ...]


class LatticeBuilder:
    def __init__(self, confusions: Confusions, language_model: LanguageModel) -> None:
        self.confusions, self.language_model = confusions, language_model
        self.symbols = sorted({NOTHING, *(word for pair in confusions.rates for word in pair)})
        self._numbers = {word: number for number, word in enumerate(self.symbols)}
        self._hashes = np.array(list(map(text_hash, self.symbols)), np.uint32)
        self._columns: dict[tuple[tuple[State, ...], tuple[str, ...]], Column] = {}

    @property
    def weight_count(self) -> int:
        """The hashed weights, room for the symbols added to them, and last the language model's."""
        return (1 << WEIGHT_BITS) + len(self.symbols) + 1

    def _column(self, states: tuple[State, ...], options: tuple[str, ...]) -> Column:
        """Columns differ only in the words that they copy, so few are ever worked out."""
        if (states, options) not in self._columns:
            reached: dict[State, int] = {}
            edges = []
            symbols = [self._numbers[word] for word in options] or [COPIED]
            for source, state in enumerate(states):
                if not options:
                    state = (state[0] - (state[0] < 0), state[1] - (state[1] < 0))
                for option, symbol in enumerate(symbols):
                    target = reached.setdefault((state[1], symbol) if symbol else state, len(reached))
                    edges.append((source, target, option if options else -1, *state, symbol))
            targets = [edge[1] for edge in edges]
            self._columns[states, options] = Column(np.array(edges, np.int32), targets, tuple(reached))
        return self._columns[states, options]

    def build(self, sentences: Sequence[Tagged], golds: Sequence[Mapping[Slot, str]] = ()) -> Lattices:
        """`golds` has, for training, what the slots that change should become."""
        numbers = self._numbers
        text: list[str] = []
        tags: list[str] = []
        copied: list[int] = []
        slots: list[tuple[int, int, int]] = []
        options: list[tuple[int, int, int]] = []
        columns, places, gold_edges = [], [], []
        firsts, edge_count = [(0, 0, 0)], 0
        for number, sentence in enumerate(sentences):
            origin, gold = len(text) + REACH, golds[number] if golds else {}
            text += [START] * REACH + [*sentence.words] + [END] * REACH
            tags += [START] * REACH + [*sentence.tags] + [END] * REACH
            copied += [origin - 2, origin - 1]
            states: tuple[State, ...] = ((-2, -1),)
            node, gold_state, first_option = 0, 0, len(options)
            ends = [Slot(len(sentence.words) + place, END) for place in range(REACH)]
            for slot in (*self.confusions.slots(sentence), *ends):
                own = self.confusions.options(sentence, slot)
                if not own:
                    if slot.wrong == NOTHING:
                        continue
                    copied.append(origin + slot.position)
                column = self._column(states, own)
                if len(column.targets) > 1:
                    edge = gold_state * len(own) + own.index(gold.get(slot, own[0])) if own else gold_state
                    gold_edges.append(edge_count + edge)
                    columns.append(column.edges)
                    places.append((node, node + len(states), len(options) - first_option, len(copied)))
                    gold_state, node = column.targets[edge], node + len(states)
                    edge_count += len(column.targets)
                if own:
                    options += [(len(slots), numbers[word], word != own[0]) for word in own]
                    slots.append((slot.position, numbers[slot.wrong], origin))
                states = column.states
            firsts.append((edge_count, firsts[-1][1] + node + 1, len(options)))
        hashes, tag_hashes = (np.array(list(map(text_hash, own)), np.uint32) for own in (text, tags))
        is_gold = np.zeros(edge_count, bool)
        is_gold[gold_edges] = True
        slot_rows, option_rows = (
            np.array(rows, np.int32).reshape(-1, 3).T.copy() for rows in (slots, options)
        )
        in_class = np.array([word in self.confusions.word_class for word in text], bool)
        first_edges, first_nodes, first_options = np.array(firsts).T.copy()
        return Lattices(
            first_edges,
            first_nodes,
            first_options,
            *self._edges(columns, places, hashes[copied]),
            is_gold,
            option_rows[0],
            option_rows[1],
            option_rows[2].astype(bool),
            slot_rows[0],
            slot_rows[1],
            self._contexts(slot_rows, hashes, np.where(in_class, hashes, tag_hashes)),
        )

    def _edges(
        self, columns: list[np.ndarray], places: list[tuple[int, int, int, int]], copied: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
        sources, targets, options, *symbols = np.concatenate([np.empty((0, 6), np.int32), *columns]).T
        shifts = np.repeat(np.array(places, np.int32).reshape(-1, 4), list(map(len, columns)), 0).T
        known = np.concatenate([self._hashes, copied])
        words = [known[np.where(own < 0, len(self._hashes) + shifts[3] + own, own)] for own in symbols]
        # An edge that writes nothing has no link features. Weight 0 stands for none.
        writes = symbols[2] != 0
        links = np.stack([_weight_numbers(mixed(size, *words[-size:])) * writes for size in (2, 3)], 1)
        fluency = self.language_model.log_probabilities(*words) * writes
        return (
            sources + shifts[0],
            targets + shifts[1],
            np.where(options < 0, -1, options + shifts[2]),
            links,
            fluency,
        )

    def _contexts(self, slots: np.ndarray, words: np.ndarray, tags: np.ndarray) -> np.ndarray:
        positions, wrong, origins = slots
        left, right = origins + positions, origins + positions + (wrong != 0)
        # With no input in it, the first feature is the output's unigram.
        features = [mixed(0, np.zeros(len(wrong), np.uint32))]
        for layer in (words, tags):
            near = {0: self._hashes[wrong]}
            for step in range(1, REACH + 1):
                near[-step], near[step] = layer[left - step], layer[right + step - 1]
            for window in WINDOWS:
                features.append(mixed(len(features) + 3, *(near[place] for place in window)))
        return _weight_numbers(np.stack(features, 1))


def _weight_numbers(keys: np.ndarray) -> np.ndarray:
    return np.asarray(np.maximum(keys >> np.uint32(32 - WEIGHT_BITS), 1), np.int32)
