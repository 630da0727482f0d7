"""A corrected sentence as writers see it: light enough to pass between processes."""

from dataclasses import dataclass, field, replace
from typing import Any

from gec_rules.edit import Edit, apply_edits
from gec_rules.engine.casing import recased
from gec_rules.engine.proposal import Analysis, Proposal
from gec_rules.engine.rivals import GAP_ORDER
from gec_rules.engine.why_not import WhyNot
from gec_rules.formats.m2 import system_block
from gec_rules.formats.source import RawText, SourceSentence
from gec_rules.formats.text import with_characters
from gec_rules.syntax.tree import Tree
from scorer.files.m2 import Block, GoldEdit

LOG_VERSION = 1


@dataclass(slots=True)
class Result:
    """`tree` is None if the sentence was empty or too long. `log` has a record for each proposed edit."""

    source: SourceSentence
    edits: list[Edit]
    tree: Tree | None
    log: list[dict[str, Any]]
    why_not: dict[GoldEdit, WhyNot] = field(default_factory=dict)
    is_foreign: bool = False
    type_names: str = ""  # a task's names for the error types, or else ours

    @property
    def block(self) -> Block:
        return system_block(self.source.words, self.edits, self.type_names)

    @property
    def words(self) -> list[str]:
        return apply_edits(self.source.words, self.edits)


def result_of(source: SourceSentence, analysis: Analysis, keep_log: bool) -> Result:
    made = [
        (edit, own)
        for own in analysis.proposals
        if own.status == "applied"
        for edit in own.edits(source.words)
    ]
    made.sort(key=lambda pair: (pair[0].start, pair[0].end, GAP_ORDER.get(pair[0].error_type, 0)))
    # A word that a rule gave a capital loses it again if another word goes before it.
    pairs = zip(recased(analysis.sentence, [edit for edit, _ in made]), made, strict=True)
    made = [(edit, own) for edit, (_, own) in pairs if edit.replacement != edit.original]
    if source.raw:
        made = _placed(source.raw, made)
    edits = [edit for edit, _ in made]
    log = []
    if keep_log:
        rest = [
            (edit, own)
            for own in analysis.proposals
            if own.status != "applied"
            for edit in own.edits(source.words)
        ]
        log = [edit_record(source, edit) | _fate(source, own) for edit, own in made + rest]
    tree = replace(analysis.sentence.tree, words=source.words)  # as written, not as respelt
    return Result(replace(source, tree=None), edits, tree, log, is_foreign=analysis.is_foreign)


def _placed(raw: RawText, made: list[tuple[Edit, Proposal]]) -> list[tuple[Edit, Proposal]]:
    """The edits with their characters. A fix that would harm a file's markup is left out whole."""
    edits = with_characters(raw, [edit for edit, _ in made])
    placed = [(edit, own) for edit, (_, own) in zip(edits, made, strict=True)]
    if blocked := {own for edit, own in placed if not edit.characters}:
        return _placed(raw, [(edit, own) for edit, own in made if blocked.isdisjoint((own, own.follows))])
    return placed


def edit_record(source: SourceSentence, edit: Edit) -> dict[str, Any]:
    record = {
        "version": LOG_VERSION,
        "sentence": source.number,
        "sentence_id": source.id,
        "rule": edit.rule,
        "type": edit.error_type,
        "start": edit.start,
        "end": edit.end,
        "original": edit.original,
        "replacement": edit.replacement,
        "confidence": edit.confidence,
        "reason": edit.reason,
        "evidence": [{"ngram": ngram, "weight": weight} for ngram, weight in edit.evidence],
        "grounds": list(edit.grounds),
        "alternatives": list(edit.alternatives),
    }
    if edit.characters:
        record |= dict(zip(("char_start", "char_end", "char_replacement"), edit.characters, strict=True))
    return record


def _fate(source: SourceSentence, proposal: Proposal) -> dict[str, Any]:
    margin = proposal.margin
    return {
        "margin": None if margin is None else round(margin, 2),
        "lm_margin": None if proposal.lm_margin is None else round(proposal.lm_margin, 2),
        "doubt": round(proposal.doubt, 3),
        "runners_up": [
            {
                "rule": own.rule.name,
                "confidence": round(own.confidence, 3),
                "edits": [
                    {"start": start, "end": end, "replacement": text} for start, end, text, _ in own.spans
                ],
            }
            for own in proposal.alternatives
        ],
        "triggers": [{"index": index, "word": source.words[index]} for index in proposal.triggers],
        "applied": proposal.status == "applied",
        "status": proposal.status,
        "overridden_by": proposal.overridden_by and proposal.overridden_by.rule.name,
        "follows": proposal.follows and proposal.follows.rule.name,
    }
