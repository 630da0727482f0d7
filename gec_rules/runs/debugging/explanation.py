"""One sentence's whole story, as text."""

from collections import defaultdict
from collections.abc import Iterator
from math import exp
from textwrap import wrap

from gec_rules.corrector import Corrector
from gec_rules.engine.parsing import MAX_SENTENCE_TOKENS
from gec_rules.engine.proposal import Analysis, Proposal
from gec_rules.engine.result import result_of
from gec_rules.engine.why_not import stops, wanted_edits, why_not
from gec_rules.engine.writing import as_text
from gec_rules.formats.display import arrow
from gec_rules.formats.source import SourceSentence
from gec_rules.syntax.sentence import Sentence
from scorer.errors import InputError
from scorer.tables.layout import as_text as as_table


def explain(corrector: Corrector, source: SourceSentence, expected: list[str] | None = None) -> str:
    (analysis,) = corrector.analyse([source], trace=True)
    if analysis is None:
        raise InputError(f"sentence {source.id} is empty, or over the limit of {MAX_SENTENCE_TOKENS} tokens")
    if corrector.judge:
        for proposal in analysis.proposals:
            corrector.judge.add_evidence(proposal)
    proposals = [
        line
        for proposal in analysis.proposals
        for line in _proposal(proposal, source.words, corrector.threshold)
    ]
    sections = {
        "Sentence": [" ".join(source.words)],
        "Tree": _tree(analysis.sentence),
        "Rules that looked": list(_looks(analysis)),
        "Proposals": proposals or ["none"],
        "Result": [as_text(result_of(source, analysis, keep_log=False)).strip()],
    }
    gold = [
        (edit.start, edit.end, edit.corrections[0]) for edits in source.annotators.values() for edit in edits
    ]
    wanted = list(dict.fromkeys(gold)) if expected is None else wanted_edits(source.words, expected)
    if wanted or expected is not None:
        sections["Why not"] = list(_why_not(analysis, wanted, corrector.threshold)) or ["no edit is expected"]
    return "\n".join(
        f"{title}\n" + "".join(f"  {line}\n" for line in lines) for title, lines in sections.items()
    )


def _tree(sentence: Sentence) -> list[str]:
    rows, waiting = [], [(token, 0) for token in reversed(sentence.tokens) if not token.head]
    while waiting:
        token, depth = waiting.pop()
        rows.append([f"{'  ' * depth}{token.text}", token.label, token.tag, str(token.index)])
        waiting += [(child, depth + 1) for child in reversed(token.children)]
    return as_table(rows, names=3).splitlines()


def _looks(analysis: Analysis) -> Iterator[str]:
    silent, notes = defaultdict(list), defaultdict(list)
    proposed = {(own.rule, index) for own in analysis.proposals for index in own.triggers}
    for site in analysis.sites:
        options = sorted(site.choice.options, key=lambda option: -site.scores[option])[:4]
        shown = dict.fromkeys([*options, int(site.choice.written)])
        chances = (
            f"{site.rule.classes[own].replace('*', 'none')} {exp(site.scores[own]):.0%}"
            + " (written)" * (own == site.choice.written)
            for own in shown
        )
        notes[site.choice.word.index].append(f"{site.rule.name} weighed: {', '.join(chances)}")
    for rule, words, stopped_by in analysis.looks or ():
        if stopped_by:
            notes[words[0].index].append(f"{rule.name} stopped: {stopped_by}")
        elif not rule.classes and any((rule, word.index) in proposed for word in words):
            notes[words[0].index].append(f"{rule.name} proposed an edit")
        elif not rule.classes:
            silent[words[0].index].append(rule.name)
    for token in analysis.sentence:
        if token.is_word and (silent[token.index] or notes[token.index]):
            yield f"{token.index} {token.text}"
            yield from (f"    {note}" for note in notes[token.index])
            if silent[token.index]:
                yield from wrap(
                    "silent: " + ", ".join(silent[token.index]),
                    100,
                    initial_indent=" " * 4,
                    subsequent_indent=" " * 12,
                    break_on_hyphens=False,
                )


def _proposal(proposal: Proposal, words: list[str], threshold: float) -> Iterator[str]:
    rival = proposal.overridden_by
    fate = {
        "applied": "applied",
        "unsure": f"not applied, being under {threshold:.2f}",
        "overridden": f"overridden by {rival and rival.rule.name}",
    }[proposal.status]
    changes = " ".join(f"{start} {arrow(words, start, end, text)}" for start, end, text, _ in proposal.spans)
    yield f"{changes}  {proposal.rule.name}, confidence {proposal.confidence:.2f}: {fate}"
    yield f"    {proposal.rule.reason}"
    if proposal.follows:
        yield f"    follows the edit of {proposal.follows.rule.name}"
    if proposal.margin is not None:
        yield f"    margin of the n-grams: {proposal.margin:+.1f}"
    if proposal.lm_margin is not None:
        yield f"    margin of the language model: {proposal.lm_margin:+.1f}"
    yield from (f"      {weight:+.2f}  {ngram}" for ngram, weight in proposal.evidence)


def _why_not(analysis: Analysis, wanted: list[tuple[int, int, str]], threshold: float) -> Iterator[str]:
    for edit in wanted:
        cause = why_not(analysis, edit, threshold)
        yield f"{edit[0]} {arrow(analysis.sentence.tree.words, *edit)}  {cause}"
        if cause.cause != "made":
            yield from (
                f"    also {stop.rule}: {stop.detail}" for stop in stops(analysis, edit) if stop != cause
            )
