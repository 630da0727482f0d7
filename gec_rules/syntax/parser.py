"""The built-in parser, or a spaCy pipeline, as a function from lists of words to trees."""

import hashlib
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from gec_rules.morphology.wordlists import LEXICONS
from gec_rules.syntax.schemes import guess_scheme
from gec_rules.syntax.spacy_import import preload_spacy
from gec_rules.syntax.tree import NO_HEAD, Tree
from scorer.errors import InputError

if TYPE_CHECKING:
    from spacy.language import Language
    from spacy.tokens import Doc, Span

    from gec_rules.syntax.network.pipeline import Network, Parse

BUILT_IN = LEXICONS / "parser"
UNUSED_COMPONENTS = ["ner", "lemmatizer", "senter", "entity_ruler", "textcat", "gec_rules"]
PLAIN_QUOTES = str.maketrans("’‘“”", "''\"\"")
BATCH_SENTENCES = 64


class Parser:
    """The built-in pipeline, or any English one by package name or folder. It loads when first used."""

    def __init__(self, name: str | Path | None = None, unused: Sequence[str] = UNUSED_COMPONENTS) -> None:
        self.name, self._unused = None if name is None else str(name), unused

    def __reduce__(self) -> tuple[type, tuple[str | None]]:
        return Parser, (self.name,)

    def files_read(self) -> list[Path]:
        return [Path(self.name)] if self.name and Path(self.name).is_dir() else []

    @cached_property
    def nlp(self) -> "Language":
        if self.name is None:  # another pipeline may be a transformer
            preload_spacy()
        import spacy
        from thinc.api import NumpyOps, get_current_ops, set_current_ops

        # NumPy's matrix product makes parsing about 1.6 times as fast as spaCy's default, BLIS.
        previous = get_current_ops()
        set_current_ops(NumpyOps(use_blis=False))
        try:
            nlp = spacy.load(self.name or BUILT_IN, exclude=self._unused)
        except (OSError, ValueError, ImportError, AttributeError, TypeError) as error:
            raise InputError(self._load_failure(error)) from None
        finally:
            set_current_ops(previous)
        if nlp.lang != "en" or not {"tagger", "parser"} <= set(nlp.pipe_names):
            raise InputError(f"the pipeline {self.name!r} is not an English one with a tagger and a parser")
        return nlp

    @cached_property
    def _network(self) -> "Network":
        from gec_rules.syntax.network.pipeline import Network

        try:
            return Network(BUILT_IN)
        except (OSError, ValueError, LookupError) as error:
            raise InputError(self._load_failure(error)) from None

    def _load_failure(self, error: Exception) -> str:
        if self.name is None or Path(self.name).exists():
            return f"cannot load the spaCy pipeline in {self.name or BUILT_IN}: {str(error).splitlines()[0]}"
        return (
            f"no spaCy pipeline or folder is called {self.name!r}. Get a published one with "
            f"`python -m spacy download {self.name}`, or leave out --parser to use the built-in one"
        )

    @cached_property
    def signature(self) -> str:
        """A name that changes when the weights do."""
        folder = Path(self.name or BUILT_IN)
        if not (folder / "parser" / "model").is_file():
            return f"{self.name}-{self.nlp.meta['version']}"
        files = sorted([*folder.glob("*/model"), *folder.glob("vocab/vectors.cfg")])
        digest = hashlib.sha256(b"".join(map(Path.read_bytes, files))).hexdigest()[:10]
        return f"{folder.name if self.name else 'built-in'}-{digest}"

    def parse(self, sentences: Sequence[Sequence[str]]) -> list[Tree]:
        """One tree for each sentence, on exactly the words given."""
        if not sentences:
            return []
        plain = [_with_plain_quotes(words) for words in sentences]
        parses = self._by_spacy(plain) if self.name else self._network.parses(plain)
        return [
            Tree(list(words), tags, heads, labels, guess_scheme(labels, "spacy"))
            for words, (tags, heads, labels) in zip(sentences, parses, strict=True)
        ]

    def tags(self, sentences: Sequence[Sequence[str]]) -> list[list[str]]:
        """The tags that `parse` gives, in less time."""
        if not sentences:
            return []
        plain = [_with_plain_quotes(words) for words in sentences]
        if not self.name:
            return list(self._network.tags(plain))
        with self.nlp.select_pipes(disable="parser"):
            return [tags for tags, _, _ in self._by_spacy(plain)]

    def _by_spacy(self, sentences: Sequence[list[str]]) -> "list[Parse]":
        nlp = self.nlp
        from spacy.tokens import Doc

        # The zone forgets new words afterwards, so that memory stays flat on a long corpus.
        with nlp.memory_zone():
            docs = (
                Doc(nlp.vocab, words, sent_starts=[index == 0 for index in range(len(words))])
                for words in sentences
            )
            return [_read_in_bulk(doc) for doc in nlp.pipe(docs, batch_size=BATCH_SENTENCES)]


def _with_plain_quotes(words: Sequence[str]) -> list[str]:
    return [word if word.isascii() else word.translate(PLAIN_QUOTES) for word in words]


def _read_in_bulk(doc: "Doc") -> "Parse":
    table, names = doc.to_array(["TAG", "DEP", "HEAD"]).T, doc.vocab.strings
    tags, labels = ([names[int(code)] for code in row.tolist()] for row in table[:2])
    heads = [at + step if step else NO_HEAD for at, step in enumerate(table[2].astype("int64").tolist())]
    return tags, heads, labels


def tree_of(span: "Span", words: Sequence[str]) -> Tree:
    tags, heads, labels = [], [], []
    for token in span:
        head = token.head.i
        tags.append(token.tag_)
        heads.append(head - span.start if head != token.i and span.start <= head < span.end else NO_HEAD)
        labels.append(token.dep_)
    return Tree(list(words), tags, heads, labels, guess_scheme(labels, "spacy"))
