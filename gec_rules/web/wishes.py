"""Which edits a reader wants to see."""

from collections.abc import Callable, Container, Mapping
from dataclasses import dataclass

from gec_rules.edit import Edit
from gec_rules.formats.source import RawText
from gec_rules.web.feedback import Tally
from gec_rules.web.schema import Key

RuleFilter = Callable[[str, str], bool]  # given a rule's name and its error type


@dataclass(frozen=True)
class Wishes:
    threshold: float
    rejected: Container[Key]
    allows: RuleFilter
    tallies: Mapping[str, Tally]

    def confidence(self, rule: str, declared: float) -> float:
        return self.tallies.get(rule, Tally()).moved(declared)

    def wants(self, edit: Edit, confidence: float, raw: RawText) -> bool:
        return (
            confidence >= self.threshold
            and self.allows(edit.rule, edit.error_type)
            and key_of(edit, raw) not in self.rejected
        )


def key_of(edit: Edit, raw: RawText) -> Key:
    at = raw.words[edit.start].start if edit.start < len(raw.words) else raw.words[-1].end
    return Key(at=raw.offset + at, old=edit.original.lower(), new=edit.replacement.lower())
