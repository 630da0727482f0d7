"""Stanford basic dependencies, as in CoNLL-2013."""

from gec_rules.syntax.schemes.common import promote_copulas, rename
from gec_rules.syntax.tree import NO_HEAD, Tree

NAMES = {
    "nsubjpass": "nsubj", "csubjpass": "csubj", "auxpass": "aux", "nn": "compound", "num": "nummod",
    "number": "compound", "quantmod": "advmod", "possessive": "case", "iobj": "dative", "acomp": "attr",
    "rcmod": "relcl", "partmod": "acl", "infmod": "acl", "vmod": "acl", "purpcl": "advcl", "complm": "mark",
    "tmod": "npadvmod", "abbrev": "appos", "preconj": "cc", "mwe": "advmod", "rel": "dobj", "agent": "prep",
    "measure": "npadvmod",
}  # fmt: skip


def convert(tree: Tree) -> None:
    rename(tree, NAMES)
    _attach_loose_words(tree)
    for index in tree.labelled("acl"):
        if tree.tags[tree.heads[index]].startswith("VB"):
            tree.labels[index] = "advcl"
    promote_copulas(tree)
    for index in tree.labelled("xcomp"):
        if tree.tags[index].startswith(("JJ", "NN")) and not tree.children(index, "nsubj"):
            tree.labels[index] = "attr"


def _attach_loose_words(tree: Tree) -> None:
    root = next((index for index in tree.labelled("root") if tree.heads[index] == NO_HEAD), None)
    for index, head in enumerate(tree.heads):
        if head == NO_HEAD and tree.labels[index] != "root":
            label = "dep" if any(map(str.isalnum, tree.words[index])) else "punct"
            tree.attach(index, NO_HEAD if root is None else root, label)
