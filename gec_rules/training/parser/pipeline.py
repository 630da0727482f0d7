"""The spaCy pipeline: its shape, its training and its accuracy."""

import json
from collections.abc import Callable, Sequence
from pathlib import Path
from random import Random

import numpy as np
import spacy
from spacy.language import Language
from spacy.tokens import Doc
from spacy.training import Example
from spacy.vectors import Vectors
from thinc.api import Adam, NumpyOps, fix_random_seed, set_current_ops
from tqdm import tqdm

from gec_rules.syntax.network.keys import write_special_strings
from gec_rules.syntax.schemes import unify
from gec_rules.syntax.tree import NO_HEAD, Tree
from gec_rules.training.parser.noise import add_errors, join_hyphens

WIDTH = 96
VECTOR_WORDS, VECTOR_ROWS, VECTOR_WIDTH = 50_000, 13_000, 48
BATCH_SENTENCES = 48
LISTENER = {"@architectures": "spacy.Tok2VecListener.v1", "width": WIDTH, "upstream": "tok2vec"}


def blank_pipeline(vectors: tuple[list[str], np.ndarray] | None) -> Language:
    set_current_ops(NumpyOps(use_blis=False))
    nlp = spacy.blank("en")
    if vectors:
        _add_vectors(nlp, *vectors)
    embed = {
        "@architectures": "spacy.MultiHashEmbed.v2",
        "width": WIDTH,
        "attrs": ["NORM", "PREFIX", "SUFFIX", "SHAPE"],
        "rows": [4000, 300, 1500, 300],
        "include_static_vectors": bool(vectors),
    }
    encode = {
        "@architectures": "spacy.MaxoutWindowEncoder.v2",
        "width": WIDTH,
        "depth": 4,
        "window_size": 1,
        "maxout_pieces": 3,
    }
    parser = {
        "@architectures": "spacy.TransitionBasedParser.v2",
        "state_type": "parser",
        "extra_state_tokens": False,
        "hidden_width": 96,
        "maxout_pieces": 2,
        "use_upper": True,
        "tok2vec": LISTENER,
    }
    nlp.add_pipe(
        "tok2vec", config={"model": {"@architectures": "spacy.Tok2Vec.v2", "embed": embed, "encode": encode}}
    )
    nlp.add_pipe("tagger", config={"model": {"@architectures": "spacy.Tagger.v2", "tok2vec": LISTENER}})
    nlp.add_pipe("parser", config={"model": parser})
    nlp.meta.update(name="gec_rules_parser", version="1.0.0", license="CC BY-SA 4.0")
    nlp.meta["spacy_version"] = ">=3.8.0,<3.9.0"  # as in setup.cfg; spaCy would ask for its own patch release
    return nlp


def _add_vectors(nlp: Language, words: list[str], vectors: np.ndarray) -> None:
    """Rare words share the row of their nearest common word, which keeps the table small."""
    table = vectors[:VECTOR_ROWS]
    nlp.vocab.vectors = Vectors(strings=nlp.vocab.strings, data=table.copy(), attr="LOWER")
    for rank, word in enumerate(words):
        row = rank if rank < VECTOR_ROWS else int(np.argmax(table @ vectors[rank]))
        nlp.vocab.vectors.add(nlp.vocab.strings.add(word), row=row)


def _attach_punctuation(tree: Tree) -> None:
    """Punctuation goes under the lowest word that spans it. No rule reads it, and no arc then crosses it."""

    def ancestors(index: int) -> list[int]:
        return [] if index == NO_HEAD else [index, *ancestors(tree.heads[index])]

    marks = [index for index in tree.labelled("punct") if index not in tree.heads]
    others = [index for index in range(len(tree)) if index not in marks]
    for mark in marks:
        left, right = [at for at in others if at < mark][-1:], [at for at in others if at > mark][:1]
        chains = [ancestors(at) for at in left + right]
        shared = [at for at in chains[0] if at in chains[-1]] or chains[0]
        tree.heads[mark] = shared[0] if left and right else shared[-1]


def _example(nlp: Language, tree: Tree) -> Example:
    _attach_punctuation(tree)
    heads = [index if head == NO_HEAD else head for index, head in enumerate(tree.heads)]
    labels = [
        "ROOT" if head == NO_HEAD else label for head, label in zip(tree.heads, tree.labels, strict=True)
    ]
    reference = Doc(nlp.vocab, tree.words, tags=tree.tags, heads=heads, deps=labels)
    return Example(Doc(nlp.vocab, tree.words), reference)


def _pass_of_examples(nlp: Language, trees: Sequence[Tree], random: Random) -> list[Example]:
    """Each pass draws new errors, for half of the sentences."""
    copies = (join_hyphens(tree) if random.random() < 0.6 else tree.copy() for tree in trees)
    examples = [
        _example(nlp, add_errors(tree, random) if random.random() < 0.55 else tree) for tree in copies
    ]
    random.shuffle(examples)
    return examples


def fit(
    nlp: Language, trees: Sequence[Tree], passes: int, seed: int, after_pass: Callable[[int], None]
) -> None:
    """Train in place. `after_pass` runs with the averaged weights, which are the ones to keep."""
    fix_random_seed(seed)
    random, trees = Random(seed), [unify(tree) for tree in trees]
    optimizer = Adam(L2=0.01, use_averages=True)
    first = _pass_of_examples(nlp, trees, random)
    vectors = nlp.vocab.vectors
    nlp.initialize(lambda: first, sgd=optimizer)
    nlp.vocab.vectors = vectors
    for number in range(passes):
        optimizer.learn_rate = 0.0015 * min(1.0, 1.6 * (passes - number) / passes)
        examples = _pass_of_examples(nlp, trees, random)
        for start in tqdm(
            range(0, len(examples), BATCH_SENTENCES), f"pass {number + 1}/{passes}", disable=None
        ):
            nlp.update(examples[start : start + BATCH_SENTENCES], drop=0.15, sgd=optimizer)
        with nlp.use_params(optimizer.averages):
            after_pass(number + 1)


def save(nlp: Language, folder: Path) -> None:
    nlp.to_disk(folder)
    write_special_strings(folder)
    labels = sorted(label for labels in nlp.pipe_labels.values() for label in labels)
    # The words that training met are of no use afterwards: the model knows them by their hashes.
    (folder / "vocab" / "strings.json").write_text(json.dumps(labels), encoding="utf-8")
    # spaCy reads back, but does not write, that the vectors are looked up in lower case.
    settings = {"mode": "default", "attr": nlp.vocab.vectors.attr}
    (folder / "vocab" / "vectors.cfg").write_text(json.dumps(settings), encoding="utf-8")
