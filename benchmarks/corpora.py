"""The benchmarks' corpora, and one system's trial on one of them."""

import csv
from collections.abc import Sequence
from functools import cache
from pathlib import Path

from gec_rules.corrector import Corrector
from gec_rules.engine.parsing import BATCH_SENTENCES, trees_of
from gec_rules.engine.result import Result, result_of
from gec_rules.formats.reading import read_annotated, read_sentences
from gec_rules.formats.source import SourceSentence
from gec_rules.syntax.parser import Parser
from gec_rules.syntax.tokenizer import Tokenizer
from gec_rules.syntax.tree import Tree
from gec_rules.training.corpus import paragraphs
from gec_rules.workers.ordered import batched
from scorer import Gold, Score

FILES = {
    "W&I": ["wi/A.dev.m2", "wi/B.dev.m2", "wi/C.dev.m2"],
    "FCE": ["fce/dev.m2"],
    "BEA-2019": ["bea2019/dev.m2"],
    "CoNLL-2014": ["conll2014/official-2014.combined.m2"],
    "CWEB": ["cweb/CWEB-G.dev.m2", "cweb/CWEB-S.dev.m2"],
}
DEV = ("W&I", "FCE")
_TREES: dict[tuple[str | Path | None, str], Tree | None] = {}


@cache
def corpus(data: Path, name: str) -> list[SourceSentence]:
    if name == "CoNLL-2013":
        start = data / "conll2013/official-preprocessed"
        return list(read_annotated(f"{start}.conll", f"{start}.5types.m2"))
    if name == "JFLEG":
        return list(read_sentences(data / "jfleg/dev.src", "tokens"))
    if name == "Tatoeba":
        return _tokenised(list(paragraphs(data / "everyday/tatoeba/held-out.txt.gz")))
    if name.startswith("BLiMP"):
        with (data / "blimp/pairs.tsv").open(encoding="utf-8") as file:
            rows = csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE)
            return _tokenised([row[name.split()[1]] for row in rows if "agreement" in row["paradigm"]])
    return [source for file in FILES[name] for source in read_sentences(data / file)]


def _tokenised(lines: list[str]) -> list[SourceSentence]:
    tokenizer = Tokenizer()
    return [
        SourceSentence(number, [word.text for own in tokenizer.sentences(line) for word in own])
        for number, line in enumerate(lines)
    ]


class System(Corrector):
    """A corrector that parses no sentence which another has parsed."""

    def trees(self, sources: Sequence[SourceSentence]) -> list[Tree | None]:
        keys = [(self.settings.parser, " ".join(source.words)) for source in sources]
        new = {key: own for key, own in zip(keys, sources, strict=True) if not own.tree and key not in _TREES}
        _TREES.update(zip(new, trees_of(list(new.values()), _parser(self.settings.parser)), strict=True))
        return [source.tree or _TREES[key] for key, source in zip(keys, sources, strict=True)]


_parser = cache(Parser)


class Trial:
    """One system on one corpus, weighed once and then decided at any threshold."""

    def __init__(self, system: Corrector, sources: list[SourceSentence]) -> None:
        self.system, self.sources = system, sources
        self.analyses = [own for batch in batched(sources, BATCH_SENTENCES) for own in system.analyse(batch)]
        self._collect()

    def _collect(self) -> None:
        self.results = [
            result_of(source, own, False) if own else Result(source, [], None, [])
            for source, own in zip(self.sources, self.analyses, strict=True)
        ]

    def at(self, threshold: float, for_reader: bool = False) -> "Trial":
        own = self.system.manner
        self.system.manner = own._replace(for_reader=for_reader)
        for batch in batched(filter(None, self.analyses), BATCH_SENTENCES):
            self.system.decide_all(batch, threshold)
        self.system.manner = own
        self._collect()
        return self

    def score(self, beta: float = 0.5, types: str | None = None, measure: str | None = None) -> Score:
        gold = Gold([source.block for source in self.sources])
        return gold.score([own.block for own in self.results], beta, types, measure=measure)

    @property
    def changed(self) -> float:
        return sum(bool(own.edits) for own in self.results) / len(self.results)

    @property
    def alarms(self) -> float:
        """Edits in 1,000 tokens that no annotator made."""
        wrong = sum(row.proposed - row.correct for row in self.score().by_rule.values())
        return 1000 * wrong / sum(len(source.words) for source in self.sources)
