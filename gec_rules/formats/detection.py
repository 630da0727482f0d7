"""Telling the formats apart, by a file's name and its first lines."""

import csv
import re
from collections.abc import Iterable, Sequence
from itertools import islice, pairwise
from typing import NamedTuple

from gec_rules.formats.refusals import unread_kind

SAMPLE_LINES, SAMPLE_WIDTH = 200, 2000
MARKUP_SUFFIXES = {
    ".md": "markdown", ".markdown": "markdown", ".mdx": "markdown", ".rmd": "markdown", ".qmd": "markdown",
    ".html": "html", ".htm": "html", ".xhtml": "html", ".tex": "latex", ".ltx": "latex",
}  # fmt: skip
TABLE_SUFFIXES = {".csv": "csv", ".tsv": "tsv", ".tab": "tsv", ".jsonl": "jsonl", ".ndjson": "jsonl"}
MARKUP_STARTS = {
    "html": re.compile(
        r"(?:<\?xml.*?>\s*|<!--.*?-->\s*)*+<(?:!doctype html|(?:html|head|body|meta|div|p|h[1-6]|ul|ol|table"
        r"|section|article|main|blockquote|script|style)[\s>])",
        re.IGNORECASE | re.DOTALL,
    ),
    "latex": re.compile(
        r"(?:%.*\n)*\\(?:documentclass|usepackage|begin|chapter|(?:sub)*section|input|title)\b"
    ),
    "markdown": re.compile(r"---\n[\w-]+:.*\n(?:.*\n)*?---\n(?![\w-]+:)"),
}
CONLL_ROW = re.compile(r"(\S+\s+)(\d+\s+){3}\S")
ROW_AS_CSV = re.compile(r"(\d+[,;|]){4}\S|\d+([-.]\d+)?([,;|][^\s,;|]*){9,}$")
CONLLU_ROW = re.compile(r"\d+([-.]\d+)?\t\S.*(\t.*){5}|\d+([-.]\d+)?( +\S+){5} +(\d+|_)( +\S+){3}$")
LABEL_ROW = re.compile(r"(\S+\s+)?(c|i|NA)$")
M2_EDIT = re.compile(r"A \S+ \S+\|\|\|")
JSON_OBJECT = re.compile(r'\{\s*"[^"]*"\s*:')
COLUMN_NAME = re.compile(r"\w[\w ./()-]{0,30}(?<![ .])")
SPACED_MARK = re.compile(r" (?:[.,?!]|n't|'s)(?= |$)", re.MULTILINE)
ATTACHED_MARK = re.compile(r"[a-z]{3}(?<!etc)(?<!Mrs)[.,?!](?=\s|$)|[a-z]n['’]t\b")
# What tokenised lines seldom have: a second sentence, uneven spaces, or a whole contraction.
UNTOKENISED = re.compile(r"\w [.?!] +[A-Z]|\S  +\S|[a-z]n['’]t\b")


class Detected(NamedTuple):
    """`format` is a reader's name, or else `ann`, `conll as csv` or what `unread_kind` calls the file."""

    format: str
    is_sure: bool = True


def detect_format(lines: Iterable[str]) -> str:
    return detect(lines).format


def detect(lines: Iterable[str], suffix: str = "", has_column: bool = False) -> Detected:
    if suffix in MARKUP_SUFFIXES:
        return Detected(MARKUP_SUFFIXES[suffix])
    whole = list(islice(filter(str.strip, lines), SAMPLE_LINES))
    sample = [line.strip()[:SAMPLE_WIDTH] for line in whole]
    text = "\n".join(sample)
    found = (
        _records(whole, suffix, has_column)
        or _corpus(sample, has_column and suffix in TABLE_SUFFIXES)
        or TABLE_SUFFIXES.get(suffix)
        or next((name for name, start in MARKUP_STARTS.items() if start.match(text)), None)
        or unread_kind(suffix, sample)
        or _table(sample, has_column and suffix != ".txt")
    )
    return Detected(found) if found else _text_or_tokens(whole, text)


def _records(lines: Sequence[str], suffix: str, has_column: bool) -> str | None:
    first = lines[0].strip() if lines else ""
    if not (JSON_OBJECT.match(first) and first.endswith("}")):
        return None
    if not has_column and all(re.search(pattern, first) for pattern in (r'"text"\s*:', r'"edits"\s*:\s*\[')):
        return "bea"
    return "jsonl" if has_column or len(lines) > 1 or suffix != ".json" else None


def _corpus(sample: Sequence[str], may_be_table: bool) -> str | None:
    rows = [line.replace('"', "") or '"' for line in sample if not line.lstrip('"').startswith("#")]
    opening = "".join(line for line in sample[:3] if not line.startswith(("<?", "<!")))
    if re.match(r"<DOC[\s>]", opening):
        return "sgml"
    if re.match(r"<ANNOTATION[\s>]", opening):
        return "ann"
    kinds = {"conll": CONLL_ROW, "conllu": CONLLU_ROW, "conll as csv": ROW_AS_CSV, "labels": LABEL_ROW}
    for name, row in ({"labels": LABEL_ROW} if may_be_table else kinds).items():
        if 2 * sum(bool(row.match(line)) for line in rows) > len(rows):
            return name
    if any(map(M2_EDIT.match, sample)) or (sample and all(line[:2] in ("S ", "S") for line in sample)):
        return "m2"
    return None


def _table(sample: Sequence[str], is_expected: bool) -> str | None:
    """Under a header of short names, rows that are as wide. The sample may cut the last one short."""
    for separator in "\t,;":
        try:
            header, *rows = csv.reader(sample, delimiter=separator)
        except (csv.Error, ValueError):
            continue
        widths = [len(row) == len(header) for row in rows]
        if len(header) > 1 and all(map(COLUMN_NAME.fullmatch, header)) and sum(widths) > 0.8 * len(widths):
            return "tsv" if separator == "\t" else "csv"
    return "csv" if is_expected else None


def _text_or_tokens(lines: Sequence[str], text: str) -> Detected:
    """Many learners type a space before each mark, so the lines' shape counts too."""
    if len(SPACED_MARK.findall(text)) <= 3 * len(ATTACHED_MARK.findall(text)):
        return Detected("text")
    indented = [line.startswith(("  ", "\t")) for line in lines]
    wrapped = sum(
        (line.rstrip()[-1].isalnum() or line.rstrip()[-1] == ",") and after.lstrip()[0].islower()
        for line, after in pairwise(lines)
    )
    if wrapped >= 0.2 * len(lines) or 0.1 * len(lines) <= sum(indented) < len(lines):
        return Detected("text")
    if 2 * sum(bool(UNTOKENISED.search(line[:SAMPLE_WIDTH])) for line in lines) > len(lines) or all(indented):
        return Detected("text", is_sure=False)
    return Detected("tokens")
