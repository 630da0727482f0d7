"""The paper's four settings: which corpora a model learns from, and how they are joined."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from random import Random

from gec_rules.methods.common.sampling import set_aside
from gec_rules.methods.lattice.converter import Converter, tagged
from gec_rules.methods.lattice.graph import LatticeBuilder, Lattices
from gec_rules.methods.lattice.language_model import LanguageModel
from gec_rules.methods.lattice.table import Tagged
from gec_rules.methods.lattice.training.errors import Spoilt, class_errors, training_example
from gec_rules.methods.lattice.training.field import fit_weights
from gec_rules.methods.lattice.training.language_model import train_language_model
from gec_rules.syntax.tree import Tree
from gec_rules.workers.ordered import batched

SETTINGS = ("TRG", "SRC", "ALL", "AUG")
BATCH_SENTENCES = 128


def real_errors(pairs: Iterable[tuple[Tree, Tree]], word_class: Collection[str]) -> list[Spoilt]:
    return [
        Spoilt(tagged(right), class_errors(wrong.words, right.words, word_class)) for wrong, right in pairs
    ]


def read_native(trees: Iterable[Tree], sentences: int, seed: int) -> tuple[LanguageModel, list[Tagged]]:
    """The language model, and a sample for pseudo-errors of at most half the text.

    The model never sees the sample: if it did, training would come to trust it far too much.
    """
    sample: list[Tree] = []

    def rest() -> Iterator[Tree]:
        others = 0
        for tree in set_aside(trees, sample, sentences, seed):
            others += 1
            yield tree
        Random(seed).shuffle(sample)
        for _ in range((len(sample) - others + 1) // 2):
            yield sample.pop()

    return train_language_model(tree.words for tree in rest()), list(map(tagged, sample))


def training_lattices(corpus: Iterable[Spoilt], builder: LatticeBuilder, seed: int = 0) -> list[Lattices]:
    examples = [training_example(own, builder.confusions) for own in corpus]
    Random(seed).shuffle(examples)
    return [builder.build(*zip(*batch, strict=True)) for batch in batched(examples, BATCH_SENTENCES)]


def train_converter(
    setting: str, builder: LatticeBuilder, real: Sequence[Lattices], pseudo: Sequence[Lattices], seed: int = 0
) -> Converter:
    source, target = () if setting == "TRG" else pseudo, () if setting == "SRC" else real
    return Converter(builder, fit_weights(source, target, builder.weight_count, setting == "AUG", seed))
