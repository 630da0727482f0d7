"""Trees built by hand, and the command line run in this process."""

import io
import sys
from contextlib import redirect_stderr
from pathlib import Path
from typing import NamedTuple
from unittest.mock import patch

from gec_rules.cli.main import main
from gec_rules.formats.source import SourceSentence
from gec_rules.syntax.tree import Tree

ROOT = Path(__file__).resolve().parents[1]
ESSAYS, ANSWERS, ANSWERS_M2 = (ROOT / "examples" / f"essays.{end}" for end in ("conll", "conll.ann", "m2"))


def tree(text, scheme="unified"):
    """From `word/TAG/head/label` for each word, with heads counted from 0."""
    words, tags, heads, labels = zip(*(part.rsplit("/", 3) for part in text.split()), strict=True)
    return Tree(list(words), list(tags), list(map(int, heads)), list(labels), scheme)


def corrected(corrector, parsed):
    (result,) = corrector.results([SourceSentence(0, parsed.words, tree=parsed)], keep_log=True)
    return result


class Outcome(NamedTuple):
    status: int
    data: bytes
    error: str

    @property
    def text(self):
        assert self.status == 0, self.error
        return self.data.decode()

    def fails_with(self, *parts):
        assert (self.status, self.error.count("\n")) == (2, 1), self.error
        return all(part in self.error for part in parts)


def command(*arguments, stdin=b""):
    output, error = io.TextIOWrapper(io.BytesIO(), "utf-8"), io.StringIO()
    with (
        patch.multiple(sys, stdin=io.TextIOWrapper(io.BytesIO(stdin)), stdout=output),
        redirect_stderr(error),
    ):
        status = main(list(map(str, arguments)))
    return Outcome(status, output.buffer.getvalue(), error.getvalue())
