"""Why a wanted edit was not made, read from the record of the rules that really ran."""

from collections.abc import Iterator
from difflib import SequenceMatcher
from typing import NamedTuple

from gec_rules.edit import ERROR_TYPES, trimmed
from gec_rules.engine.proposal import Analysis, Proposal
from gec_rules.engine.proposing import option_proposal
from gec_rules.formats.source import SourceSentence
from gec_rules.morphology.inflection import noun_lemma, verb_lemma
from gec_rules.rules.preposition.preposition_choice import CLASSES as PREPOSITIONS
from gec_rules.syntax.phrases import DETERMINERS, QUANTIFIERS
from scorer.files.m2 import GoldEdit

CAUSES = {
    "no-rule": "no rule covers this",
    "stopped": "a condition or an exception stopped the rule",
    "unsure": "its confidence fell short",
    "overridden": "another edit won",
    "made": "the edit was made",
    "skipped": "the sentence is empty or over the length limit",
}
Wanted = tuple[int, int, str]


class WhyNot(NamedTuple):
    """`cause` is a key of `CAUSES`."""

    cause: str
    rule: str | None = None
    detail: str = ""

    def __str__(self) -> str:
        return ": ".join(filter(None, (CAUSES[self.cause], self.rule, self.detail)))


def why_not(analysis: Analysis | None, wanted: Wanted, threshold: float) -> WhyNot:
    """The cause nearest to success, since that is the one to mend. The analysis must be traced."""
    if analysis is None:
        return WhyNot("skipped")
    words = analysis.sentence.tree.words
    target = start, end, _ = trimmed(words, *wanted)
    same = [proposal for proposal in analysis.proposals if target in _readings(proposal, words)]
    for proposal in sorted(same, key=lambda own: (own.status != "applied", -own.confidence)):
        if proposal.status == "applied":
            return WhyNot("made", proposal.rule.name)
        if proposal.overridden_by:
            return WhyNot("overridden", proposal.rule.name, f"lost to {proposal.overridden_by.rule.name}")
        return WhyNot("unsure", proposal.rule.name, f"{proposal.confidence:.2f} is under {threshold:.2f}")
    for proposal in analysis.proposals:
        for first, last, text, _ in proposal.spans if proposal.status == "applied" else ():
            if (first, last) == (start, end) or max(first, start) < min(last, end):
                return WhyNot(
                    "overridden", proposal.rule.name, f"it wrote {text!r}" if text else "it deleted this"
                )
    for option in _unproposed_options(analysis, start, end):
        if target in _readings(option, words):
            return WhyNot(
                "unsure", option.rule.name, f"the evidence gives it a margin of {option.margin:.1f}"
            )
    return next(stops(analysis, wanted), WhyNot("no-rule"))


def gold_causes(
    source: SourceSentence, analysis: Analysis | None, threshold: float
) -> dict[GoldEdit, WhyNot]:
    """For each gold edit, the cause of whichever accepted correction came nearest."""
    return {
        edit: max(
            (why_not(analysis, (edit.start, edit.end, text), threshold) for text in edit.corrections),
            key=lambda found: list(CAUSES).index(found.cause),
        )
        for edits in source.annotators.values()
        for edit in edits
    }


def stops(analysis: Analysis, wanted: Wanted) -> Iterator[WhyNot]:
    """The exceptions met at this place by rules of the wanted edit's kind."""
    words = analysis.sentence.tree.words
    start, end, new = trimmed(words, *wanted)
    types = _likely_types([word.lower() for word in words[start:end]], new)
    for look in analysis.looks or ():
        is_relevant = look.rule.error_type in types or look.rule.error_type not in ERROR_TYPES
        is_relevant = is_relevant or (
            bool(look.rule.classes) and look.rule.error_type == "ArtOrDet" and "Nn" in types
        )
        if (
            look.stopped_by
            and is_relevant
            and any(start <= word.index < max(end, start + 1) for word in look.words)
        ):
            yield WhyNot("stopped", look.rule.name, look.stopped_by)


def _readings(proposal: Proposal, words: list[str]) -> set[tuple[int, int, tuple[str, ...]]]:
    """Each of a proposal's edits, and all of them as one."""
    start, end = proposal.spans[0][0], proposal.spans[-1][1]
    whole = words[start:end]
    for first, last, text, _ in reversed(proposal.spans):
        whole[first - start : last - start] = text.split()
    return {trimmed(words, *span[:3]) for span in proposal.spans} | {
        trimmed(words, start, end, " ".join(whole))
    }


def _unproposed_options(analysis: Analysis, start: int, end: int) -> Iterator[Proposal]:
    """Those with fewest changes first: the wanted edit alone, before it with others."""
    near = [site for site in analysis.sites if start - 2 <= site.choice.word.index <= end + 8]
    options = (
        option_proposal(site, own)
        for site in near
        for own in site.choice.options
        if own != site.choice.written
    )
    return iter(sorted(filter(None, options), key=lambda option: len(option.spans)))


def _likely_types(old: list[str], new: tuple[str, ...]) -> set[str]:
    changed = {*old, *new}
    types = {"ArtOrDet"} if changed <= DETERMINERS | QUANTIFIERS else set()
    types |= {"Prep"} if changed <= set(PREPOSITIONS) else set()
    if len({noun_lemma(word, True) or word for word in changed}) == 1 < len(changed):
        types.add("Nn")
    if len({verb_lemma(word) or word for word in changed - {"to", "for"}}) <= 1 and (
        len(changed) > 1 or "to" in changed
    ):
        types |= {"SVA", "Vform"}
    return types


def wanted_edits(source: list[str], expected: list[str]) -> list[Wanted]:
    """The edits from one sentence to another. Words are lined up by lemma, so each form is its own edit."""

    def stems(words: list[str]) -> list[str]:
        return [verb_lemma(word) or noun_lemma(word, True) or word for word in map(str.lower, words)]

    edits = []
    for _, start, end, first, last in SequenceMatcher(
        None, stems(source), stems(expected), False
    ).get_opcodes():
        if end - start != last - first:
            edits.append((start, end, " ".join(expected[first:last])))
        else:
            pairs = zip(range(start, end), expected[first:last], strict=True)
            edits += [(at, at + 1, word) for at, word in pairs if word.lower() != source[at].lower()]
    return edits
