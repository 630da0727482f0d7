"""All that rules know about particular words. It is loaded once and handed to them."""

from collections.abc import Iterable, Mapping
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from gec_rules.morphology.spellings import Spellings
from gec_rules.morphology.wordlists import LEXICONS, read_entries, rows, word_list
from gec_rules.rules.manifest import checked_manifest
from gec_rules.rules.patterns import Patterns
from scorer.errors import InputError
from scorer.files.decoding import read_text

if TYPE_CHECKING:
    from gec_rules.counts.ngrams import NgramCounts

DEFAULT_PACK = LEXICONS / "pack"
# These belong to the grammar in `syntax`, or say when a rule is called: neither takes settings.
FIXED_LISTS = (
    "collective-nouns",
    "either-number",
    "hyphenated",
    "long-names",
    "measure-nouns",
    "plural-only",
    "singular-in-s",
)


class NounUse(NamedTuple):
    """How often a noun heads a phrase in native text, and the share of each form."""

    seen: int = 0
    plural: float = 0.0
    indefinite: float = 0.0
    definite: float = 0.0
    bare: float = 0.0

    @property
    def is_count(self) -> bool:
        """Seldom a bare singular, and often counted."""
        return self.seen >= 30 and self.bare < 0.06 and self.plural + self.indefinite > 0.12

    @property
    def is_mass(self) -> bool:
        return self.seen >= 30 and self.plural < 0.02 and self.bare > 0.15


class VerbUse(NamedTuple):
    """How often a verb is seen in native text, and the share of each complement."""

    seen: int = 0
    object: float = 0.0
    passive: float = 0.0
    progressive: float = 0.0
    infinitive: float = 0.0
    gerund: float = 0.0


class Lexicon:
    """`lexicon["mass-nouns"]` is a word list. `noun` and `verb` give a lemma's use in native text."""

    def __init__(
        self,
        pack: Path = DEFAULT_PACK,
        patterns: Iterable[Path] = (),
        word_lists: Mapping[str, Path] | None = None,
    ) -> None:
        self.lists = {path.stem: word_list(path.stem) for path in LEXICONS.glob("*.txt")}
        for name, path in (word_lists or {}).items():
            if name in FIXED_LISTS:
                raise InputError(
                    f"the word list {name!r} is part of the grammar, and cannot be extended", path
                )
            self.lists[name] = self.lists.get(name, frozenset()) | read_entries(path)
        self.patterns = Patterns([LEXICONS / "prepositions.tsv", *patterns])
        self.article_phrases = {fields[0]: fields[1] for fields in rows("article-phrases.tsv")}
        self.article_phrase_words = {word for phrase in self.article_phrases for word in phrase.split()}
        self.pack = pack
        self._nouns = _Uses(pack / "countability.tsv", NounUse)
        self._verbs = _Uses(pack / "complements.tsv", VerbUse)

    def __getitem__(self, name: str) -> frozenset[str]:
        if name not in self.lists:
            raise InputError(f"there is no word list {name!r}; add it with --words {name}=FILE")
        return self.lists[name]

    @cached_property
    def ngrams(self) -> "NgramCounts":
        from gec_rules.counts.ngrams import load_counts  # most written rules need no NumPy

        return load_counts(self.pack, checked_manifest(self.pack, "ngrams.")["log_words"])

    @cached_property
    def spellings(self) -> Spellings:
        return Spellings(self["spelling"])

    @cached_property
    def _capitals(self) -> dict[str, float]:
        path = self.pack / "capitals.tsv"
        lines = read_text(path).splitlines() if path.exists() else []
        return {
            line.partition("\t")[0]: int(line.rpartition("\t")[2]) / 100 for line in lines if line[0] != "#"
        }

    def capital_share(self, word: str) -> float:
        """How often a lower-case word has a capital, where it stands alone inside a sentence."""
        return self._capitals.get(word, 0.0)

    def noun(self, lemma: str) -> NounUse:
        return self._nouns[lemma]

    def verb(self, lemma: str) -> VerbUse:
        return self._verbs[lemma]


class _Uses(dict[str, Any]):
    """A table whose rows are read when first asked for: a run needs few of them."""

    def __init__(self, path: Path, kind: type[NounUse | VerbUse]) -> None:
        self.path, self.kind, self.unseen = path, kind, kind()
        self.lines = {
            line.partition("\t")[0]: (number, line)
            for number, line in enumerate(read_text(path).split("\n"), 1)
            if line and line[0] != "#"
        }

    def __missing__(self, lemma: str) -> NounUse | VerbUse:
        if lemma not in self.lines:
            return self.unseen  # not stored, so that memory stays flat
        (number, line), width = self.lines[lemma], len(self.kind._fields) - 1
        try:
            _, seen, *shares = line.split("\t")
            use = self.kind(int(seen), *(float(shares[column]) / 100 for column in range(width)))
        except (ValueError, IndexError):
            raise InputError(
                f"expected a lemma, a count and {width} percentages", self.path, number
            ) from None
        self[lemma] = use
        return use
