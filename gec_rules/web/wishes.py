"""Which edits a reader wants to see."""

from collections.abc import Callable, Container, Mapping
from dataclasses import dataclass, field

from gec_rules.edit import Edit
from gec_rules.formats.source import RawText
from gec_rules.web.feedback import Tally
from gec_rules.web.schema import Key

RuleFilter = Callable[[str, str], bool]  # given a rule's name and its error type


@dataclass(frozen=True)
class Wishes:
    """`words` are the reader's own, in lower case."""

    threshold: float
    rejected: Container[Key] = ()
    allows: RuleFilter = lambda *_: True
    words: frozenset[str] = frozenset()
    tallies: Mapping[str, Tally] = field(default_factory=dict)

    def confidence(self, rule: str, declared: float) -> float:
        return self.tallies.get(rule, Tally()).moved(declared)

    def wants(self, edit: Edit, raw: RawText) -> bool:
        is_rejected = bool(self.rejected) and key_of(edit, raw) in self.rejected
        return self.allows(edit.rule, edit.error_type) and not is_rejected


def key_of(edit: Edit, raw: RawText) -> Key:
    at = raw.words[edit.start].start if edit.start < len(raw.words) else raw.words[-1].end
    return Key(at=raw.offset + at, old=edit.original.lower(), new=edit.replacement.lower())
