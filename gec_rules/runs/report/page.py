"""One offline file: the run as JSON, and a script that draws a page of it at a time."""

import json
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from gec_rules.edit import ERROR_TYPES
from gec_rules.engine.edit_types import our_type
from gec_rules.engine.result import Result
from gec_rules.engine.why_not import CAUSES, WhyNot
from gec_rules.rules.declaration import Rule
from gec_rules.runs.report.misses import Misses
from gec_rules.runs.single_page import single_page
from scorer.errors import InputError
from scorer.files.m2 import GoldEdit
from scorer.files.records import SentenceScore
from scorer.statistics.result import Score

ASSETS = Path(__file__).parent
OUTCOMES = {True: "right", False: "wrong", None: "made"}
# Once the edit is known to be missed, this is what "made" means.
MISS_CAUSES = CAUSES | {"made": "made, but the scorer lined it up differently"}
GROUPS_SHOWN = 100
DATA = re.compile(r'<script id="data" type="application/json">([^<]*)</script>')


def report_page(
    name: str, results: Sequence[Result], rules: Sequence[Rule], signature: str, score: Score | None
) -> str:
    verdicts = score.sentences if score else [None] * len(results)
    types = {rule.error_type for rule in rules}
    sentences = [_sentence(result, verdict, types) for result, verdict in zip(results, verdicts, strict=True)]
    data = {
        "name": name,
        "signatures": [signature, *([score.signature] if score else [])],
        "score": score and {"beta": score.beta, "gleu": score.gleu, **score.counts.to_dict(score.beta)},
        "rules": {rule.name: {"type": rule.error_type, "reason": rule.reason} for rule in rules},
        "causes": MISS_CAUSES,
        "types": ERROR_TYPES,
        "groups": _groups(sentences) if score else [],
        "sentences": sentences,
    }
    scripts = [ASSETS / "tree.js", ASSETS / "report.js"]
    return single_page(ASSETS / "report.html", [ASSETS / "report.css"], scripts, data)


def read_report(folder: Path) -> dict[str, Any]:
    path = folder / "report.html"
    if not path.is_file():
        raise InputError("is not a run's folder: it has no report.html", folder)
    try:
        data: dict[str, Any] = json.loads(DATA.findall(path.read_text(encoding="utf-8"))[0])
        return {key: data[key] for key in ("score", "rules", "sentences")}
    except (ValueError, LookupError, TypeError):
        raise InputError("damaged report; make the run again", path) from None


def _groups(sentences: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """The biggest groups of uncovered misses. Every such miss is given its group's number."""
    misses = Misses(sentences)
    groups = misses.groups()
    for number, group in enumerate(groups, 1):
        for miss in group.misses:
            miss.mark["group"] = number
    return [
        {"pattern": str(pattern), "missed": len(group.misses), "alarms": len(misses.alarms(pattern))}
        for group, pattern in zip(groups[:GROUPS_SHOWN], map(misses.pattern_of, groups), strict=False)
    ]


def _sentence(result: Result, verdict: SentenceScore | None, types: set[str]) -> dict[str, Any]:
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
            "reason": edit.reason,
            "grounds": edit.grounds,
            "alternatives": edit.alternatives,
            "lm": record["lm_margin"],
        }
        for edit, record in zip(
            result.edits, result.log, strict=False
        )  # the log starts with the applied edits
    ]
    marks += [_miss(result, edit, types) for edit, found in (verdict.gold if verdict else ()) if not found]
    tree = result.tree
    return {
        "id": result.source.id,
        "words": " ".join(result.source.words),
        "tree": tree and [" ".join(map(str, column)) for column in (tree.tags, tree.heads, tree.labels)],
        "marks": marks,
    }


def _miss(result: Result, edit: GoldEdit, types: set[str]) -> dict[str, Any]:
    why = result.why_not.get(edit) or WhyNot("skipped")
    old, new = result.source.words[edit.start : edit.end], edit.corrections[0].split()
    kind = edit.type if edit.type in types else our_type(edit.type, old, new)
    is_off = why.cause == "no-rule" and kind in ERROR_TYPES and kind not in types
    return {
        "start": edit.start,
        "end": edit.end,
        "text": " | ".join(edit.corrections),
        "type": kind,
        "outcome": "missed",
        "cause": why.cause,
        "rule": why.rule,
        "detail": "the run had no rule of this type; see --coverage" if is_off else why.detail,
        "uncovered": not why.is_proposed and why.cause != "skipped",
    }
