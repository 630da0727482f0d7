"""The edits that `errant_parallel` would find, with each sentence parsed and aligned only once."""

import json
import logging
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from importlib import metadata
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from gec_rules.installation.extras import require
from gec_rules.runs.comparison.cache import cached
from gec_rules.syntax.parser import Parser
from gec_rules.syntax.spacy_import import preload_spacy
from gec_rules.workers.progress import with_progress
from scorer.errors import InputError
from scorer.files.m2 import GoldEdit
from scorer.files.records import Tokens
from scorer.files.system import System

if TYPE_CHECKING:
    from spacy.language import Language
    from spacy.tokens import Doc

DEFAULT_PARSER = "en_core_web_sm"
BATCH_SENTENCES = 64
# ERRANT fills a table of the source's tokens by the output's, in Python.
MAX_TOKEN_PAIRS = 250_000

# Start, end, correction and type.
Found = tuple[int, int, str, str]


class _Word(NamedTuple):
    """All that ERRANT's alignment reads of a token. spaCy's own tokens are slow to index."""

    orth: int
    lower: int
    lemma: int
    pos: int
    text: str


class Errant:
    """For any number of outputs of the same sources. The sources' parses and all edits are cached on disk."""

    def __init__(self, sources: Sequence[Tokens], parser: str | Path | None = None) -> None:
        require("errant", "ERRANT")
        self._sources, self._parser = sources, str(parser or DEFAULT_PARSER)
        self.versions = {"errant": metadata.version("errant"), "parser": _parser_version(self._parser)}
        self._key = [self.versions, metadata.version("spacy"), sources]
        self._found: dict[tuple[int, Tokens], list[Found]] = {}

    def edits(self, system: System) -> list[tuple[GoldEdit, ...]]:
        outputs = system.outputs()
        for index, (source, output) in enumerate(zip(self._sources, outputs, strict=True)):
            if len(source) * len(output) > MAX_TOKEN_PAIRS and source != output:
                cause = (
                    f"{len(output):,} tokens against the source's {len(source):,} are too many for ERRANT to "
                    f"align; their product may be {MAX_TOKEN_PAIRS:,}"
                )
                raise InputError(cause, system.name, system.line_of(index))
        stored = cached([*self._key, outputs], lambda: json.dumps(self._find(outputs, system.name)).encode())
        return [
            tuple(GoldEdit(start, end, (correction,), kind) for start, end, correction, kind in found)
            for found in json.loads(stored)
        ]

    def _find(self, outputs: Sequence[Tokens], name: str) -> list[list[Found]]:
        pairs = list(enumerate(outputs))
        new = [pair for pair in pairs if pair[1] != self._sources[pair[0]] and pair not in self._found]
        if new:
            sources = self._parsed_sources
            parsed = self._parse([output for _, output in new], f"ERRANT on {Path(name).name}")
            for pair, output in zip(new, parsed, strict=True):
                self._found[pair] = self._annotate(sources[pair[0]], output)
        return [self._found.get(pair, []) for pair in pairs]

    def _annotate(self, source: "Doc", output: "Doc") -> list[Found]:
        alignment = self._annotator.align(_words(source), _words(output))
        alignment.orig, alignment.cor = source, output
        try:
            edits = [self._annotator.classify(edit) for edit in self._annotator.merge(alignment)]
        except KeyError as error:
            raise InputError(
                f"ERRANT does not know the tag {error} of the pipeline {self._parser!r}"
            ) from None
        return [
            (own.o_start, own.o_end, " ".join(word.text for word in own.c_toks), own.type) for own in edits
        ]

    @cached_property
    def _parsed_sources(self) -> list["Doc"]:
        vocabulary = self._nlp.vocab
        from spacy.tokens import DocBin

        def parse() -> bytes:
            return DocBin(docs=self._parse(self._sources, "parsing the source")).to_bytes()

        return list(DocBin().from_bytes(cached(self._key, parse)).get_docs(vocabulary))

    def _parse(self, sentences: Sequence[Tokens], title: str) -> Iterator["Doc"]:
        nlp = self._nlp
        from spacy.tokens import Doc

        docs = (Doc(nlp.vocab, list(words)) for words in sentences)
        return with_progress(nlp.pipe(docs, batch_size=BATCH_SENTENCES), title, len(sentences))

    @cached_property
    def _nlp(self) -> "Language":
        preload_spacy()
        return Parser(self._parser, unused=["ner", "senter"]).nlp

    @cached_property
    def _annotator(self) -> Any:
        import errant

        return errant.load("en", self._nlp)


def _words(doc: Iterable[Any]) -> list[_Word]:
    return [_Word(token.orth, token.lower, token.lemma, token.pos, token.text) for token in doc]


def _parser_version(name: str) -> str:
    """Found without loading the pipeline, which a cached score never needs."""
    if not Path(name).is_dir():
        try:
            return f"{name}-{metadata.version(name)}"
        except (metadata.PackageNotFoundError, ValueError):
            raise InputError(
                f"ERRANT needs the spaCy pipeline {name!r}, which is not installed. Get it with `python -m "
                f"spacy download {name}`, or as spacy-model-{name} from conda-forge, or name its folder "
                "with --parser"
            ) from None
    # An unpacked package holds the pipeline one folder down, and cannot be loaded from its top.
    if not Path(name, "config.cfg").is_file():
        inner = "".join(f"; try {path.parent}" for path in sorted(Path(name).glob("*/config.cfg"))[:1])
        raise InputError(f"holds no spaCy pipeline{inner}", name)
    if not Path(name, "lemmatizer").is_dir():
        logging.getLogger("gec_rules").warning(
            "%s: has no lemmatizer, so ERRANT's scores with it are not those that papers give", name
        )
    return Parser(Path(name).resolve()).signature
