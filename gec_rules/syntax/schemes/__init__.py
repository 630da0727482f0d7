"""Three label schemes come in, and one goes on to the rules. docs/trees.md describes it."""

from gec_rules.syntax.schemes import common, spacy_labels, stanford, universal
from gec_rules.syntax.tree import Tree

CONVERTERS = {"stanford": stanford.convert, "spacy": spacy_labels.convert, "ud": universal.convert}


def unify(tree: Tree) -> Tree:
    if tree.scheme == "unified":
        return tree
    unified = tree.copy()
    CONVERTERS[tree.scheme](unified)
    common.finish(unified)
    unified.scheme = "unified"
    return unified
