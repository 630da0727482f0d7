"""Telling the formats apart by their first lines."""

import re
from collections.abc import Iterable
from itertools import islice

SAMPLE_LINES, SAMPLE_WIDTH = 200, 2000
CONLL_ROW = re.compile(r"(\S+\s+)(\d+\s+){3}\S")
ROW_AS_CSV = re.compile(r"(\d+[,;|]){4}\S|\d+([-.]\d+)?([,;|][^\s,;|]*){9,}$")
CONLLU_ROW = re.compile(r"\d+([-.]\d+)?\t\S.*\t|\d+([-.]\d+)?( +\S+){5} +(\d+|_)( +\S+){3}$")
M2_EDIT = re.compile(r"A \S+ \S+\|\|\|")
SPACED_MARK = re.compile(r" (?:[.,?!]|n't|'s)(?= |$)", re.MULTILINE)
ATTACHED_MARK = re.compile(r"[a-z]{3}(?<!etc)(?<!Mrs)[.,?!](?=\s|$)|[a-z]n['’]t\b")


def detect_format(lines: Iterable[str]) -> str:
    """One of the readers' names, or `ann` or `csv`, which hold no sentences that we can read."""
    sample = list(islice(filter(None, (line.strip()[:SAMPLE_WIDTH] for line in lines)), SAMPLE_LINES))
    rows = [line.replace('"', "") or '"' for line in sample if not line.lstrip('"').startswith("#")]
    opening = "".join(line for line in sample[:3] if not line.startswith(("<?", "<!")))
    if re.match(r"<DOC[\s>]", opening):
        return "sgml"
    if re.match(r"<ANNOTATION[\s>]", opening):
        return "ann"
    for name, row in (("conll", CONLL_ROW), ("conllu", CONLLU_ROW), ("csv", ROW_AS_CSV)):
        if 2 * sum(bool(row.match(line)) for line in rows) > len(rows):
            return name
    if any(map(M2_EDIT.match, sample)) or (sample and all(line[:2] in ("S ", "S") for line in sample)):
        return "m2"
    text = "\n".join(sample)
    return "tokens" if len(SPACED_MARK.findall(text)) > 3 * len(ATTACHED_MARK.findall(text)) else "text"
