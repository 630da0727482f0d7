"""Stanford basic dependencies, as in CoNLL-2013."""

from gec_rules.morphology.dictionary import lemmas
from gec_rules.morphology.inflection import noun_lemma
from gec_rules.syntax.schemes.common import promote_copulas, rename
from gec_rules.syntax.tree import NO_HEAD, Tree

NAMES = {
    "nsubjpass": "nsubj", "csubjpass": "csubj", "auxpass": "aux", "nn": "compound", "num": "nummod",
    "number": "compound", "quantmod": "advmod", "possessive": "case", "iobj": "dative", "acomp": "attr",
    "rcmod": "relcl", "partmod": "acl", "infmod": "acl", "vmod": "acl", "purpcl": "advcl", "complm": "mark",
    "tmod": "npadvmod", "abbrev": "appos", "preconj": "cc", "mwe": "advmod", "rel": "dobj", "agent": "prep",
    "measure": "npadvmod",
}  # fmt: skip
# Names that are also nouns, such as Bill and Mark, are mostly short.
LONGEST_SHORT_NAME = 5


def convert(tree: Tree) -> None:
    rename(tree, NAMES)
    _attach_loose_words(tree)
    for index in tree.labelled("acl"):
        if tree.tags[tree.heads[index]].startswith("VB"):
            tree.labels[index] = "advcl"
    promote_copulas(tree)
    _mend_noun_tags(tree)
    for index in tree.labelled("xcomp"):
        if tree.tags[index].startswith(("JJ", "NN")) and not tree.children(index, "nsubj"):
            tree.labels[index] = "attr"


def _mend_noun_tags(tree: Tree) -> None:
    """These trees come with tags that take a first word for a name, and many a noun for an adjective."""
    first = tree.words[0] if tree.words else ""
    if first.istitle() and tree.tags[0] == "NNP" and "NNP" not in tree.tags[1:2]:
        singular = noun_lemma(first.lower(), plural=True)
        if singular and not lemmas(first, "noun") and len(first) > LONGEST_SHORT_NAME:
            tree.tags[0] = "NN" if singular == first.lower() else "NNS"
    for index in tree.labelled("amod", "pobj", "dobj"):
        word = tree.words[index].lower()
        if tree.tags[index] == "JJ" and lemmas(word, "noun"):
            if tree.labels[index] != "amod":
                tree.tags[index] = "JJ" if tree.children(index, "det", "advmod") else "NN"
            elif not (lemmas(word, "adj") or lemmas(word, "verb")):
                tree.tags[index], tree.labels[index] = "NN", "compound"


def _attach_loose_words(tree: Tree) -> None:
    root = next((index for index in tree.labelled("root") if tree.heads[index] == NO_HEAD), None)
    for index, head in enumerate(tree.heads):
        if head == NO_HEAD and tree.labels[index] != "root":
            label = "dep" if any(map(str.isalnum, tree.words[index])) else "punct"
            tree.attach(index, NO_HEAD if root is None else root, label)
