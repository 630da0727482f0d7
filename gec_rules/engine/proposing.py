"""Running rules over a sentence."""

import traceback
from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache
from operator import attrgetter
from typing import Any

from gec_rules.engine.proposal import Analysis, Look, Proposal, Site, Span
from gec_rules.rules.declaration import Choice, Rule, focus, views
from gec_rules.rules.fixes import Fix
from gec_rules.rules.lexicon import Lexicon
from scorer.errors import InputError

Sight = tuple[Analysis, Sequence[Any]]


@lru_cache(32)
def _called_by(rules: tuple[Rule, ...]) -> dict[str, list[Rule]]:
    called: dict[str, list[Rule]] = defaultdict(list)
    for rule in rules:
        for word in rule.words:
            called[word].append(rule)
    return dict(called)


def _triggered(analyses: Sequence[Analysis], rules: Sequence[Rule]) -> dict[Rule, list[Sight]]:
    """What each rule that has trigger words gets to see."""
    called = _called_by(tuple(rules))
    sights: dict[Rule, list[Sight]] = defaultdict(list)
    for analysis in analyses:
        for token in analysis.sentence.tokens:
            if token.lower in called:
                word_alone = analysis, (token,)
                for rule in called[token.lower]:
                    own = sights[rule]
                    if rule.on == "words":
                        own.append(word_alone)
                    elif not own or own[-1][0] is not analysis:
                        own.append((analysis, views(analysis.sentence, rule.on)))
    return sights


def propose(analyses: Sequence[Analysis], rules: Sequence[Rule], lexicon: Lexicon) -> None:
    """Add each rule's proposals and open choices to the analyses.

    A rule takes all the sentences in one go, so that its code stays in the processor's cache.
    """
    triggered = _triggered(analyses, rules)
    kinds = {rule.on for rule in rules if not rule.words}
    everything = {kind: [(own, views(own.sentence, kind)) for own in analyses] for kind in kinds}
    for rule in rules:
        check = rule.check
        for analysis, seen in triggered.get(rule, ()) if rule.words else everything[rule.on]:
            looks = analysis.looks
            try:
                for view in seen:
                    outcome = check(view, lexicon)
                    if outcome is not None and not isinstance(outcome, str):
                        outcome = _record(analysis, rule, outcome)
                    if looks is not None:
                        looks.append(Look(rule, focus(view), outcome))
            except Exception as error:
                raise _failure(rule, analysis, error) from error


def _record(analysis: Analysis, rule: Rule, outcome: Any) -> str | None:
    if isinstance(outcome, Choice):
        analysis.sites.append(Site(rule, outcome))
    elif isinstance(outcome, Fix):
        proposals = [make_proposal(rule, own) for own in (outcome, *outcome.rivals)]
        if proposals[0].changes_any(analysis.protected):
            return "addresses and code are left alone"
        analysis.proposals += [own for own in proposals if own.spans]
    elif outcome:
        raise TypeError(f"a rule returns fix(...), a string or None, not {type(outcome).__name__}")
    return None


def make_proposal(rule: Rule, fix: Fix) -> Proposal:
    spans: list[Span] = []
    changes = sorted(fix.changes, key=attrgetter("span")) if len(fix.changes) > 1 else fix.changes
    relies_on = frozenset([token.index for token in fix.relies_on])
    triggers = {*relies_on, *[token.index for token in fix.context]}
    for change in changes:
        (start, end), text, error_type = change.span, change.text, change.error_type or rule.error_type
        if change.token.index < 0 or (spans and start < spans[-1][1]):
            raise ValueError("a fix must change words of the sentence, and each of them once")
        if spans and spans[-1][1] == start and spans[-1][3] == error_type:  # `to go` → `going` is one edit
            start, _, earlier, _ = spans.pop()
            text = f"{earlier} {text}".strip()
        spans.append((start, end, text, error_type))
        triggers.add(change.token.index)
    confidence = rule.confidence if fix.confidence is None else fix.confidence
    return Proposal(rule, fix, tuple(spans), relies_on, tuple(sorted(triggers)), confidence)


def option_proposal(site: Site, option: int) -> Proposal | None:
    outcome = site.choice.fix(site.choice.view, option)
    if not isinstance(outcome, Fix) or not outcome.changes:
        return None
    proposal = make_proposal(site.rule, outcome)
    proposal.site, proposal.option = site, option
    return proposal


def _failure(rule: Rule, analysis: Analysis, error: Exception) -> InputError:
    code = getattr(rule.check, "__code__", None)
    file = code and code.co_filename
    lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == file]
    cause = f"rule {rule.name} failed on sentence {analysis.label}, {str(analysis.sentence)[:200]!r}"
    return InputError(f"{cause}: {type(error).__name__}: {error}", file, lines[-1] if lines else None)
