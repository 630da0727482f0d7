"""The labels of spaCy's English pipelines. The built-in parser uses a subset of them."""

from gec_rules.syntax.schemes.common import rename
from gec_rules.syntax.tree import NO_HEAD, Tree

NAMES = {
    "ROOT": "root", "nsubjpass": "nsubj", "csubjpass": "csubj", "auxpass": "aux", "acomp": "attr",
    "oprd": "attr", "agent": "prep", "nmod": "compound", "quantmod": "advmod", "preconj": "cc",
}  # fmt: skip


def convert(tree: Tree) -> None:
    adjectives = tree.labelled("acomp")
    rename(tree, NAMES)
    for index in tree.labelled("dative"):
        if tree.tags[index] == "IN":
            tree.labels[index] = "prep"
    for there in tree.labelled("expl"):
        _mark_existential_subject(tree, tree.heads[there])
    for adjective in adjectives:
        for clause in tree.children(tree.heads[adjective], "xcomp", "ccomp"):
            if clause > adjective and tree.heads[adjective] != NO_HEAD:
                tree.attach(clause, adjective)


def _mark_existential_subject(tree: Tree, verb: int) -> None:
    if not tree.children(verb, "nsubj"):
        for noun in tree.children(verb, "attr")[:1]:
            tree.labels[noun] = "nsubj"
