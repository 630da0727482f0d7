"""A text's suggestions, given a least confidence, what the reader has turned down, and all feedback."""

import asyncio
from collections.abc import Container
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from gec_rules.corrector import Corrector
from gec_rules.edit import Edit
from gec_rules.engine.parsing import MAX_SENTENCE_TOKENS
from gec_rules.formats.source import RawText, SourceSentence
from gec_rules.formats.text import corrected_text
from gec_rules.methods.alek import load_detector
from gec_rules.methods.common.flag import Flag
from gec_rules.methods.phrases import load_table
from gec_rules.web.feedback import Feedback
from gec_rules.web.grouping import Offer, offers_of
from gec_rules.web.memory import Memory, Reading
from gec_rules.web.phrases import Phrases
from gec_rules.web.rule_book import Entry, RuleBook
from gec_rules.web.schema import Change, Check, Evidence, Key, SentenceTree, Suggestion, UnusualSpan
from gec_rules.web.wishes import RuleFilter, Wishes, key_of

WARM_UP = "She have many book about a history of the science."


class Checker:
    def __init__(
        self, corrector: Corrector, feedback: Feedback, phrases: Path | None = None, alek: Path | None = None
    ) -> None:
        self._corrector, self._memory = corrector, Memory(corrector)
        self._phrases = Phrases(load_table(phrases) if phrases else ())
        self._detector = load_detector(alek) if alek else None
        self.feedback, self.threshold, self.signature = feedback, corrector.threshold, corrector.signature
        self.book = RuleBook([*map(Entry.of_rule, corrector.rules), *self._phrases.entries.values()])
        # A corrector is not thread-safe, so checks queue for one thread. Other requests do not wait for it.
        self._worker = ThreadPoolExecutor(1)
        corrector.correct(WARM_UP)

    async def check(
        self,
        text: str,
        threshold: float,
        rejected: Container[Key] = (),
        unusual: bool = False,
        allows: RuleFilter = lambda *_: True,
    ) -> Check:
        def job() -> Check:
            return self._check(text, Wishes(threshold, rejected, allows, self.feedback.tallies()), unusual)

        return await asyncio.get_running_loop().run_in_executor(self._worker, job)

    def _check(self, text: str, wishes: Wishes, unusual: bool) -> Check:
        sources = [source for source in self._corrector.read_text(text) if source.words]
        readings = self._memory.readings(sources)
        all_flags = self._flags(readings) if unusual else [[] for _ in sources]
        found = Check(corrected=text, suggestions=[], unusual=[], trees=[], warnings=[])
        edits: list[Edit] = []
        for source, reading, flags in zip(sources, readings, all_flags, strict=True):
            if reading is None:
                found.warnings.append(
                    f"The sentence at line {source.line} has over {MAX_SENTENCE_TOKENS} words and marks, "
                    "and was not checked."
                )
                continue
            assert source.raw
            offers, tree = self._offers(source, reading, wishes), len(found.trees)
            edits += [edit for offer in offers for edit in offer.edits]
            found.suggestions += [_suggestion(text, source.raw, offer, tree) for offer in offers]
            found.unusual += [_unusual_span(source.raw, flag, tree) for flag in flags]
            if offers or flags:
                found.trees.append(SentenceTree.model_validate(reading.tree, from_attributes=True))
        found.suggestions.sort(key=lambda suggestion: suggestion.changes[0].start)
        found.corrected = corrected_text(text, sorted(edits, key=lambda edit: (edit.characters or ())[:2]))
        return found

    def _flags(self, readings: list[Reading | None]) -> list[list[Flag]]:
        self._detector = self._detector or load_detector()  # most readers never ask for it
        return self._detector.detect([reading.tree if reading else None for reading in readings])

    def _offers(self, source: SourceSentence, reading: Reading, wishes: Wishes) -> list[Offer]:
        """The chooser runs afresh on the proposals that are wanted, so a rejected one lets its rival in."""
        assert source.raw
        analysis, corrector = reading.analysis, self._corrector
        analysis.proposals = []
        for proposal, declared in reading.offered.items():
            proposal.confidence = wishes.confidence(proposal.rule.name, declared)
            if wishes.wants(proposal.edits(source.words)[0], proposal.confidence, source.raw):
                analysis.proposals.append(proposal)
        # However strict the reader is, an edit brings the follow-ups that keep its sentence grammatical.
        corrector.decide(analysis, min(wishes.threshold, self.threshold))
        for proposal in analysis.proposals:
            if corrector.judge and proposal.status == "applied" and not proposal.evidence:
                corrector.judge.add_evidence(proposal)
        offers = offers_of(source, analysis)
        made = [edit for offer in offers for edit in offer.edits]
        return offers + [Offer(edit, [edit]) for edit in self._phrases.edits(source, analysis, made, wishes)]


def _suggestion(text: str, raw: RawText, offer: Offer, tree: int) -> Suggestion:
    return Suggestion(
        key=key_of(offer.lead, raw),
        rule=offer.lead.rule,
        type=offer.lead.error_type,
        reason=offer.lead.reason,
        confidence=offer.lead.confidence,
        changes=[_change(text, edit) for edit in offer.edits],
        tree=tree,
    )


def _change(text: str, edit: Edit) -> Change:
    assert edit.characters
    start, end, new = edit.characters
    return Change(
        start=start,
        end=end,
        old=text[start:end],
        new=new,
        rule=edit.rule,
        type=edit.error_type,
        reason=edit.reason,
        evidence=[Evidence(ngram=ngram, weight=weight) for ngram, weight in edit.evidence],
    )


def _unusual_span(raw: RawText, flag: Flag, tree: int) -> UnusualSpan:
    start, end = raw.offset + raw.words[flag.start].start, raw.offset + raw.words[flag.end - 1].end
    return UnusualSpan(start=start, end=end, rule=flag.rule, reason=flag.reason, tree=tree)
