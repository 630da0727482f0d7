"""What rules did at each word of a traced analysis, whether or not they proposed anything."""

from collections import defaultdict
from collections.abc import Iterator
from math import exp
from textwrap import wrap

from gec_rules.engine.proposal import Analysis, Site
from gec_rules.formats.display import arrow
from gec_rules.rules.declaration import Rule

OPTIONS_SHOWN = 4


def doings_of(rule: Rule, analysis: Analysis, words: list[str]) -> Iterator[str]:
    """One rule's part in a sentence, as clauses that follow its name."""
    proposals = [own for own in analysis.proposals if own.rule is rule]
    for proposal in proposals:
        yield "proposed " + " ".join(arrow(words, *span[:3]) for span in proposal.spans)
    for site in analysis.sites:
        if site.rule is rule:
            yield f"weighed, at “{site.choice.word.text}”: {_chances(site)}"
    looks = [look for look in analysis.looks or () if look.rule is rule]
    stops = defaultdict(list)
    for look in looks:
        if look.stopped_by or not (rule.classes or proposals):
            stops[look.stopped_by].append(f"“{look.words[0].text}”")
    for stopped_by, places in sorted(stops.items(), key=lambda item: not item[0]):
        where = ", ".join(places)
        yield f"stopped at {where}: {stopped_by}" if stopped_by else f"returned None at {where}"
    if not looks and not proposals:
        yield f"was never called: {_lack(rule, analysis)}"


def _lack(rule: Rule, analysis: Analysis) -> str:
    if analysis.is_foreign:
        return "the sentence does not look like English"
    if rule.words and rule.words.isdisjoint(word.lower for word in analysis.sentence):
        return "the sentence has none of its `words`"
    return "no word looks misspelt" if rule.on == "spellings" else f"the tree has no {rule.on}"


def _chances(site: Site) -> str:
    written, wording = int(site.choice.written), site.model.wording
    names = wording.options(site.choice.view) if wording and wording.options else site.rule.classes
    likeliest = sorted(site.choice.options, key=lambda option: -site.scores[option])[:OPTIONS_SHOWN]
    return ", ".join(
        f"{names[own].replace('*', 'none')} {exp(site.scores[own]):.0%}" + " (written)" * (own == written)
        for own in dict.fromkeys([*likeliest, written])
    )


def looks_by_word(analysis: Analysis) -> Iterator[str]:
    silent, notes = defaultdict(list), defaultdict(list)
    proposed = {(own.rule, index) for own in analysis.proposals for index in own.triggers}
    for site in analysis.sites:
        notes[site.choice.word.index].append(f"{site.rule.name} weighed: {_chances(site)}")
    for rule, words, stopped_by in analysis.looks or ():
        if stopped_by:
            notes[words[0].index].append(f"{rule.name} stopped: {stopped_by}")
        elif not rule.classes and any((rule, word.index) in proposed for word in words):
            notes[words[0].index].append(f"{rule.name} proposed an edit")
        elif not rule.classes:
            silent[words[0].index].append(rule.name)
    for token in analysis.sentence:
        if notes[token.index] or (token.is_word and silent[token.index]):
            yield f"{token.index} {token.text}"
            yield from (f"    {note}" for note in notes[token.index])
            if names := ", ".join(silent[token.index]):
                yield from wrap(
                    f"    silent: {names}", 100, subsequent_indent=" " * 12, break_on_hyphens=False
                )
