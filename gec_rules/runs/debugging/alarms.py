"""The edits made in clean text, grouped by rule and pattern."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field

from gec_rules.corrector import Corrector
from gec_rules.edit import Edit
from gec_rules.engine.result import Result
from gec_rules.formats.display import in_context
from gec_rules.formats.reading import Input
from gec_rules.morphology.inflection import noun_lemma, verb_lemma
from gec_rules.workers.ordered import Workers
from gec_rules.workers.progress import with_progress
from scorer.errors import InputError
from scorer.tables.layout import as_text, printable

OPEN_TAGS = ("NN", "VB", "JJ", "RB", "CD")
CONTEXT_WORDS = 9


@dataclass
class Group:
    count: int = 0
    examples: dict[str, str] = field(default_factory=dict)  # each with its file and line


@dataclass
class Alarms:
    """Only counts and a few examples are kept, so the text may be of any length."""

    rules: Collection[str]
    most_examples: int
    tokens: int = 0
    sentences: int = 0
    changed: int = 0
    groups: dict[tuple[str, str], Group] = field(default_factory=dict)

    def hunt(self, corrector: Corrector, path: str, format: str | None, workers: Workers) -> None:
        with Input(path, format) as file:
            # A sentence in which an annotator found an error is not clean.
            clean = (own for own in file.sentences() if own.words and not any(own.annotators.values()))
            results = corrector.results(clean, workers, keep_log=True, name=file.name)
            for result in with_progress(results, file.name):
                self._add(result, file.name)

    def _add(self, result: Result, name: str) -> None:
        if result.tree is None:
            return
        words = result.source.words
        # The log starts with the applied edits.
        found = [pair for pair in zip(result.edits, result.log, strict=False) if pair[0].rule in self.rules]
        self.tokens += len(words)
        self.sentences += 1
        self.changed += bool(found)
        for edit, record in found:
            triggers = [trigger["index"] for trigger in record["triggers"]]
            pattern = _pattern(words, result.tree.tags, edit, triggers)
            group = self.groups.setdefault((edit.rule, pattern), Group())
            group.count += 1
            if len(group.examples) < self.most_examples:
                example = in_context(words, edit.start, edit.end, edit.replacement, CONTEXT_WORDS)
                group.examples.setdefault(example, f"{name}:{result.source.line}")

    def lines(self, most_groups: int) -> Iterator[str]:
        if not self.tokens:
            raise InputError("the text has no clean sentence to check")
        by_rule: Counter[str] = Counter()
        for (rule, _), group in self.groups.items():
            by_rule[rule] += group.count
        total, share = by_rule.total(), self.changed / self.sentences
        yield f"Alarms: {total:,} in {self.tokens:,} tokens, or {self._rate(total)} in 1,000. "
        yield f"Sentences changed: {self.changed:,} of {self.sentences:,}, or {share:.2%}.\n"
        if by_rule:
            rows = [[rule, f"{count:,}", self._rate(count)] for rule, count in by_rule.most_common()]
            yield "\n" + as_text([["rule", "alarms", "in 1,000 tokens"], *rows])
        ranked = sorted(self.groups.items(), key=lambda item: (-item[1].count, item[0]))
        for (rule, pattern), group in ranked[:most_groups]:
            yield f"\n{group.count:,} × {rule}: {printable(pattern)}\n"
            yield from (
                printable(f"    {place}: {example}") + "\n" for example, place in group.examples.items()
            )
        if len(ranked) > most_groups:
            yield f"\n... and {len(ranked) - most_groups:,} more; raise --most to see them\n"

    def _rate(self, count: int) -> str:
        return f"{1000 * count / self.tokens:.3f}"


def _pattern(words: Sequence[str], tags: Sequence[str], edit: Edit, triggers: Sequence[int]) -> str:
    """The edit and the nearest words that it rests on, content words by their tags: `NNS … [is → are]`."""

    def shape(at: int) -> str:
        return tags[at] if tags[at].startswith(OPEN_TAGS) else words[at].lower()

    before = max((at for at in triggers if at < edit.start), default=None)
    after = min((at for at in triggers if at >= edit.end), default=None)
    parts = [] if before is None else [shape(before), *["…"] * (before < edit.start - 1)]
    parts.append(_change(words, tags, edit))
    if after is not None:
        parts += [*["…"] * (after > edit.end), shape(after)]
    return " ".join(parts)


def _change(words: Sequence[str], tags: Sequence[str], edit: Edit) -> str:
    """A word that only changes its form goes by its tag."""
    old, new = list(words[edit.start : edit.end]), edit.replacement.split()
    if edit.original.lower() == edit.replacement.lower():
        return f"[{edit.original} → {edit.replacement}]"
    old, new = [word.lower() for word in old], [word.lower() for word in new]
    if old and new and old[-1] != new[-1] and _are_forms_of_one_word(old[-1], new[-1]):
        old[-1], new[-1] = tags[edit.end - 1], "another form"
    return f"[{' '.join(old)} → {' '.join(new)}]"


def _are_forms_of_one_word(old: str, new: str) -> bool:
    lemmas = [{verb_lemma(word), noun_lemma(word, True)} - {None, "be"} for word in (old, new)]
    return bool(lemmas[0] & lemmas[1])
