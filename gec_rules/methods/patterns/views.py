"""A parsed sentence as the paper's two inputs: a sequence of words and tags, and a phrase tree."""

from gec_rules.methods.common.function_words import function_group, plain
from gec_rules.methods.patterns.graph import SEQUENCE, Graph, Step, sequence_graph, tree_graph
from gec_rules.morphology.wordlists import words
from gec_rules.syntax.schemes import unify
from gec_rules.syntax.schemes.common import BRACKET_TAGS
from gec_rules.syntax.tree import Tree

# Model-written.
TIME_WORDS = words(
    "ago already always currently ever future just last lately later never next now nowadays often once past "
    "recently sometimes soon still then today tomorrow tonight usually yesterday yet"
)
# By the first two letters of the head's tag. Other heads give an NP.
PHRASES = {"VB": "VP", "MD": "VP", "IN": "PP", "TO": "PP", "JJ": "ADJP", "RB": "ADVP"}
SUBJECTS = words("nsubj csubj expl")
ARGUMENTS = SUBJECTS | words("dobj dative pobj")


def items_of(tree: Tree) -> tuple[list[str], list[bool]]:
    """Function words and time words stay, and the rest become tags. Also, which items are words."""
    lower = list(map(plain, tree.words))
    is_word = [
        bool(function_group(*own)) or own[0] in TIME_WORDS for own in zip(lower, tree.tags, strict=True)
    ]
    items = [word if kept else _label(tag) for word, tag, kept in zip(lower, tree.tags, is_word, strict=True)]
    return items, is_word


def _label(tag: str) -> str:
    return BRACKET_TAGS.get(tag) or "".join(filter(str.strip, tag)).replace("(", "").replace(")", "") or "XX"


def phrase_tree(tree: Tree) -> tuple[list[Step], list[int]]:
    """Each head projects one phrase over itself and its dependents. Also, each node's word."""
    tree = unify(tree)
    dependents: list[list[int]] = [[] for _ in range(len(tree) + 1)]
    for word, head in enumerate(tree.heads):
        dependents[head].append(word)  # those with no head go last
    leaves = items_of(tree)[0]
    nodes, tokens = [], []
    pending = [(word, 0, False) for word in reversed(dependents[-1])]
    while pending:
        word, depth, is_leaf = pending.pop()
        tokens.append(word)
        if is_leaf or not (dependents[word] or depth == 0 or tree.labels[word] in ARGUMENTS):
            nodes.append((depth, leaves[word]))
            continue
        is_clause = depth == 0 or any(tree.labels[own] in SUBJECTS for own in dependents[word])
        nodes.append((depth, "S" if is_clause else PHRASES.get(tree.tags[word][:2], "NP")))
        pending += [(own, depth + 1, own == word) for own in sorted([word, *dependents[word]], reverse=True)]
    return nodes, tokens


def graph_of(kind: str, tree: Tree) -> Graph:
    return sequence_graph(*items_of(tree)) if kind == SEQUENCE else tree_graph(*phrase_tree(tree))
