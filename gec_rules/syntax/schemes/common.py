"""Conversion steps that more than one scheme needs."""

from itertools import pairwise

from gec_rules.morphology.inflection import verb_lemma
from gec_rules.morphology.wordlists import words
from gec_rules.syntax.tree import NO_HEAD, Tree

LABELS = words(
    "root nsubj csubj expl dobj dative attr prep pobj pcomp det predet poss case nummod amod compound advmod "
    "neg aux mark cc conj ccomp xcomp advcl acl relcl appos prt npadvmod parataxis punct dep"
)
CLAUSE_LABELS = words("nsubj csubj expl aux mark advcl parataxis neg discourse vocative")
COMPOUND_PREPOSITIONS = {
    ("such", "as"), ("because", "of"), ("due", "to"), ("according", "to"), ("instead", "of"), ("out", "of"),
    ("prior", "to"),
}  # fmt: skip
SMALL_CLAUSE_VERBS = words("make let help see hear watch have keep find get")
BRACKET_TAGS = {"(": "-LRB-", ")": "-RRB-"}


def rename(tree: Tree, names: dict[str, str]) -> None:
    tree.labels = list(map(names.get, tree.labels, tree.labels))


def promote_copulas(tree: Tree) -> None:
    """`be` heads its clause, and takes the clause's dependents from the predicate."""
    copulas = [index for index in tree.labelled("cop") if tree.heads[index] != NO_HEAD]
    clause_heads = {tree.heads[index] for index in tree.labelled("cop", "nsubj", "aux")}
    for copula in copulas:
        predicate = tree.heads[copula]
        if predicate == NO_HEAD:
            continue
        siblings = [index for index in tree.children(predicate) if index != copula]
        is_clause = tree.tags[predicate].startswith("VB") or any(tree.labels[at] == "cop" for at in siblings)
        for sibling in siblings:
            if is_clause:
                moves = sibling < copula or (tree.labels[sibling] == "neg" and sibling == copula + 1)
            else:
                moves = _belongs_to_clause(tree, sibling, copula, clause_heads)
            if moves:
                tree.attach(sibling, copula)
        if is_clause:
            label = "ccomp" if tree.children(predicate, "nsubj") else "xcomp"
        else:
            label = "prep" if tree.tags[predicate] in ("IN", "TO") else "attr"
        tree.promote(copula, label)


def _belongs_to_clause(tree: Tree, index: int, copula: int, clause_heads: set[int]) -> bool:
    label, predicate = tree.labels[index], tree.heads[index]
    if label == "conj":
        return index in clause_heads or (tree.tags[index].startswith("VB") and tree.tags[index] != "VBN")
    if label in CLAUSE_LABELS or index < copula < predicate or predicate < copula < index:
        return True
    if label in ("obl", "advmod"):
        return tree.tags[predicate].startswith(("NN", "PRP"))
    return False


def finish(tree: Tree) -> None:
    _flatten_coordination(tree)
    _join_compound_prepositions(tree)
    _raise_small_clause_subjects(tree)
    for index, label in enumerate(tree.labels):
        if label not in LABELS:
            tree.labels[index] = "dep"
        elif label == "advmod" and tree.words[index].lower() in ("not", "n't", "n’t", "never"):
            tree.labels[index] = "neg"
        elif label in ("prep", "aux") and tree.words[index].lower() == "to":
            tree.tags[index] = "IN" if label == "prep" else "TO"
    tree.tags = list(map(BRACKET_TAGS.get, tree.tags, tree.tags))


def _flatten_coordination(tree: Tree) -> None:
    """Every conjunct hangs under the first, and each conjunction beside the conjunct that it brings in."""
    conjuncts = [index for index in tree.labelled("conj") if tree.heads[index] != NO_HEAD]
    for index in conjuncts:
        head = tree.heads[index]
        if (
            tree.labels[head] == "conj"
            and tree.heads[head] != NO_HEAD
            and _same_kind(tree, index, tree.heads[head])
        ):
            tree.attach(index, tree.heads[head])
    for index in tree.labelled("cc"):
        owner = tree.heads[index]
        if owner == NO_HEAD or (owner > index and tree.labels[owner] != "conj"):
            continue
        following = next((at for at in conjuncts if at > index and tree.heads[at] < index), None)
        if following is not None and tree.heads[following] != index and not tree.children(index):
            tree.attach(index, tree.heads[following])


def _same_kind(tree: Tree, first: int, second: int) -> bool:
    return tree.tags[first].startswith("VB") == tree.tags[second].startswith("VB")


def _join_compound_prepositions(tree: Tree) -> None:
    """The last word is the preposition, and the first hangs under it."""
    for last, pair in enumerate(pairwise(map(str.lower, tree.words)), 1):
        if pair not in COMPOUND_PREPOSITIONS:
            continue
        first = last - 1
        if tree.heads[last] == first and (tree.labels[first] == "prep" or pair[0] not in ("due", "out")):
            for child in tree.children(first):
                if child != last:
                    tree.attach(child, last)
            tree.promote(last, "advmod")
            if tree.labels[last] not in ("root", "conj", "cc"):
                tree.labels[last] = "prep"
        elif tree.heads[first] == last:
            tree.labels[first] = "advmod"


def _raise_small_clause_subjects(tree: Tree) -> None:
    """In `allow people to go` and `make it easy`, the noun is the first verb's object."""
    for subject in tree.labelled("nsubj"):
        predicate = tree.heads[subject]
        if predicate == NO_HEAD or tree.labels[predicate] not in ("xcomp", "ccomp"):
            continue
        verb = tree.heads[predicate]
        if not NO_HEAD < verb < subject < predicate or tree.children(predicate, "mark"):
            continue
        auxiliaries = [tree.words[index].lower() for index in tree.children(predicate, "aux")]
        is_bare = not auxiliaries and tree.tags[predicate] not in ("VBP", "VBZ", "VBD", "MD")
        if auxiliaries[:1] == ["to"] or (
            is_bare and verb_lemma(tree.words[verb].lower()) in SMALL_CLAUSE_VERBS
        ):
            tree.attach(subject, verb, "dobj")
            tree.labels[predicate] = "xcomp" if tree.tags[predicate].startswith("VB") else "attr"
