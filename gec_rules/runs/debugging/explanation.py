"""One sentence's story, as text: the result first, then how it came about."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from gec_rules.corrector import Corrector
from gec_rules.edit import ERROR_TYPES, Edit
from gec_rules.engine.parsing import MAX_SENTENCE_TOKENS
from gec_rules.engine.proposal import Analysis, Proposal
from gec_rules.engine.result import result_of
from gec_rules.engine.rivals import LEAST_ALTERNATIVE
from gec_rules.engine.wanted import Wanted, wanted_edits
from gec_rules.engine.why_not import Inquiry, fate_of
from gec_rules.formats.source import SourceSentence
from gec_rules.formats.text import corrected_text
from gec_rules.rules.declaration import Rule
from gec_rules.runs.debugging.colour import Paint, plain
from gec_rules.runs.debugging.looks import doings_of, looks_by_word
from gec_rules.syntax.sentence import Sentence
from scorer.errors import InputError
from scorer.tables.layout import as_text, printable

STATUS_STYLES = {"applied": "green", "overridden": "yellow", "unsure": "dim"}


@dataclass
class Explainer:
    """Rules that proposed nothing are shown if they are `asked_about`, or with `is_verbose`."""

    corrector: Corrector
    asked_about: Sequence[Rule] = ()
    is_verbose: bool = False
    paint: Paint = plain

    def explain(self, source: SourceSentence, expected: list[str] | None = None) -> str:
        (analysis,) = self.corrector.analyse([source], trace=True)
        if analysis is None:
            raise InputError(
                f"sentence {source.id} is empty, or over the limit of {MAX_SENTENCE_TOKENS} tokens"
            )
        words = source.words
        sections = {
            "Result": self._result(source, analysis),
            "Proposals": list(self._proposals(analysis, words)) or ["none"],
            "Why not": self._why_not(source, analysis, expected),
            "Rules asked about": [
                printable(f"{rule.name} {doing}")
                for rule in self.asked_about
                for doing in doings_of(rule, analysis, words)
            ],
            "Tree": _tree(analysis.sentence),
            "Rules that looked": list(map(printable, looks_by_word(analysis))) if self.is_verbose else [],
        }
        return "\n".join(
            self.paint(title, "bold") + "\n" + "".join(f"  {line}\n" for line in lines)
            for title, lines in sections.items()
            if lines
        )

    def _result(self, source: SourceSentence, analysis: Analysis) -> list[str]:
        result, raw = result_of(source, analysis, keep_log=False), source.raw
        text = corrected_text(raw.text, result.edits, raw.offset) if raw else " ".join(result.words)
        unchanged = "No change: this does not look like English." if analysis.is_foreign else "No change."
        marked = self._marked(source.words, result.edits) if result.edits else unchanged
        return [self.paint(" ".join(text.split()), "bold"), marked]

    def _marked(self, words: list[str], edits: list[Edit]) -> str:
        parts, position = [], 0
        for edit in edits:
            parts += [
                *map(printable, words[position : edit.start]),
                self._arrow(words, edit.start, edit.end, edit.replacement),
            ]
            position = edit.end
        return " ".join([*parts, *map(printable, words[position:])])

    def _arrow(self, words: list[str], start: int, end: int, text: str) -> str:
        return f"[{self.paint(' '.join(words[start:end]), 'red')} → {self.paint(text, 'green')}]"

    def _proposals(self, analysis: Analysis, words: list[str]) -> Iterator[str]:
        """Those applied come first. A runner-up stands under the fix that beat it."""
        beaten = {
            own for leader in analysis.proposals for own in leader.alternatives if own.status != "applied"
        }
        for proposal in sorted(
            analysis.proposals, key=lambda own: (own.status != "applied", own.spans[0][:2])
        ):
            if proposal not in beaten and (
                proposal.confidence >= LEAST_ALTERNATIVE or self._is_wanted(proposal)
            ):
                yield f"{self._heading(proposal, words)}: {self._fate(proposal)}"
                yield from (f"    {printable(line)}" for line in self._details(proposal))
                for other in filter(beaten.__contains__, proposal.alternatives):
                    yield f"    Runner-up: {self._heading(other, words)}"

    def _is_wanted(self, proposal: Proposal) -> bool:
        return proposal.status == "applied" or self.is_verbose or proposal.rule in self.asked_about

    def _heading(self, proposal: Proposal, words: list[str]) -> str:
        changes = " ".join(f"{span[0]} {self._arrow(words, *span[:3])}" for span in proposal.spans)
        kind = ERROR_TYPES.get(proposal.spans[0][3], proposal.spans[0][3])
        name = self.paint(proposal.rule.name, "cyan")
        return f"{changes}  {name} ({kind}), confidence {proposal.confidence:.2f}"

    def _fate(self, proposal: Proposal) -> str:
        detail = fate_of(proposal, self.corrector.threshold).detail
        return self.paint(f"not applied ({detail})" if detail else "applied", STATUS_STYLES[proposal.status])

    def _details(self, proposal: Proposal) -> Iterator[str]:
        if self.corrector.judge:
            self.corrector.judge.add_evidence([proposal])
        yield proposal.fix.reason or proposal.rule.reason
        if self._is_wanted(proposal):
            yield from proposal.grounds
        if proposal.follows:
            yield f"It follows the edit of {proposal.follows.rule.name}."
        if proposal.alternatives and self.corrector.manner.for_reader:
            yield f"With its runners-up, the chance that something is wrong here is {proposal.doubt:.2f}."
        if proposal.lm_margin is not None:
            yield f"margin of the language model: {proposal.lm_margin:+.1f}"
        if self.is_verbose and proposal.margin is not None:
            yield f"margin of the n-grams: {proposal.margin:+.1f}"
        shown = proposal.evidence if self.is_verbose else proposal.support
        yield from (f"  {weight:+.2f}  {ngram}" for ngram, weight in shown)

    def _why_not(self, source: SourceSentence, analysis: Analysis, expected: list[str] | None) -> list[str]:
        types: dict[Wanted, str] = {
            (edit.start, edit.end, edit.corrections[0]): edit.type
            for edits in source.annotators.values()
            for edit in edits
        }
        if expected is not None:
            types = dict.fromkeys(wanted_edits(source.words, expected), "")
        inquiry, lines = Inquiry(source.words, analysis, self.corrector.threshold), []
        for edit, gold_type in types.items():
            cause = inquiry.why_not(edit, gold_type)
            verdict = self.paint(str(cause), "green" if cause.cause == "made" else "yellow")
            lines.append(f"{edit[0]} {self._arrow(source.words, *edit)}  {verdict}")
            others = () if cause.cause == "made" else dict.fromkeys(inquiry.stops(edit, gold_type))
            lines += [printable(f"    also {stop.rule}: {stop.detail}") for stop in others if stop != cause]
        return lines or ["no edit is expected"] * (expected is not None)


def _tree(sentence: Sentence) -> list[str]:
    rows, waiting = [], [(token, 0) for token in reversed(sentence.tokens) if not token.head]
    while waiting:
        token, depth = waiting.pop()
        rows.append([f"{'  ' * depth}{token.text}", token.label, token.tag, str(token.index)])
        waiting += [(child, depth + 1) for child in reversed(token.children)]
    return as_text(rows, names=3).splitlines()
