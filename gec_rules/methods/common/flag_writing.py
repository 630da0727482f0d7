"""Flags as lines for a reader, or as JSONL for `gec-rules score`."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from gec_rules.engine.result import LOG_VERSION
from gec_rules.engine.writing import json_line
from gec_rules.formats.source import SourceSentence
from gec_rules.methods.common.flag import Flag
from scorer.tables.layout import printable

Flagged = Iterable[tuple[SourceSentence, list[Flag]]]


@dataclass
class ErrorRate:
    """Punctuation does not count as words."""

    flags: int = 0
    words: int = 0

    def counting(self, flagged: Flagged) -> Flagged:
        for source, flags in flagged:
            self.flags += len(flags)
            self.words += sum(word[:1].isalnum() for word in source.words)
            yield source, flags

    def after(self, lines: Iterable[str]) -> Iterator[str]:
        yield from lines
        yield f"{self}\n"

    @property
    def per_100_words(self) -> float:
        return 100 * self.flags / self.words if self.words else 0.0

    def __str__(self) -> str:
        return f"{self.flags} flagged in {self.words} words: {self.per_100_words:.2f} errors per 100 words"


def flag_lines(flagged: Flagged, name: str) -> Iterator[str]:
    for source, flags in flagged:
        for flag in flags:
            line, text = source.line, " ".join(source.words[flag.start : flag.end])
            if raw := source.raw:
                start, end = (place - raw.offset for place in raw.span(flag.start, flag.end))
                line, text = (
                    line + raw.written.count("\n", 0, start),
                    " ".join(raw.written[start:end].split()),
                )
            yield printable(f"{name}:{line}: [{text}] {flag.reason}") + "\n"


def flag_records(flagged: Flagged) -> Iterator[str]:
    for source, flags in flagged:
        for start, end, reason, rule in flags:
            record = {
                "version": LOG_VERSION,
                "sentence": source.number,
                "sentence_id": source.id,
                "rule": rule,
                "start": start,
                "end": end,
                "original": " ".join(source.words[start:end]),
                "reason": reason,
            }
            if raw := source.raw:
                record["char_start"], record["char_end"] = raw.span(start, end)
            yield json_line(record)
