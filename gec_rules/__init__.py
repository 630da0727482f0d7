"""An explainable corrector of learners' English. docs/python.md describes the public names."""

from importlib import import_module
from typing import TYPE_CHECKING

from gec_rules.installation.import_hooks import when_imported
from gec_rules.installation.siblings import reach_scorer

reach_scorer()
# A saved `Doc` may be read in a process that never builds our component.
when_imported("spacy.tokens", lambda: import_module("gec_rules.formats.spacy_extensions"))

from scorer.version import VERSION as __version__  # noqa: E402

if TYPE_CHECKING:
    from gec_rules.corrector import Correction, Corrector
    from gec_rules.edit import Edit
    from gec_rules.formats.reading import read_sentences
    from gec_rules.rules.declaration import rule
    from gec_rules.rules.fixes import (
        append,
        delete,
        fix,
        insert,
        replace,
        rewrite,
        to_form,
        to_plural,
        to_singular,
    )
    from gec_rules.runs.comparison.gold import ParsingGold
    from gec_rules.syntax.ngrams import syntactic_ngrams
    from gec_rules.syntax.tree import Tree
    from scorer.errors import InputError

__all__ = [
    "Correction", "Corrector", "Edit", "InputError", "ParsingGold", "Tree", "__version__", "append", "delete",
    "fix", "insert", "read_sentences", "replace", "rewrite", "rule", "syntactic_ngrams", "to_form",
    "to_plural", "to_singular",
]  # fmt: skip
# Loaded on first use, so that `gec-rules --help` and `gec-rules score` start at once.
_HOMES = {
    "gec_rules.corrector": ("Correction", "Corrector"),
    "gec_rules.edit": ("Edit",),
    "gec_rules.formats.reading": ("read_sentences",),
    "gec_rules.rules.declaration": ("rule",),
    "gec_rules.rules.fixes": (
        "append", "delete", "fix", "insert", "replace", "rewrite", "to_form", "to_plural", "to_singular",
    ),
    "gec_rules.runs.comparison.gold": ("ParsingGold",),
    "gec_rules.syntax.ngrams": ("syntactic_ngrams",),
    "gec_rules.syntax.tree": ("Tree",),
    "scorer.errors": ("InputError",),
}  # fmt: skip

if not TYPE_CHECKING:  # a type checker would take this to define every name

    def __getattr__(name: str) -> object:
        for module, names in _HOMES.items():
            if name in names:
                return getattr(import_module(module), name)
        raise AttributeError(f"module 'gec_rules' has no attribute {name!r}")
