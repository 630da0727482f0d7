"""`gec-rules train parser`: from treebanks to a pipeline's folder, and its accuracy."""

from collections.abc import Sequence
from pathlib import Path
from random import Random

from gec_rules.formats.reading import read_sentences
from gec_rules.syntax.parser import Parser
from gec_rules.syntax.schemes import unify
from gec_rules.syntax.tree import Tree
from gec_rules.training.corpus import paragraphs
from gec_rules.training.parser import pipeline
from gec_rules.training.parser.noise import add_errors
from gec_rules.training.vectors import word_vectors
from scorer.errors import InputError
from scorer.files.atomic import atomic_folder

LEAST_SENTENCES = 50


def read_treebanks(paths: Sequence[Path]) -> list[Tree]:
    trees = [source.tree for path in paths for source in read_sentences(path) if source.tree]
    if len(trees) < LEAST_SENTENCES:
        raise InputError(
            f"found {len(trees)} sentences with trees; a treebank needs at least {LEAST_SENTENCES}", paths[0]
        )
    return trees


def build_parser(trees: Sequence[Tree], native: Sequence[Path], out: Path, passes: int, seed: int) -> None:
    if out.is_dir() and any(out.iterdir()) and not (out / "config.cfg").exists():
        raise InputError("is neither empty nor a spaCy pipeline; name another folder for --out", out)
    vectors = None
    if native:
        texts = lambda: (paragraph for path in native for paragraph in paragraphs(path))  # noqa: E731
        vectors = word_vectors(texts, pipeline.VECTOR_WORDS, pipeline.VECTOR_WIDTH, seed)
    nlp = pipeline.blank_pipeline(vectors)

    def keep(_: int) -> None:
        with atomic_folder(out) as folder:
            pipeline.save(nlp, folder)

    pipeline.fit(nlp, trees, passes, seed, keep)


def accuracy_cells(parser: Parser, trees: Sequence[Tree], seed: int = 0) -> list[list[str]]:
    """Tags over all tokens; attachment without punctuation, in the unified scheme."""
    random, clean = Random(seed), [unify(tree) for tree in trees]
    rows = [["text", "tags", "unlabelled", "labelled"]]
    for name, gold in (("clean", clean), ("with errors", [add_errors(tree, random) for tree in clean])):
        parsed = map(unify, parser.parse([tree.words for tree in gold]))
        tokens = [
            (
                right.labels[at],
                own.tags[at] == right.tags[at],
                own.heads[at] == right.heads[at],
                own.labels[at],
            )
            for right, own in zip(gold, parsed, strict=True)
            for at in range(len(right))
        ]
        words = [(head, head and label == own) for label, _, head, own in tokens if label != "punct"]
        columns = [[tag for _, tag, _, _ in tokens], *zip(*words, strict=True)]
        rows.append([name, *(f"{100 * sum(column) / len(column):.1f}" for column in columns)])
    return rows
