"""One offline file that shows, by type and sentence, where systems differ."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from gec_rules.runs.single_page import single_page
from scorer.files.m2 import GoldEdit
from scorer.files.records import SentenceScore
from scorer.statistics.breakdown import category
from scorer.statistics.ranking import Ranking
from scorer.statistics.result import Score
from scorer.statistics.type_ranking import table_level
from scorer.tables.layout import printable

ASSETS = Path(__file__).parent


class Mark(NamedTuple):
    """A gold edit that a system made, or a wrong edit of its own. A flag has no `text`."""

    start: int
    end: int
    text: str | None
    type: str
    is_fix: bool
    rules: list[str]


def comparison_page(gold_name: str, ranking: Ranking, names: Sequence[str], level: int | None) -> str:
    """`names` are the systems whose edits are shown. The page opens on the first."""
    scores = {entry.name: entry.score for entry in ranking.entries}
    level = table_level(ranking, level)
    sentences = []
    for index, block in enumerate(scores[names[0]].inputs.gold):
        marks = [list(_marks(scores[name], index, level)) for name in names]
        if any(marks):
            sentences.append(
                {"number": index + 1, "words": " ".join(block.tokens), "marks": list(_shared(marks))}
            )
    data = {
        "gold": printable(Path(gold_name).name),
        "measure": ranking.title,
        "signature": ranking.signature,
        "systems": [printable(name) for name in names],
        "ranking": [
            {"name": printable(name), "rank": rank, "value": score.value, "low": low, "high": high}
            | {"system": names.index(name) if name in names else None}
            for rank, name, score, low, high in ranking.entries
        ],
        "sentences": sentences,
    }
    styles = [ASSETS.parent / "report" / "report.css", ASSETS / "page.css"]
    return single_page(ASSETS / "page.html", styles, [ASSETS / "page.js"], data)


def _marks(score: Score, index: int, level: int | None) -> Iterator[Mark]:
    sentence: SentenceScore = (score.typed or score.sentences)[index]
    edits = [(edit, True) for edit, found in sentence.gold if found]
    edits += [(edit, False) for edit, correct in sentence.system if correct is False]
    for edit, is_fix in edits:
        own = [own for own, correct in score.sentences[index].system if correct is is_fix]
        behind = [other for other in own if _overlap(edit, other)] or [
            other for other in own if other.start <= edit.end and edit.start <= other.end
        ]
        rules = sorted({other.rule for other in behind if other.rule})
        text = " | ".join(edit.corrections) if edit.corrections else None
        yield Mark(edit.start, edit.end, text, category(edit, score.inputs.selection, level), is_fix, rules)


def _shared(systems: list[list[Mark]]) -> Iterator[dict[str, Any]]:
    """Each mark, with the other systems that did the same there.

    Systems may be held to different annotators. So a fix of the same words is the same fix, and the same
    edit is shared even if only one of the two got credit for it.
    """
    for system, marks in enumerate(systems):
        for mark in marks:
            also = [
                other
                for other, theirs in enumerate(systems)
                if other != system
                and any(
                    own[:3] == mark[:3] or (own.is_fix == mark.is_fix and _overlap(own, mark))
                    for own in theirs
                )
            ]
            yield {"system": system, "also": also, **mark._asdict()}


def _overlap(one: GoldEdit | Mark, other: GoldEdit | Mark) -> bool:
    return one[:2] == other[:2] or (one.start < other.end and other.start < one.end)
