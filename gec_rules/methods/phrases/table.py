"""A table of phrase rules: its text form, and applying it."""

import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from gec_rules.edit import Edit
from gec_rules.methods.phrases.matching import Phrase, PhraseFinder, composed, shared_ends
from scorer.errors import InputError
from scorer.files.decoding import TextFile

FORMAT_VERSION = 1
TITLE = "# gec-rules phrase table, version"
RULE_NAME, ERROR_TYPE = "phrase-rule", "Others"
LONGEST_PHRASE = 20
# A spreadsheet quotes a cell that holds a quotation mark, and doubles the mark.
QUOTED_CELL = re.compile(r'"((?:[^"]|"")*)"')
COMMENT = re.compile(r"#(?!N/A$|[A-Z/0]+[!?]$)|rank$")  # a header too, but not a spreadsheet's #REF!


class PhraseRule(NamedTuple):
    """Words are separated by spaces, and rank 1 is the best.

    `wrong` stands `in_correct` times in correct text and in `applies` of the learners' sentences.
    The rule was learnt from `fixes` of those. A rule that a user wrote has no counts, and is trusted.
    """

    wrong: str
    right: str
    rank: int
    fixes: int = 0
    applies: int = 0
    in_correct: int = 0

    @property
    def confidence(self) -> float:
        return round(self.fixes / (max(self.applies, self.fixes) + 2), 3) if self.fixes else 1.0


COLUMNS = ("rank", "wrong", "right", "fixes", "applies", "in_correct")


class PhraseTable:
    """Iterating gives the rules, best first."""

    def __init__(self, rules: Iterable[PhraseRule]) -> None:
        self._rules = sorted(rules, key=lambda rule: rule.rank)
        self._best: dict[Phrase, PhraseRule] = {}
        for rule in self._rules:
            self._best.setdefault(tuple(composed(rule.wrong.split())), rule)
        self._finder = PhraseFinder(self._best)

    def __iter__(self) -> Iterator[PhraseRule]:
        return iter(self._rules)

    def __len__(self) -> int:
        return len(self._rules)

    def best(self, top: int | None = None, min_confidence: float = 0.0) -> "PhraseTable":
        return PhraseTable(rule for rule in self._rules[:top] if rule.confidence >= min_confidence)

    def edits(self, words: Sequence[str], taken: Iterable[tuple[int, int]] = ()) -> list[Edit]:
        """The edits in order, each cut down to the words that change. Better rules go first.

        A rule is passed over if it reads a word that has changed, or if its edit would touch another.
        `taken` has the spans of edits made already.
        """
        # Gap i is place 2i and word i is place 2i + 1, so that an insertion takes up a place too.
        changed = {place for start, end in taken for place in range(2 * start, 2 * end + 1)}
        matches = sorted(self._finder.find(composed(words)), key=lambda match: self._best[match[1]].rank)
        edits = []
        for first, wrong in matches:
            rule = self._best[wrong]
            right = composed(rule.right.split())
            before, after = shared_ends(wrong, right)
            start, end = first + before, first + len(wrong) - after
            places = range(2 * start, 2 * end + 1)
            if changed.isdisjoint([*places, *range(2 * first + 1, 2 * (first + len(wrong)))]):
                changed.update(places)
                text, original = " ".join(right[before : len(right) - after]), " ".join(words[start:end])
                reason = f"Phrase rule {rule.rank}: “{rule.wrong}” → “{rule.right}”."
                edits.append(Edit(start, end, text, ERROR_TYPE, RULE_NAME, rule.confidence, reason, original))
        return sorted(edits, key=lambda edit: edit.start)

    def lines(self) -> Iterator[str]:
        yield f"{TITLE} {FORMAT_VERSION}\n# " + "\t".join(COLUMNS) + "\n"
        for rule in self:
            yield "\t".join(_cell(str(getattr(rule, column))) for column in COLUMNS) + "\n"


def _cell(text: str) -> str:
    return '"' + text.replace('"', '""') + '"' if text.startswith('"') else text


def _uncell(cell: str) -> str:
    quoted = QUOTED_CELL.fullmatch(cell.strip())
    return " ".join((quoted[1].replace('""', '"') if quoted else cell).split())


def load_table(path: str | Path) -> PhraseTable:
    rules = []
    with TextFile(path) as file:
        for number, line in enumerate(file.lines(), 1):
            cells = [_uncell(cell) for cell in line.lstrip("\ufeff").split("\t")]
            try:
                if cells[0].startswith(TITLE) and cells[0] != f"{TITLE} {FORMAT_VERSION}":
                    raise InputError("this table has another format version; upgrade gec-rules to read it")
                if any(cells) and not COMMENT.match(cells[0]):
                    rules.append(_rule(cells))
            except InputError as error:
                raise InputError(error.cause, file.name, number) from None
        if not rules:
            raise InputError("holds no phrase rules; mine some with `gec-rules mine phrases`", file.name)
    return PhraseTable(rules)


def _rule(cells: list[str]) -> PhraseRule:
    while len(cells) > 3 and not cells[-1]:
        cells.pop()
    if len(cells) not in (3, len(COLUMNS)):
        raise InputError(f"expected 3 or 6 columns between tabs ({', '.join(COLUMNS)}), found {len(cells)}")
    rank, wrong, right, *counts = cells
    for text in (rank, *counts):
        if not re.fullmatch(r"[0-9]{1,15}", text):
            raise InputError(f"the rank and the counts are whole numbers, not {text[:30]!r}")
    if not 0 < len(wrong.split()) <= LONGEST_PHRASE or wrong == right:
        raise InputError(f"the wrong phrase must have 1 to {LONGEST_PHRASE} words, and differ from the right")
    return PhraseRule(wrong, right, int(rank), *map(int, counts))
