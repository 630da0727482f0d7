"""lemminflect's dictionary, without its rules for unknown words, which invent forms.

We read its two tables ourselves, because importing the package imports spaCy, and that takes
longer than a whole run on given trees. A test holds this module to lemminflect's own answers.
"""

import gzip
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from gec_rules.wordlists import rows


@cache
def _table(name: str) -> dict[str, str]:
    """`word,class` → the rest of its line."""
    package = find_spec("lemminflect")
    if package is None or package.origin is None:
        raise ModuleNotFoundError("lemminflect is not installed")
    text = gzip.decompress((Path(package.origin).parent / "resources" / name).read_bytes()).decode()
    lines = (line.split(",", 2) for line in text.splitlines())
    return {f"{word},{word_class}": rest for word, word_class, rest in lines}


@cache
def _amendments() -> tuple[dict[str, str], dict[str, str]]:
    forms, lemmas = {}, {}
    for lemma, word_class, *columns in rows("inflections.tsv"):
        forms[f"{lemma},{word_class}"] = ",".join(columns)
        for form in (lemma, *"/".join(columns).split("/")):
            lemmas[f"{form},{word_class}"] = lemma
    return forms, lemmas


def lemmas(word: str, word_class: str) -> list[str]:
    """The lemmas of a lower-case word as a `noun`, `verb`, `adj` or `adv`, likeliest first."""
    key = f"{word},{word_class}"
    found = _amendments()[1].get(key) or _table("lemma_lu.csv.gz").get(key)
    return found.split("/") if found else []


def forms(lemma: str, word_class: str) -> list[list[str]]:
    """Spellings of a noun's plural, or of a verb's past, participle, -ing and -s forms."""
    key = f"{lemma},{word_class}"
    found = _amendments()[0].get(key) or _table("infl_lu.csv.gz").get(key)
    return [column.split("/") if column else [] for column in found.split(",")] if found else []


def is_known(word: str) -> bool:
    table = _table("lemma_lu.csv.gz")
    return any(f"{word},{word_class}" in table for word_class in ("noun", "verb", "adj", "adv", "aux"))
