"""Sun et al.'s worked examples, and both miners against brute force."""

from collections import Counter
from itertools import combinations, pairwise
from random import Random

import pytest
from building import tree

from gec_rules.methods.patterns import PatternClassifier, load_classifier
from gec_rules.methods.patterns.classifier import CLASSIFIERS, LabelledPattern
from gec_rules.methods.patterns.graph import (
    KINDS,
    SEQUENCE,
    TREE,
    PatternTrie,
    parse_pattern,
    pattern_text,
    sequence_graph,
    tree_graph,
)
from gec_rules.methods.patterns.training.classifiers import build_classifier, mine_features
from gec_rules.methods.patterns.training.database import Database
from gec_rules.methods.patterns.training.mining import mine_top_patterns
from gec_rules.methods.patterns.views import graph_of, items_of, phrase_tree


def graph(kind, nodes):
    labels = [label for _, label in nodes]
    return tree_graph(nodes) if kind == TREE else sequence_graph(labels, [own.islower() for own in labels])


def contains(kind, whole, part):
    trie = PatternTrie()
    trie.add(parse_pattern(kind, part), 0)
    return bool(list(trie.matches(graph(kind, parse_pattern(kind, whole)))))


def all_patterns(kind, nodes, max_size):
    """From the paper's definitions, by trying every set of nodes."""
    parents = [
        max((at for at in range(node) if nodes[at][0] < nodes[node][0]), default=-1)
        for node in range(len(nodes))
    ]
    found = set()
    for chosen in (own for size in range(1, max_size + 1) for own in combinations(range(len(nodes)), size)):
        if kind == TREE:
            is_valid = all(parents[node] in chosen for node in chosen[1:])
        else:
            is_valid = all(
                b == a + 1 or nodes[a][1].islower() == nodes[b][1].islower() for a, b in pairwise(chosen)
            )
        if is_valid:
            found.add(tuple((nodes[node][0] - nodes[chosen[0]][0], nodes[node][1]) for node in chosen))
    return found


def random_nodes(kind, random):
    depths = [0]
    for _ in range(random.randrange(8)):
        depths.append(random.randint(1, depths[-1] + 1) if kind == TREE else 0)
    return [(depth, random.choice("abAB")) for depth in depths]


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("seed", range(12))
def test_the_miner_agrees_with_brute_force(kind, seed):
    random = Random(seed)
    k, least, max_size = random.randint(1, 4), random.randint(1, 3), random.choice([3, 5, 8])
    sentences = [random_nodes(kind, random) for _ in range(25)]
    classes = [random.random() < 0.5 for _ in sentences]
    contained = [all_patterns(kind, nodes, max_size) for nodes in sentences]
    counts = Counter((pattern, side) for own, side in zip(contained, classes, strict=True) for pattern in own)
    database = Database(kind, (graph(kind, own) for own in sentences), classes, max_size)
    for top, own, side in zip(mine_top_patterns(database, least, k).tops, contained, classes, strict=True):
        every = [LabelledPattern(kind, one, side, (counts[one, False], counts[one, True])) for one in own]
        ranks = sorted((one.significance for one in every if one.support >= least), reverse=True)
        assert [one.significance for one in top] == ranks[:k]
        assert len(set(top) & set(every)) == len(top)

    patterns, trie = sorted(set().union(*contained)), PatternTrie()
    for number, pattern in enumerate(patterns):
        trie.add(pattern, number)
        assert parse_pattern(kind, pattern_text(kind, pattern)) == pattern
    assert [
        {patterns[number] for number, _ in trie.matches(graph(kind, own))} for own in sentences
    ] == contained
    for number, found in database.covered(trie):
        assert found.tolist() == [at for at, own in enumerate(contained) if patterns[number] in own]


def test_pruning_stops_where_no_longer_pattern_could_enter_a_list():
    texts = ["A B C D E F", "A B C D E F", "G H", "G H"]
    graphs = [graph(SEQUENCE, parse_pattern(SEQUENCE, text)) for text in texts]
    assert mine_top_patterns(Database(SEQUENCE, graphs, [True, True, False, False], 6), 1, 1).extended == 1


def test_example_2():
    trees = [
        "(S(NP(DT)(JJ)(NNP))(VP(VBD)(PP)(.)))",
        "(S(NP(NNP))(VP(VBD)(NP)(PP(IN)(NPB)(.))))",
        "(S(NP(PRP)(PRP)(NN)(.)))",
    ]
    assert [contains(TREE, own, "(S(NP(NNP))(VP(VBD)(PP)))") for own in trees] == [True, True, False]
    assert [contains(TREE, own, "(S(NP))") for own in trees] == [True, True, True]
    assert [contains(TREE, own, "(S(NP(DT)))") for own in trees] == [True, False, False]
    database = Database(
        TREE, (tree_graph(parse_pattern(TREE, own)) for own in trees), [False, False, True], 6
    )
    tops = mine_top_patterns(database, 1, 1).tops
    assert [(top.is_wrong, top.confidence, top.support) for (top,) in tops] == [
        (False, 1, 2),
        (False, 1, 2),
        (True, 1, 1),
    ]


@pytest.mark.parametrize(
    ("whole", "part", "expected"),
    [
        ("he VB RB yesterday", "he VB", True),
        ("although he VBZ it , but he VB", "although but", True),
        ("if NNP will VB , she will VB", "if will will", True),
        ("he was so NN that many NN", "so NN that", True),
        ("a JJ NN of NNS", "a NNS", False),
    ],
)
def test_only_a_word_and_a_tag_must_be_neighbours(whole, part, expected):
    assert contains(SEQUENCE, whole, part) == expected


def test_the_papers_sentence_as_a_sequence_and_as_a_tree():
    john = tree(
        "In/IN/5/prep the/DT/2/det past/NN/0/pobj ,/,/5/punct John/NNP/5/nsubj was/VBD/-1/root "
        "kind/JJ/5/attr to/IN/6/prep his/PRP$/9/poss sister/NN/7/pobj"
    )
    assert " ".join(items_of(john)[0]) == "in the past , NNP was JJ to his NN"
    assert (
        pattern_text(TREE, phrase_tree(john)[0])
        == "(S(PP(in)(NP(the)(past)))(,)(NP(NNP))(was)(ADJP(JJ)(PP(to)(NP(his)(NN)))))"
    )
    assert graph_of(TREE, john).tokens[0] == 5


def test_votes_standby_classifiers_and_the_default_class():
    def labelled(text, is_wrong, counts, level):
        return LabelledPattern(SEQUENCE, parse_pattern(SEQUENCE, text), is_wrong, counts, (level,))

    patterns = [
        labelled("A", True, (0, 6), 1),
        labelled("B", True, (4, 4), 1),
        labelled("C", False, (9, 1), 1),
        labelled("D", False, (5, 0), 2),
    ]
    verdict = PatternClassifier(patterns, {"pbc": 0.1, "svm": 0, "nb": 0}).verdict
    assert verdict([0, 3]) == (6 / 8, {0: 6 / 8})
    assert verdict([1, 2]).score == 2 / 8 - 1
    assert verdict([3]).score == -1
    assert verdict([]) == (0.1, {})


def test_a_standby_takes_each_sentences_next_best_pattern():
    wrong, right = tree("x/A/-1/root y/B/0/dep"), tree("z/C/-1/root")
    classes = [True] * 3 + [False] * 3
    classifier = build_classifier([mine_features(SEQUENCE, [wrong] * 3 + [right] * 3, classes)], classes)
    levels = {str(own): own.levels for own in classifier.patterns}
    assert levels == {"<A>": (1,), "<B>": (2,), "<A B>": (3,), "<C>": (1,)}


@pytest.mark.parametrize("use", CLASSIFIERS)
def test_each_classifier_says_which_pattern_condemned_a_sentence(use, tmp_path):
    def sentence(article, noun):
        return tree(f"We/PRP/1/nsubj saw/VBD/-1/root {article}/DT/3/det {noun}/1/dobj")

    wrong, right = sentence("a", "desks/NNS"), [sentence("a", "desk/NN"), sentence("the", "desks/NNS")]
    trees, classes = [wrong] * 40 + right * 20, [True] * 40 + [False] * 40
    build_classifier([mine_features(kind, trees, classes) for kind in KINDS], classes).save(
        tmp_path / "model", {}
    )
    (flag,), *others = load_classifier(tmp_path / "model", use).detect([wrong, *right, None])
    assert (flag.start, flag.end, others) == (0, 4, [[], [], []])
    assert "a desks” (40 of 40 such sentences were wrong)" in flag.reason
