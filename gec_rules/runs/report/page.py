"""One offline file: the run as JSON, and a script that draws a page of it at a time."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from gec_rules.engine.result import Result
from gec_rules.engine.why_not import CAUSES, WhyNot
from gec_rules.rules.declaration import Rule
from scorer.files.error_types import five_type
from scorer.files.records import SentenceScore
from scorer.statistics.result import Score

ASSETS = Path(__file__).parent
OUTCOMES = {True: "right", False: "wrong", None: "made"}
# Once the edit is known to be missed, this is what "made" means.
MISS_CAUSES = CAUSES | {"made": "made, but the scorer lined it up differently"}


def report_page(
    name: str, results: Sequence[Result], rules: Sequence[Rule], signature: str, score: Score | None
) -> str:
    verdicts = score.sentences if score else [None] * len(results)
    data = {
        "name": name,
        "signatures": [signature, *([score.signature] if score else [])],
        "score": score and {"beta": score.beta, **score.counts.to_dict(score.beta)},
        "rules": {rule.name: {"type": rule.error_type, "reason": rule.reason} for rule in rules},
        "causes": MISS_CAUSES,
        "sentences": [_sentence(result, verdict) for result, verdict in zip(results, verdicts, strict=True)],
    }
    # With no `<` left in it, no text can end the element that holds the data.
    encoded = json.dumps(data, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c")
    page = _asset("report.html")
    for marker, text in (
        ("/*style*/", _asset("report.css")),
        ("/*script*/", _asset("tree.js") + _asset("report.js")),
        ("/*data*/", encoded),
    ):
        page = page.replace(marker, text, 1)
    return page


def _asset(name: str) -> str:
    return (ASSETS / name).read_text(encoding="utf-8")


def _sentence(result: Result, verdict: SentenceScore | None) -> dict[str, Any]:
    is_right = {(*edit[:3], edit.rule): correct for edit, correct in verdict.system} if verdict else {}
    marks: list[dict[str, Any]] = [
        {
            "start": edit.start,
            "end": edit.end,
            "text": edit.replacement,
            "type": edit.error_type,
            "rule": edit.rule,
            "outcome": OUTCOMES[is_right.get((edit.start, edit.end, (edit.replacement,), edit.rule))],
            "confidence": edit.confidence,
            "evidence": edit.evidence,
            "lm": record["lm_margin"],
        }
        for edit, record in zip(
            result.edits, result.log, strict=False
        )  # the log starts with the applied edits
    ]
    for edit, found in verdict.gold if verdict else ():
        if not found:
            why = result.why_not.get(edit) or WhyNot("skipped")
            place = {"start": edit.start, "end": edit.end, "text": " | ".join(edit.corrections)}
            marks.append(
                place | {"type": five_type(edit.type) or edit.type, "outcome": "missed", **why._asdict()}
            )
    tree = result.tree
    return {
        "id": result.source.id,
        "words": " ".join(result.source.words),
        "tree": tree and [" ".join(map(str, column)) for column in (tree.tags, tree.heads, tree.labels)],
        "marks": marks,
    }
