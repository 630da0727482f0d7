"""A phrase table in the editor, where each of its rules has a name and earns its own feedback."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace

from gec_rules.edit import Edit
from gec_rules.formats.source import SourceSentence
from gec_rules.formats.text import with_characters
from gec_rules.methods.phrases import PhraseRule, PhraseTable
from gec_rules.methods.phrases.matching import Phrase, PhraseFinder
from gec_rules.web.rule_book import PHRASE_TYPE, Entry
from gec_rules.web.wishes import Wishes

# A rule that a user wrote has a confidence of 1, and no vote could move the odds of that.
SUREST = 0.99


def _entry(rule: PhraseRule) -> Entry:
    """The name is the rule's words, so that its feedback outlasts a table that is mined again."""
    reason = (
        f"In corrected writing, “{rule.wrong}” was changed to “{rule.right}”."
        if rule.right
        else f"In corrected writing, “{rule.wrong}” was taken out."
    )
    name = f"{rule.wrong} → {rule.right}".strip()
    return Entry(name, PHRASE_TYPE, reason, min(rule.confidence, SUREST), {rule.wrong: rule.right})


class Phrases:
    def __init__(self, rules: Iterable[PhraseRule]) -> None:
        self.entries = {rule: _entry(rule) for rule in rules}
        self._rules: dict[Phrase, list[PhraseRule]] = defaultdict(list)
        for rule in self.entries:
            self._rules[tuple(rule.wrong.split())].append(rule)
        self._finder = PhraseFinder(self._rules)

    def edits(
        self, source: SourceSentence, made: list[Edit], fixed: frozenset[int], wishes: Wishes
    ) -> Iterator[Edit]:
        """Edits clear of those `made` by the grammar rules, and of the `fixed` words that those rest on.

        Their characters count from the sentence's start.
        """
        assert source.raw
        taken = [(edit.start, edit.end) for edit in made]
        confidences = {
            rule: wishes.confidence(self.entries[rule].name, self.entries[rule].confidence)
            for _, phrase in self._finder.find(source.words)
            for rule in self._rules[phrase]
        }
        # One rule at a time, since feedback and not the table decides which goes first.
        for rule in sorted(confidences, key=lambda rule: (-confidences[rule], rule.rank)):
            entry, confidence = self.entries[rule], confidences[rule]
            if confidence < wishes.threshold:
                break
            for found in PhraseTable([rule]).edits(source.words, taken):
                edit = replace(
                    found,
                    rule=entry.name,
                    error_type=entry.type,
                    reason=entry.reason,
                    confidence=round(confidence, 3),
                )
                if wishes.wants(edit, source.raw) and fixed.isdisjoint(range(edit.start, edit.end)):
                    taken.append((edit.start, edit.end))
                    yield from with_characters(source.raw._replace(offset=0), [edit])
