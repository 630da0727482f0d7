"""The numbers from which a proposal's confidence is worked out."""

from collections.abc import Sequence
from functools import lru_cache
from math import exp, log
from zlib import crc32

import numpy as np

from gec_rules.edit import ERROR_TYPES
from gec_rules.engine.proposal import Analysis, Proposal, Site
from gec_rules.evidence.ngram_counts import ORDER, NgramCounts
from gec_rules.morphology.dictionary import is_known
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.agreement import Number, agrees, shown_number, subject_number
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.phrases import Attachment, NounPhrase
from gec_rules.syntax.sentence import NOTHING, Token

MISSING, MOST_DOUBT = -99.0, 4.0
MARGIN = ORDER - 1
EDGE_HASH = crc32("¶".encode())
LABELS = "nsubj dobj pobj attr conj appos npadvmod root ccomp advcl relcl acl xcomp pcomp csubj aux"
TAGS = " . , CC IN TO MD VB RB JJ NN PR DT CD WD PO"  # the first is the sentence's edge
NUMBERED_DETERMINERS = ("a", "an", "this", "that", "these", "those", "each", "every", "another")
TYPE_CODES = {name: code for code, name in enumerate(ERROR_TYPES)}
LABEL_CODES = {label: code for code, label in enumerate(LABELS.split(" "))}
TAG_CODES = {tag: code for code, tag in enumerate(TAGS.split(" "))}


@lru_cache(50_000)
def word_hash(word: str) -> int:
    """The hash of a lower-case word, as the n-gram counts know it."""
    return crc32(("0" if word[:1].isdigit() else "a" if word == "an" else word).encode(errors="replace"))


@lru_cache(50_000)
def _is_unknown(text: str, tag: str) -> bool:
    return (
        tag[:2] in ("NN", "VB", "JJ", "RB")
        and text.islower()
        and text.isalpha()
        and not is_known(text.lower())
    )


class SentenceSignals:
    """What is the same for all of a sentence's proposals."""

    def __init__(self, analysis: Analysis) -> None:
        tokens = self.tokens = analysis.sentence.tokens
        self.hashes = (
            [EDGE_HASH] * MARGIN + [word_hash(token.lower) for token in tokens] + [EDGE_HASH] * MARGIN
        )
        self.unknown = [_is_unknown(token.text, token.tag) for token in tokens]
        self.suspects = [(site.choice.word.index, site) for site in analysis.sites if site.suspicion > 0]
        self.doubt = sum(min(site.suspicion, MOST_DOUBT) for _, site in self.suspects)
        self.noun_sites = {
            site.choice.word.index: site
            for site in analysis.sites
            if site.rule.name == "article-number-choice"
        }
        tags = [token.tag for token in tokens]
        self.whole = [
            len(tokens),
            sum(self.unknown),
            (tags.count("NNP") + tags.count("NNPS")) / len(tokens),
            tags.count("VBD"),
            tags.count("VBZ") + tags.count("VBP"),
            tags.count("PRP"),
            sum(not own.rule.classes for own in analysis.proposals),
            sum(site.scores[site.choice.written] for site in analysis.sites) / (len(analysis.sites) + 1),
        ]

    def row(self, proposal: Proposal, lexicon: Lexicon) -> list[float]:
        start, end, site = proposal.spans[0][0], proposal.spans[-1][1], proposal.site
        near = [own.suspicion for at, own in self.suspects if start - 3 <= at <= end + 2 and own is not site]
        own_doubt = min(max(site.suspicion, 0), MOST_DOUBT) if site else 0
        word, view = (site.choice.word, site.choice.view) if site else (self.tokens[start], None)
        return [
            0 if proposal.rule.classes else proposal.confidence,
            crc32(proposal.rule.name.encode()) % 4096,
            TYPE_CODES.get(proposal.rule.error_type, -1),
            len(proposal.spans),
            min(start, 5),
            sum(self.unknown[max(0, start - 2) : end + 3]),
            round((self.doubt - own_doubt) / (len(self.tokens) + 5), 4),
            max(near, default=0),
            *self.whole,
            LABEL_CODES.get(word.label, -1),
            TAG_CODES.get(self.tokens[start].before.tag[:2], -1),
            TAG_CODES.get(word.after.tag[:2], -1),
            TAG_CODES.get(word.tag[:2], -1),
            TAG_CODES.get(word.head.tag[:2], -1),
            *_margins(proposal.site, proposal.option),
            *self._grammar(view, proposal, lexicon),
        ]

    def _grammar(self, view: object, proposal: Proposal, lexicon: Lexicon) -> list[float]:
        if isinstance(view, NounPhrase) and proposal.site:
            found = [
                *lexicon.noun(view.head.lemma),
                len(view.modifiers),
                bool(view.determiner) + bool(view.determiner and not view.article),
                view.determiner.lower in ("this", "that", "each", "every", "another")
                or -(view.determiner.lower in ("these", "those")),
                _verb_agreement(view),
                _description(view.head),
                *_marginal_margins(proposal.site, proposal.option),
            ]
        elif isinstance(view, Clause):
            subject, verb = view.subject, view.first_verb
            number = subject_number(subject) if subject else ""
            noun = self.noun_sites.get(subject.index)
            found = [
                *lexicon.verb(view.head.lemma),
                verb.index - subject.index if subject else MISSING,
                agrees(verb, number) if isinstance(number, Number) else MISSING,
                _marginal_margins(noun, noun.choice.written ^ 1)[1] if noun else MISSING,
                view.is_finite + 2 * bool(view.auxiliaries),
                verb.lemma in ("be", "have", "do"),
                _how_plainly_numbered(subject),
            ]
        elif isinstance(view, Attachment):
            before = (view.preposition or view.first).before
            found = [
                view.head is before,
                TAG_CODES.get(view.head.tag[:2], -1),
                TAG_CODES.get(view.object.tag[:2], -1),
                view.object.is_name,
                view.object.index - view.first.index,
                view.object.label == "npadvmod",
                *lexicon.verb(before.lemma if before.is_verb else "")[:3],
            ]
        else:
            found = []
        return found + [MISSING] * (13 - len(found))

    def windows(self, proposal: Proposal) -> tuple[list[int], list[int]]:
        """The words round an edit, before and after it is made."""
        start, end = proposal.spans[0][0], proposal.spans[-1][1]
        before = self.hashes[start : end + 2 * MARGIN]
        after = before[:]
        for first, last, text, _ in reversed(proposal.spans):
            after[first - start + MARGIN : last - start + MARGIN] = map(word_hash, text.lower().split())
        return before, after


def _margins(site: Site | None, option: int) -> list[float]:
    if site is None:
        return [MISSING] * 7
    scores, written = site.scores, site.choice.written
    margin = scores[option] - scores[written]
    return [
        margin,
        scores[option],
        scores[written],
        site.suspicion - margin,
        site.known_share,
        written,
        option,
    ]


def _marginal_margins(site: Site, option: int) -> list[float]:
    """The margin of the article whatever the number, and of the number whatever the article."""
    if len(site.scores) != 6:
        return []
    chances, written = [exp(score) + 1e-9 for score in site.scores], site.choice.written
    new, old = (
        (chances[index & ~1] + chances[index | 1], sum(chances[index & 1 :: 2]))
        for index in (option, written)
    )
    return [log(new[0] / old[0]), log(new[1] / old[1])]


def _description(noun: Token) -> int:
    """What follows a noun: nothing of its own, a conjunct, a phrase, a clause, or `of`."""
    last = noun.children[-1] if noun.children and noun.children[-1].index > noun.index else NOTHING
    return 4 if noun.after.lower == "of" else {"conj": 1, "prep": 2, "relcl": 3, "acl": 3}.get(last.label, 0)


def _how_plainly_numbered(subject: Token) -> int:
    """How far a subject's number can be trusted: a noun alone may have lost or gained its -s."""
    if not subject.is_common_noun:
        return 4 if subject.tag == "PRP" else 3 if subject.is_name else -1
    phrase = NounPhrase(subject)
    if phrase.numeral or phrase.quantifier or phrase.determiner.lower in NUMBERED_DETERMINERS:
        return 2
    return bool(phrase.determiner)


def _verb_agreement(phrase: NounPhrase) -> int:
    """1 if a verb shows the noun's number as written, -1 if it shows the other, 0 if none shows any."""
    head = phrase.head
    verb: Token = NOTHING
    if head.label == "nsubj" and not head.child("conj"):
        verb = Clause(head.head).first_verb
    elif (relative := head.child("relcl")) and Clause(relative).subject is head:
        verb = Clause(relative).first_verb
    elif head.label == "attr" and head.head.lemma == "be":
        verb = head.head
    number = shown_number(verb)
    return 0 if number is None else 1 if (number is Number.PLURAL) == phrase.is_plural else -1


def signal_rows(analyses: Sequence[Analysis], counts: NgramCounts, lexicon: Lexicon) -> np.ndarray:
    """A row for each proposal of the analyses, in order. There must be at least one."""
    rows, hashes, lengths = [], [], []
    for analysis in analyses:
        if analysis.proposals:
            signals = SentenceSignals(analysis)
            for proposal in analysis.proposals:
                rows.append(signals.row(proposal, lexicon))
                for window in signals.windows(proposal):
                    hashes += window
                    lengths.append(len(window))
    surface = _surface_signals(np.array(hashes, np.uint32), np.array(lengths), counts)
    before, after = surface[::2], surface[1::2]
    return np.hstack([np.array(rows, np.float32), before, after[:, 1:], after - before], dtype=np.float32)


def _surface_signals(hashes: np.ndarray, lengths: np.ndarray, counts: NgramCounts) -> np.ndarray:
    """Each window's likelihood, and the counts of the n-grams that enter, span and leave its middle."""
    log_counts = counts.log_counts(hashes)
    ends = np.cumsum(lengths)
    first, after = ends - lengths + MARGIN, ends - MARGIN
    totals = np.cumsum(counts.log_likelihoods(log_counts), dtype=np.float64)
    longest = np.maximum.reduce([log_counts[3, place] for place in (first, after, after + 1, after + 2)])
    columns = [
        log_counts[1, first],
        log_counts[2, first],
        log_counts[1, after],
        log_counts[2, after],
        log_counts[2, after + 1],
    ]
    return np.column_stack(
        [np.round(totals[ends - 1] - totals[first - 1], 4), *columns, longest, log_counts[0, first]]
    )
