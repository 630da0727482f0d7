from random import Random

import numpy as np
import pytest
from building import ESSAYS, command
from spacy.attrs import LOWER
from spacy.vocab import Vocab

from gec_rules import read_sentences
from gec_rules.morphology.wordlists import LEXICONS
from gec_rules.syntax.schemes import unify
from gec_rules.syntax.tree import word_in_cycle
from gec_rules.training.parser import pipeline
from gec_rules.training.parser.noise import add_errors


def test_a_trained_parser_can_be_used(tmp_path):
    (tmp_path / "native.txt").write_text(command("correct", ESSAYS, "--profile", "rules").text * 3)
    flags = (
        "--out",
        tmp_path / "parser",
        "--passes",
        12,
        "--dev",
        ESSAYS,
        "--native",
        tmp_path / "native.txt",
    )
    clean = command("train", "parser", *[ESSAYS] * 3, *flags).text.splitlines()[1].split()
    assert clean[0] == "clean" and float(clean[1]) > 60
    assert (
        command(
            "correct", "-", "--parser", tmp_path / "parser", "--profile", "rules", stdin=b"We waited a hour."
        ).text
        == "We waited an hour."
    )


def test_capitalised_words_keep_their_vectors_once_saved(written, tmp_path):
    pipeline.save(pipeline.blank_pipeline((["thus"], np.ones((1, 4), "f"))), tmp_path)
    assert Vocab().from_disk(tmp_path / "vocab").vectors.attr == LOWER
    assert written.parser.nlp.vocab.vectors.attr == LOWER


def test_errors_keep_a_sentence_a_tree():
    random, trees = Random(0), [unify(source.tree) for source in read_sentences(ESSAYS)]
    spoilt = [add_errors(tree, random, rate=0.5) for tree in trees]
    assert sum(one.words != other.words for one, other in zip(trees, spoilt, strict=True)) > 40
    assert all(tree.heads.count(-1) == 1 and word_in_cycle(tree.heads) is None for tree in spoilt)


@pytest.mark.parametrize(
    "words, verb", [("He go to school .", 1), ("Many people uses phones .", 2), ("She can goes home .", 2)]
)
def test_the_built_in_parser_sees_through_errors(words, verb, written):
    (tree,) = written.parser.parse([words.split()])
    assert tree.heads[verb] == -1 and tree.tags[verb].startswith("VB") and tree.children(verb, "nsubj")


def test_the_sound_table_is_what_the_command_builds(tmp_path):
    assert command("train", "sounds", "--out", tmp_path / "sounds.tsv").status == 0
    assert (tmp_path / "sounds.tsv").read_bytes() == (LEXICONS / "sounds-cmudict.tsv").read_bytes()
