"""A text's suggestions, given the reader's wishes and all feedback."""

import asyncio
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path

from gec_rules.corrector import Corrector
from gec_rules.edit import Edit, Splice
from gec_rules.engine.parsing import MAX_SENTENCE_TOKENS
from gec_rules.formats.prose import spliced
from gec_rules.formats.source import RawText, SourceSentence
from gec_rules.methods.alek import load_detector
from gec_rules.methods.common.flag import Flag
from gec_rules.methods.phrases import load_table
from gec_rules.web.feedback import Feedback
from gec_rules.web.grouping import Offer
from gec_rules.web.memory import Memory
from gec_rules.web.phrases import Phrases
from gec_rules.web.reading import Reading
from gec_rules.web.rule_book import Entry, RuleBook
from gec_rules.web.schema import Change, Check, Evidence, Remedy, SentenceTree, Suggestion, UnusualSpan
from gec_rules.web.wishes import Wishes, key_of

WARM_UP = "She have many book about a histry of the science."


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

    async def check(self, text: str, wishes: Wishes, unusual: bool = False) -> Check:
        return await asyncio.get_running_loop().run_in_executor(
            self._worker, self._check, text, wishes, unusual
        )

    def _check(self, text: str, wishes: Wishes, unusual: bool) -> Check:
        voted = replace(wishes, tallies=self.feedback.tallies())
        sources = [source for source in self._corrector.read_text(text) if source.words]
        readings = self._memory.readings(sources, wishes.words)
        all_flags = self._flags(readings) if unusual else [[] for _ in sources]
        found = Check(
            corrected=text, suggestions=[], unusual=[], trees=[], warnings=_warnings(sources, readings)
        )
        hidden = 0
        for source, reading, flags in zip(sources, readings, all_flags, strict=True):
            if reading is None or reading.is_foreign:
                continue
            assert source.raw
            offers, tree = self._offers(source, reading, voted), len(found.trees)
            unvoted = _mends(self._offers(source, reading, wishes) if voted.tallies else offers)
            hidden += len(unvoted - _mends(offers))
            found.suggestions += [
                self._suggestion(source.raw, offer, tree, by_votes=not _mends([offer]) <= unvoted)
                for offer in offers
            ]
            found.unusual += [_unusual_span(source.raw, flag, tree) for flag in flags]
            if offers or flags:
                found.trees.append(_sentence_tree(source.raw, reading))
        found.suggestions.sort(key=lambda suggestion: suggestion.changes[0].start)
        changes = [change for suggestion in found.suggestions for change in suggestion.changes]
        found.corrected = spliced(text, sorted(Splice(own.start, own.end, own.new) for own in changes))
        found.hidden_by_votes = hidden or None
        return found

    def _flags(self, readings: list[Reading | None]) -> list[list[Flag]]:
        self._detector = self._detector or load_detector()  # most readers never ask for it
        return self._detector.detect([reading.tree if reading else None for reading in readings])

    def _offers(self, source: SourceSentence, reading: Reading, wishes: Wishes) -> list[Offer]:
        assert source.raw
        offers, fixed = reading.outcome(wishes, source.raw)
        made = [edit for offer in offers for edit in offer.edits]
        phrases = self._phrases.edits(source, made, fixed, wishes)
        return offers + [Offer(edit, [edit], edit.confidence) for edit in phrases]

    def _suggestion(self, raw: RawText, offer: Offer, tree: int, by_votes: bool) -> Suggestion:
        word, remedy = offer.lead.original, _remedy(raw, offer)
        is_whole_word = any(change.old == word for change in remedy.changes) and " " not in word
        is_unknown = is_whole_word and self.book.entries[remedy.rule].finds_unknown_words
        return Suggestion(
            **dict(remedy),
            tree=tree,
            doubt=round(offer.doubt, 3),
            alternatives=[_remedy(raw, other) for other in offer.alternatives],
            unknown_word=word if is_unknown else None,
            by_votes=by_votes,
        )


def _warnings(sources: list[SourceSentence], readings: list[Reading | None]) -> list[str]:
    lines = [(source.line, reading) for source, reading in zip(sources, readings, strict=True)]
    warnings = [
        f"The sentence at line {line} has over {MAX_SENTENCE_TOKENS} words and marks, and was not checked."
        for line, reading in lines
        if reading is None
    ]
    foreign = [line for line, reading in lines if reading and reading.is_foreign]
    if foreign and len(foreign) == len(lines):
        warnings.append("This text does not look like English, and was not checked.")
    elif len(foreign) == 1:
        warnings.append(f"A sentence at line {foreign[0]} does not look like English, and was not checked.")
    elif foreign:
        warnings.append(
            f"{len(foreign)} sentences, the first at line {foreign[0]}, do not look like English, "
            "and were not checked."
        )
    return warnings


def _mends(offers: list[Offer]) -> set[tuple[int, int, str]]:
    return {(own.lead.start, own.lead.end, own.lead.replacement) for own in offers}


def _remedy(raw: RawText, offer: Offer) -> Remedy:
    return Remedy(
        key=key_of(offer.lead, raw),
        rule=offer.lead.rule,
        type=offer.lead.error_type,
        reason=offer.lead.reason,
        confidence=offer.lead.confidence,
        changes=[_change(raw, edit) for edit in offer.edits],
    )


def _change(raw: RawText, edit: Edit) -> Change:
    assert edit.characters
    start, end, new = edit.characters
    return Change(
        start=raw.offset + start,
        end=raw.offset + end,
        old=raw.text[start:end],
        new=new,
        rule=edit.rule,
        type=edit.error_type,
        reason=edit.reason,
        evidence=[Evidence(ngram=ngram, weight=weight) for ngram, weight in edit.evidence],
        grounds=list(edit.grounds),
    )


def _sentence_tree(raw: RawText, reading: Reading) -> SentenceTree:
    tree, words = reading.tree, [word.text for word in raw.words]
    return SentenceTree(
        text=raw.text.strip(), words=words, tags=tree.tags, heads=tree.heads, labels=tree.labels
    )


def _unusual_span(raw: RawText, flag: Flag, tree: int) -> UnusualSpan:
    start, end = raw.offset + raw.words[flag.start].start, raw.offset + raw.words[flag.end - 1].end
    return UnusualSpan(start=start, end=end, rule=flag.rule, reason=flag.reason, tree=tree)
