"""The edits gained and lost between two runs on the same input."""

import json
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from gec_rules.formats.display import in_context
from gec_rules.formats.reading import read_sentences
from scorer.errors import InputError
from scorer.files.decoding import read_text
from scorer.files.m2 import Block, GoldEdit
from scorer.interface.gold import Gold
from scorer.statistics.result import Score
from scorer.statistics.significance import paired_test
from scorer.tables.layout import as_text


class Changed(NamedTuple):
    """An edit that only one run made. `right` is None with no gold."""

    is_gained: bool
    sentence: int
    edit: GoldEdit
    right: bool | None


def describe_difference(old: Path, new: Path, gold: Path | None, beta: float | None, most: int) -> str:
    blocks = [_edits_of(folder) for folder in (old, new)]
    if [block.tokens for block in blocks[0]] != [block.tokens for block in blocks[1]]:
        raise InputError(f"was not made from the same sentences as {old}", new)
    scores = _scores(blocks, [new, old], gold, beta)
    changes = list(_changes(blocks, scores))
    lines = [_summary(*scores) if scores else "Neither run has a gold file; give --gold to score the change."]
    if not changes:
        return f"{lines[0]}\nThe two runs make the same edits.\n"
    lines += ["", as_text(_rule_table(changes, bool(scores)))]
    for change in changes[:most]:
        edit, verdict = change.edit, {True: "right", False: "wrong", None: ""}[change.right]
        sentence = in_context(blocks[0][change.sentence].tokens, edit.start, edit.end, edit.corrections[0])
        lines.append(
            f"{'+' if change.is_gained else '-'} {verdict:5} {edit.rule}, "
            f"sentence {change.sentence}: {sentence}"
        )
    if len(changes) > most:
        lines.append(f"... and {len(changes) - most} more; raise --most to see them")
    return "\n".join(lines) + "\n"


def _edits_of(folder: Path) -> list[Block]:
    if not (folder / "edits.m2").is_file():
        raise InputError("is not a run's folder: it has no edits.m2", folder)
    return [source.block for source in read_sentences(folder / "edits.m2", "m2")]


def _scores(
    blocks: list[list[Block]], folders: list[Path], gold: Path | None, beta: float | None
) -> list[Score]:
    """Both runs by one measure: that of the later run, unless told."""
    scored = next((folder for folder in folders if (folder / "score.json").is_file()), None)
    stored = {}
    if scored:
        try:
            stored = dict(json.loads(read_text(scored / "score.json")))
        except (ValueError, TypeError) as error:
            raise InputError(f"damaged score file ({error})", scored / "score.json") from None
    gold = gold or (scored and scored / "gold.m2")
    if not gold:
        return []
    answers, beta = Gold(gold), beta or stored.get("beta", 1.0)
    return [answers.score(own, beta, stored.get("types"), measure=stored.get("measure")) for own in blocks]


def _changes(blocks: list[list[Block]], scores: list[Score]) -> Iterator[Changed]:
    for number, pair in enumerate(zip(*blocks, strict=True)):
        edits = [{edit[:3]: edit for edit in block.annotators.get(0, ())} for block in pair]
        for side in (0, 1):
            verdicts = dict(scores[side].sentences[number].system) if scores else {}
            for key, edit in edits[side].items():
                if key not in edits[1 - side]:
                    yield Changed(bool(side), number, edit, verdicts.get(edit))


def _summary(old: Score, new: Score) -> str:
    test = paired_test(new, old)
    name, title = ("F", f"F{new.beta:g}") if new.gleu is None else ("GLEU", "GLEU")
    rows = [["", "P", "R", title]]
    rows += [
        [name, *(f"{100 * value:.2f}" for value in (own.precision, own.recall, own.value))]
        for name, own in (("before", old), ("after", new))
    ]
    interval = f"95% interval {100 * test.low:+.2f} to {100 * test.high:+.2f}, p = {test.p_value:.3f}"
    return f"{as_text(rows)}Change in {name}: {100 * test.difference:+.2f} ({interval})"


def _rule_table(changes: list[Changed], is_scored: bool) -> list[list[str]]:
    counts = Counter(
        (change.edit.rule, change.is_gained, verdict)
        for change in changes
        for verdict in {None, change.right}
    )
    columns = [
        (gained, right)
        for gained in (True, False)
        for right in ((None, True, False) if is_scored else (None,))
    ]
    titles = [
        {None: "gained" if gained else "lost", True: "right", False: "wrong"}[right]
        for gained, right in columns
    ]
    rules = Counter(change.edit.rule for change in changes)
    return [
        ["rule", *titles],
        *(
            [str(rule), *(str(counts[rule, *column]) for column in columns)]
            for rule, _ in rules.most_common()
        ),
    ]
