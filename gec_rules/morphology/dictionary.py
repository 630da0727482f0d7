"""lemminflect's dictionary, without its rules for unknown words, which invent forms.

We read its two tables ourselves, because importing the package imports spaCy, and that takes
longer than a whole run on given trees. A test holds this module to lemminflect's own answers.
"""

import gzip
from bisect import bisect_left
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path

from gec_rules.morphology.wordlists import rows

LEMMAS, FORMS = "lemma_lu.csv.gz", "infl_lu.csv.gz"


@cache
def _table(name: str) -> list[str]:
    """Sorted lines of `word,class,rest`. A run looks up too few of them to repay building a dict."""
    package = find_spec("lemminflect")
    if package is None or package.origin is None:
        raise ModuleNotFoundError("lemminflect is not installed")
    text = gzip.decompress((Path(package.origin).parent / "resources" / name).read_bytes()).decode()
    return sorted(text.splitlines())


def _rest_of_line(name: str, start: str) -> str:
    lines = _table(name)
    at = bisect_left(lines, start)
    return lines[at][len(start) :] if at < len(lines) and lines[at].startswith(start) else ""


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
    found = _amendments()[1].get(key) or _rest_of_line(LEMMAS, f"{key},")
    return found.split("/") if found else []


def forms(lemma: str, word_class: str) -> list[list[str]]:
    """Spellings of a noun's plural, or of a verb's past, participle, -ing and -s forms."""
    key = f"{lemma},{word_class}"
    found = _amendments()[0].get(key) or _rest_of_line(FORMS, f"{key},")
    return [column.split("/") if column else [] for column in found.split(",")] if found else []


@lru_cache(50_000)
def is_known(word: str) -> bool:
    return "," not in word and bool(_rest_of_line(LEMMAS, f"{word},"))
