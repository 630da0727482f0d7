"""Running rules over a sentence."""

import traceback
from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from gec_rules.engine.proposal import Analysis, Look, Proposal, Site, Span
from gec_rules.rules.declaration import Choice, Rule, focus, views
from gec_rules.rules.fixes import Fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.sentence import Token
from scorer.errors import InputError


@lru_cache(32)
def _triggers_of(rules: tuple[Rule, ...]) -> tuple[list[int], dict[str, list[int]]]:
    """By their places among the rules: those that see every sentence, and those that each word calls."""
    called: dict[str, list[int]] = defaultdict(list)
    for place, rule in enumerate(rules):
        for word in rule.words:
            called[word].append(place)
    return [place for place, rule in enumerate(rules) if not rule.words], dict(called)


def propose(analysis: Analysis, rules: Sequence[Rule], lexicon: Lexicon) -> None:
    """Add each rule's proposals and open choices to the analysis."""
    looks, sentence = analysis.looks, analysis.sentence
    always, called = _triggers_of(tuple(rules))
    callers: dict[int, list[Token]] = defaultdict(list)
    for token in sentence.tokens:
        for place in called.get(token.lower, ()):
            callers[place].append(token)
    for place in sorted([*always, *callers]):
        rule = rules[place]
        check = rule.check
        if rule.words and rule.on == "words":
            seen: Sequence[Any] = callers[place]
        else:
            seen = sentence.memo.get(rule.on) or views(sentence, rule.on)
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
        if proposals[0].changed & analysis.protected:
            return "addresses and code are left alone"
        analysis.proposals += [own for own in proposals if own.spans]
    elif outcome:
        raise TypeError(f"a rule returns fix(...), a string or None, not {type(outcome).__name__}")
    return None


def make_proposal(rule: Rule, fix: Fix) -> Proposal:
    spans: list[Span] = []
    for change in sorted(fix.changes, key=lambda change: change.span):
        (start, end), text, error_type = change.span, change.text, change.error_type or rule.error_type
        if change.token.index < 0 or (spans and start < spans[-1][1]):
            raise ValueError("a fix must change words of the sentence, and each of them once")
        if spans and spans[-1][1] == start and spans[-1][3] == error_type:  # `to go` → `going` is one edit
            start, _, earlier, _ = spans.pop()
            text = f"{earlier} {text}".strip()
        spans.append((start, end, text, error_type))
    relies_on = frozenset(token.index for token in fix.relies_on)
    triggers = relies_on.union(
        token.index for token in (*fix.context, *(change.token for change in fix.changes))
    )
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
