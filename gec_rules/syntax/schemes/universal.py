"""Universal Dependencies."""

from gec_rules.syntax.schemes.common import promote_copulas, rename
from gec_rules.syntax.tree import NO_HEAD, Tree

SUBTYPES = {
    "nmod:poss": "poss", "acl:relcl": "relcl", "compound:prt": "prt", "det:predet": "predet",
    "nmod:desc": "compound",
}  # fmt: skip
NAMES = {"obj": "dobj", "iobj": "dative", "obl": "npadvmod", "nmod": "npadvmod", "fixed": "advmod"}
GERUND_CONJUNCTIONS = ("while", "when", "if", "although", "though", "whilst", "whether", "once", "because")


def convert(tree: Tree) -> None:
    tree.labels = [SUBTYPES.get(label) or label.partition(":")[0] for label in tree.labels]
    for index, head in enumerate(tree.heads):
        if head == NO_HEAD:
            tree.labels[index] = "root"
    _head_names_by_last_word(tree)
    _undo_extraposition(tree)
    for index in tree.labelled("advmod"):
        if tree.words[index].lower() in ("not", "n't", "n’t", "never"):
            tree.labels[index] = "neg"
    promote_copulas(tree)
    _sort_markers(tree)
    _promote_prepositions(tree)
    for index in tree.labelled("xcomp"):
        if not tree.tags[index].startswith("VB"):
            tree.labels[index] = "attr"
    for index in tree.labelled("iobj"):
        if not tree.children(tree.heads[index], "obj"):
            tree.labels[index] = "obj"
    rename(tree, NAMES)


def _head_names_by_last_word(tree: Tree) -> None:
    for first in sorted({tree.heads[index] for index in tree.labelled("flat")}):
        parts = tree.children(first, "flat")
        for child in tree.children(first):
            if child != parts[-1]:
                tree.attach(child, parts[-1], "compound" if child in parts else None)
        tree.promote(parts[-1], "compound")


def _undo_extraposition(tree: Tree) -> None:
    """In `it is hard to say`, `it` is the subject that the verb agrees with."""
    for index in tree.labelled("expl"):
        head = tree.heads[index]
        if tree.words[index].lower() == "there":
            continue
        is_object = index > head and bool(tree.children(head, "nsubj"))
        tree.labels[index] = "obj" if is_object else "nsubj"
        for clause in tree.children(head, "csubj"):
            tree.labels[clause] = "ccomp" if tree.children(clause, "nsubj") else "xcomp"


def _sort_markers(tree: Tree) -> None:
    """`to` before an infinitive is an auxiliary; a marker before a gerund is a preposition."""
    for index in tree.labelled("mark"):
        verb, word = tree.heads[index], tree.words[index].lower()
        first_verb = min([verb, *tree.children(verb, "aux")])
        if tree.tags[first_verb] == "VBG" and tree.tags[index] in ("IN", "TO"):
            if word not in GERUND_CONJUNCTIONS:
                tree.labels[index] = "case"
        elif word == "to":
            tree.labels[index] = "aux"


def _promote_prepositions(tree: Tree) -> None:
    markers: dict[int, list[int]] = {}
    for index in tree.labelled("case"):
        if tree.tags[index] != "POS" and tree.words[index].lower() not in ("'s", "'", "’s", "’"):
            markers.setdefault(tree.heads[index], []).append(index)
    for noun, found in markers.items():
        leading = [index for index in found if index < noun]
        if not leading:
            if tree.heads[noun] != NO_HEAD:  # stranded: `what is it made of`
                tree.attach(found[0], tree.heads[noun], "prep")
            continue
        parts = sorted(leading + [part for index in leading for part in tree.children(index, "fixed")])
        preposition = parts[-1]
        tree.attach(preposition, noun)
        for child in {*parts, *tree.children(noun)}:
            if child < preposition:
                tree.attach(child, preposition, "advmod" if child in parts else None)
        is_clause = tree.tags[noun].startswith("VB") and tree.labels[noun] not in ("obl", "nmod")
        tree.promote(preposition, "pcomp" if is_clause else "pobj")
        if tree.labels[preposition] not in ("root", "conj"):
            tree.labels[preposition] = "prep"
        for conjunct in tree.children(noun, "conj"):
            if conjunct in markers:
                tree.attach(conjunct, preposition)
