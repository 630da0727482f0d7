"""Learner-like errors put into treebank sentences, which keep their structure.

A changed word gets the tag of its new spelling, so `he go` has a VBP and `can goes` a VBZ.
"""

from random import Random

from gec_rules.morphology.inflection import lemma, match_case, plural_of, verb_form
from gec_rules.syntax.tree import Tree

PREPOSITIONS = ("in", "on", "at", "of", "for", "to", "with", "about", "from", "by")
WRONG_FORMS = {
    "VB": ("VBZ", "VBG", "VBD", "VBN"),
    "VBG": ("VB", "VB", "VBN"),
    "VBN": ("VB", "VB", "VBG", "VBD"),
}
SWAPS = {"was": "were", "were": "was", "this": "these", "these": "this", "a": "an", "an": "a"}


def add_errors(tree: Tree, random: Random, rate: float = 0.14) -> Tree:
    """A copy in which about `rate` of the nouns, verbs, articles and prepositions have a fault."""
    tree = tree.copy()
    for index in reversed(range(len(tree))):
        tag, draw = tree.tags[index], random.random()
        if draw < rate * (1.6 if tag in ("VBZ", "VBP") else 1):
            if tag in ("NN", "NNS"):
                _spoil_noun(tree, index, random)
            elif tag.startswith("VB"):
                _spoil_verb(tree, index, random)
            elif tag in ("DT", "IN", "TO", ","):
                _spoil_function_word(tree, index, random)
        elif draw > 1 - rate / 10:
            tree.words[index] = misspell(tree.words[index], random)
    return tree


def misspell(word: str, random: Random) -> str:
    if len(word) < 5 or not word.isalpha():
        return word
    at = random.randrange(1, len(word) - 2)
    middle = random.choice(["", word[at] * 2, random.choice("aeiou")])
    return word[:at] + middle + word[at + 1 :]


def _respell(tree: Tree, index: int, word: str | None, tag: str) -> None:
    if word and word != tree.words[index].lower():
        tree.words[index], tree.tags[index] = match_case(word, tree.words[index]), tag


def _spoil_noun(tree: Tree, index: int, random: Random) -> None:
    tag, label, draw = tree.tags[index], tree.labels[index], random.random()
    start = min([index, *(child for child in tree.children(index, "amod", "compound", "det", "poss"))])
    is_bare = not tree.children(index, "det", "poss", "nummod") and label != "compound" and start > 0
    if is_bare and draw < 0.35 and not tree.children(start, "advmod", "compound"):
        tree.insert(start, random.choice(["the", "the", "a"]), "DT", index, "det")
    elif label == "dobj" and draw < 0.5 and tree.heads[index] == start - 1 >= 0:
        tree.insert(start, random.choice(PREPOSITIONS), "IN", start - 1, "prep")
        tree.attach(index + 1, start, "pobj")
    elif label != "compound" or draw < 0.3:
        singular = lemma(tree.words[index].lower(), tag)
        _respell(tree, index, *((plural_of(singular), "NNS") if tag == "NN" else (singular, "NN")))


def _spoil_verb(tree: Tree, index: int, random: Random) -> None:
    word, tag = tree.words[index].lower(), tree.tags[index]
    if not word.isalpha() or tree.labels[index] in ("amod", "compound", "prep"):
        return
    if word in SWAPS:
        _respell(tree, index, SWAPS[word], tag)
    elif tag in ("VBZ", "VBP"):
        other = "VBP" if tag == "VBZ" else "VBZ"
        _respell(tree, index, verb_form(lemma(word, tag), other), other)
    elif tag in WRONG_FORMS and (tag == "VBG" or tree.children(index, "aux")) and random.random() < 0.7:
        other = random.choice(WRONG_FORMS[tag])
        _respell(tree, index, verb_form(lemma(word, tag), other), other)


def _spoil_function_word(tree: Tree, index: int, random: Random) -> None:
    word, label, head = tree.words[index].lower(), tree.labels[index], tree.heads[index]
    children, draw = tree.children(index), random.random()
    if label == "det" and word in SWAPS and draw < 0.3:
        _respell(tree, index, SWAPS[word], "DT")
    elif label == "prep" and word in PREPOSITIONS and draw < 0.5:
        _respell(tree, index, random.choice(PREPOSITIONS), "IN")
    elif label == "prep" and index == head + 1 > 0 and tree.tags[head][:2] in ("VB", "JJ"):
        if [tree.labels[child] for child in children] == ["pobj"] and word in PREPOSITIONS:
            _delete(tree, index)
    elif not children and head >= 0 and (word in ("a", "an", "the", ",") or (label == "aux" and draw < 0.4)):
        _delete(tree, index)


def _delete(tree: Tree, index: int) -> None:
    if index == 0 and tree.words[0].istitle():
        tree.words[1] = match_case(tree.words[1], "Aa")
    tree.delete(index)


def join_hyphens(tree: Tree) -> Tree:
    """A copy with `well - known` as one token, as CoNLL files and our tokeniser have it."""
    tree = tree.copy()
    for index in reversed(range(1, len(tree) - 1)):
        span = (index - 1, index, index + 1)
        if index + 1 >= len(tree) or tree.tags[index] != "HYPH" or tree.words[index] != "-":
            continue
        tops = [at for at in (index - 1, index + 1) if tree.heads[at] not in span]
        if len(tops) != 1 or tree.heads[index] < 0:
            continue
        tag, label, head = tree.tags[tops[0]], tree.labels[tops[0]], tree.heads[tops[0]]
        if label == "amod" or (label == "compound" and tree.tags[index - 1] in ("JJ", "CD")):
            tag, label = "JJ", "amod"
        tree.heads = [index - 1 if parent in span else parent for parent in tree.heads]
        tree.words[index - 1], tree.tags[index - 1] = "".join(tree.words[index - 1 : index + 2]), tag
        tree.attach(index - 1, head, label)
        _delete(tree, index + 1)
        _delete(tree, index)
    return tree
