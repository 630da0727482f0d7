"""A proposal's evidence in plain words. It is worded only for edits that are made or shown."""

import re
from collections.abc import Sequence
from math import exp, floor, log, log10

from gec_rules.counts.ngrams import ORDER, NgramCounts
from gec_rules.engine.proposal import Proposal
from gec_rules.rules.choices import Site
from gec_rules.rules.fixes import Fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.wording import Stretch, neighbours, place_between, quoted, stretch_of, what_is_usual

# How many words to the left and to the right may be counted with an edit.
WINDOWS = ((1, 0), (0, 1), (1, 1), (2, 0), (0, 2))
# On the scale of log counts: what a further word must add, and the least that is worth telling.
WORD_COST, LEAST_COUNT, LEAST_LEAD = 1.0, log(5), log(3)
UNCOUNTED = log(2)  # a pack keeps only the commoner n-grams, so a missing one is rare, not unseen
MOST_CLUES = 3
QUOTATION = re.compile("“[^”]*”")


def add_grounds(proposal: Proposal, features: Sequence[str], counts: NgramCounts, lexicon: Lexicon) -> None:
    """`features` weighed most for the proposal. A choice's reason also gets the words at hand."""
    site, stretch = proposal.site, stretch_of(proposal.fix)
    grounds = [_comparison(stretch, counts, proposal.is_respelling)]
    if site:
        grounds.append(_clues(site, stretch, features, lexicon))
        if proposal.rule is site.rule and not proposal.fix.reason:
            proposal.fix = proposal.fix._replace(reason=_reason(site, stretch, proposal.fix))
    proposal.grounds = tuple(filter(None, grounds))


def _reason(site: Site, stretch: Stretch, made: Fix) -> str:
    if (wording := site.model.wording) and wording.reason:
        return wording.reason(site.choice.view, made)
    return what_is_usual(place_between(stretch.before, stretch.after), made)


def _clues(site: Site, stretch: Stretch, features: Sequence[str], lexicon: Lexicon) -> str:
    """One clue for each topic, since `left` and `left 2` say much the same, and no words quoted twice."""
    topics: dict[str, str] = {}
    for feature in features:
        for part in feature.partition(":")[0].split(", "):
            topics.setdefault(_topic(part), part)
    clues: dict[object, str] = {}
    for part in topics.values():
        if len(clues) < MOST_CLUES:
            clue = (
                clue_for(site, part, lexicon)
                or neighbours(stretch.before, stretch.after, part)
                or f"the {part}"
            )
            clues.setdefault(tuple(QUOTATION.findall(clue)) or clue, clue)
    return f"Clues: {'; '.join(clues.values())}." if clues else ""


def _topic(part: str) -> str:
    return part.partition(" ")[0].removesuffix("'s")


def clue_for(site: Site, part: str, lexicon: Lexicon) -> str | None:
    """The choice's own words for a part of a feature's name, if it has any."""
    wording, view = site.model.wording, site.choice.view
    if wording is None:
        return None
    return wording.clue(view, part, lexicon) or wording.clue(view, _topic(part), lexicon)


def _comparison(stretch: Stretch, counts: NgramCounts, is_respelling: bool) -> str:
    """The counts of the shortest n-grams round the edit that clearly favour it, if any do."""
    before, old, new, after = stretch
    best, found = float("-inf"), ""
    for left, right in ((0, 0),) if is_respelling else WINDOWS:
        context = [*(before.before, before)[2 - left :], *(after, after.after)[:right]]
        size = len(context) + max(len(old), len(new))
        # With a word put in or left out, one side's n-gram would only be a part of the other's.
        if size > ORDER or not ((old and new) or (left and right)):
            continue
        # Numbers are counted as one word, and long n-grams with names not at all.
        if any(not word.lower.lstrip("'")[:1].isalpha() or (word.is_name and size > 2) for word in context):
            continue
        if any(word.lower in ("a", "an") for word in context):  # counted as one, whichever fits
            continue
        texts = [word.text for word in context]
        better, written = ([*texts[:left], *middle, *texts[left:]] for middle in (new, old))
        if (high := _log_count(better, counts)) < LEAST_COUNT:
            continue
        low = _log_count(written, counts)
        lead = high - max(low, UNCOUNTED)
        if lead >= LEAST_LEAD and lead - WORD_COST * len(context) > best:
            best = lead - WORD_COST * len(context)
            found = f"In edited English: {quoted(*better)} {_times(high)}, {quoted(*written)} {_times(low)}."
    return found


def _log_count(words: Sequence[str], counts: NgramCounts) -> float:
    return counts.log_count(*(word.lower().replace("’", "'") for word in words))


def _times(log_count: float) -> str:
    """Counts are stored to within 4%, so only two digits are told."""
    if not log_count:
        return "hardly ever"
    count = round(exp(log_count))
    return f"{count} times" if count < 13 else f"about {round(count, 1 - floor(log10(count))):,} times"
