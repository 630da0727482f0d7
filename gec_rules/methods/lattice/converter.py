"""Decoding sentences with a trained lattice model."""

import math
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from gec_rules.edit import Edit
from gec_rules.engine.casing import recased
from gec_rules.methods.common.function_words import plain
from gec_rules.methods.common.storage import opened_model, save_model
from gec_rules.methods.lattice.graph import LatticeBuilder, Lattices
from gec_rules.methods.lattice.language_model import LanguageModel
from gec_rules.methods.lattice.paths import best_path, edge_probabilities
from gec_rules.methods.lattice.table import ARTICLES, DEFAULT_CLASS, NOTHING, Confusions, Tagged
from gec_rules.morphology.inflection import match_case
from gec_rules.morphology.wordlists import numbered_rows
from gec_rules.syntax.sentence import Sentence
from gec_rules.syntax.tree import Tree

RULE_NAME, TABLE = "lattice", "phrases.tsv"
NOTHING_SHOWN = "-NONE-"


def tagged(tree: Tree) -> Tagged:
    return Tagged(list(map(plain, tree.words)), tree.tags)


class Converter:
    def __init__(self, builder: LatticeBuilder, weights: np.ndarray) -> None:
        if len(weights) != builder.weight_count:
            raise ValueError("the weights do not fit the phrase table")
        self.builder, self.weights = builder, weights

    def edits(self, trees: Sequence[Tree | None], min_confidence: float | None = None) -> list[list[Edit]]:
        """The edits on each sentence's best path. An edit's confidence is its probability over all paths.

        With `min_confidence`, the search favours or shuns changes to match, and less sure ones are dropped.
        """
        lattices = self.builder.build([tagged(tree) if tree else Tagged((), ()) for tree in trees])
        least = 0.5 if min_confidence is None else min(max(min_confidence, 1e-3), 1 - 1e-3)
        found = []
        for tree, changes in zip(trees, self._changes(lattices, math.log((1 - least) / least)), strict=True):
            edits = [
                self._edit(tree, lattices, option, confidence)
                for option, confidence in changes
                if tree and confidence >= (min_confidence or 0)
            ]
            found.append(recased(Sentence(tree), edits) if tree and edits else [])
        return found

    def edge_scores(self, lattices: Lattices) -> tuple[np.ndarray, np.ndarray]:
        """Each edge's score, and its option counted through the whole batch (-1 for none)."""
        weights = self.weights
        options = lattices.options + np.repeat(lattices.first_options[:-1], np.diff(lattices.first_edges))
        options[lattices.options < 0] = -1
        mapping = weights[lattices.contexts[lattices.slots] + lattices.symbols[:, None]].sum(1, dtype=float)
        linking = weights[lattices.links].sum(1, dtype=float) + float(weights[-1]) * lattices.fluency
        return np.append(mapping, 0)[options] + linking, options

    def _changes(self, lattices: Lattices, bonus: float) -> Iterator[list[tuple[int, float]]]:
        scores, options = self.edge_scores(lattices)
        is_change = np.append(lattices.is_change, False)[options]
        for number, nodes in enumerate(np.diff(lattices.first_nodes).tolist()):
            own = slice(*lattices.first_edges[number : number + 2])
            ends = lattices.sources[own].tolist(), lattices.targets[own].tolist()
            path = best_path(*ends, (scores[own] + bonus * is_change[own]).tolist(), nodes)
            chosen = options[own][path][is_change[own][path]].tolist()
            shares = np.array(edge_probabilities(*ends, scores[own].tolist(), nodes) if chosen else [])
            yield [(option, float(shares[options[own] == option].sum())) for option in chosen]

    def _edit(self, tree: Tree, lattices: Lattices, option: int, confidence: float) -> Edit:
        slot, symbols = lattices.slots[option], self.builder.symbols
        wrong, right = symbols[lattices.wrong_symbols[slot]], symbols[lattices.symbols[option]]
        start = int(lattices.positions[slot])
        end, original = (start + 1, tree.words[start]) if wrong else (start, "")
        words = {wrong, right} - {NOTHING}
        error_type = "ArtOrDet" if words <= ARTICLES else "Prep" if words <= DEFAULT_CLASS else "Others"
        change = f"“{right}” for “{wrong}”" if wrong and right else f"“{right}”" if right else f"no “{wrong}”"
        reason = f"The likeliest version of the sentence has {change} here."
        text = match_case(right, original) if wrong and right else right
        return Edit(start, end, text, error_type, RULE_NAME, round(confidence, 3), reason, original)

    def save(self, folder: Path, about: dict[str, Any]) -> None:
        confusions = self.builder.confusions
        table = "# wrong\tright\thow often the right phrase is written as the wrong one\n" + "".join(
            f"{wrong or NOTHING_SHOWN}\t{right or NOTHING_SHOWN}\t{rate:.6g}\n"
            for (wrong, right), rate in sorted(confusions.rates.items())
        )
        facts = {"about": about, "insert": confusions.insert, "words": sorted(confusions.word_class)}
        arrays = {"weights": self.weights, **self.builder.language_model._asdict()}
        save_model(folder, "lattice", facts, arrays, {TABLE: table})


def load_converter(folder: str | Path) -> Converter:
    """A model made by `gec-rules train lattice`."""
    with opened_model(Path(folder), "lattice") as (manifest, arrays):
        rates = {
            (wrong.replace(NOTHING_SHOWN, NOTHING), right.replace(NOTHING_SHOWN, NOTHING)): float(rate)
            for _, (wrong, right, rate) in numbered_rows(Path(folder) / TABLE)
        }
        confusions = Confusions(manifest["words"], rates, manifest["insert"])
        language_model = LanguageModel(*(arrays[name] for name in LanguageModel._fields))
        return Converter(LatticeBuilder(confusions, language_model), arrays["weights"])
