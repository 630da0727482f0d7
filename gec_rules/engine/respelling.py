"""The rules on "spellings" run before the parser, so that it and the other rules see the respelt words."""

from collections.abc import Sequence
from typing import NamedTuple

from gec_rules.engine.parsing import MAX_SENTENCE_TOKENS, verbatim_words
from gec_rules.engine.proposal import Analysis
from gec_rules.engine.proposing import propose
from gec_rules.formats.source import SourceSentence
from gec_rules.morphology import wordlists
from gec_rules.morphology.spellings import Spellings, variety_of
from gec_rules.rules.declaration import Rule
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.misfits import Misfit
from gec_rules.syntax.sentence import Sentence
from gec_rules.syntax.tree import NO_HEAD, Tree

LEAST_CONFIDENCE_TO_STAND_IN = 0.35
# The shares of uncommon words above which a sentence, or a whole batch, is taken for another language.
FOREIGN_SENTENCE, FOREIGN_TEXT, LEAST_FOREIGN_WORDS = 0.5, 0.35, 4
# Each of these makes up for one strange word, so that bad spelling is not taken for another language.
ONLY_ENGLISH = wordlists.words(
    "the and it is to of that this with have has you she we they there my are were for not"
)


class Background(NamedTuple):
    """What the text as a whole says about each of its sentences."""

    variety: str | None
    is_foreign: bool


def background_of(sources: Sequence[SourceSentence], lexicon: Lexicon) -> Background:
    counts = [_lower_case_counts(source, _strangers(source, lexicon.spellings)) for source in sources]
    return _background(sources, counts)


def _background(sources: Sequence[SourceSentence], counts: list[tuple[int, int]]) -> Background:
    return Background(
        variety_of(word for source in sources for word in source.words),
        _is_foreign(sum(own[0] for own in counts), sum(own[1] for own in counts), FOREIGN_TEXT),
    )


def check_spellings(
    sources: Sequence[SourceSentence],
    rules: Sequence[Rule],
    lexicon: Lexicon,
    trace: bool = False,
    background: Background | None = None,
) -> list[Analysis | None]:
    """An analysis, with no tree, for each sentence that has a word to look at.

    With no `background`, these sentences are taken for the whole text.
    """
    rules = [rule for rule in rules if rule.on == "spellings"]
    if not rules:
        return [None] * len(sources)
    strangers = [_strangers(source, lexicon.spellings) for source in sources]
    counts = [_lower_case_counts(source, own) for source, own in zip(sources, strangers, strict=True)]
    variety, is_foreign_text = background or _background(sources, counts)
    analyses: list[Analysis | None] = []
    for source, places, (strange, seen) in zip(sources, strangers, counts, strict=True):
        analysis = None
        if places and len(source.words) <= MAX_SENTENCE_TOKENS:
            size = len(source.words)
            flat = Sentence(
                Tree(source.words, [""] * size, [NO_HEAD] * size, [""] * size), source.is_fragment
            )
            analysis = Analysis(flat, verbatim_words(source), [] if trace else None, label=source.id)
            analysis.is_foreign = _is_foreign(strange, seen, FOREIGN_SENTENCE) or (
                is_foreign_text and (strange > 0.15 * seen or not seen)
            )
            flat.memo["spellings"] = [Misfit(flat.tokens[at], flat, variety) for at in places]
        analyses.append(analysis)
    propose([own for own in analyses if own and not own.is_foreign], rules, lexicon)
    return analyses


def _strangers(source: SourceSentence, spellings: Spellings) -> list[int]:
    """Words that are not common as they are written, and a first word in lower case."""
    words, common = source.words, spellings.common
    found = [
        at
        for at, word in enumerate(words)
        if word not in common and word[0].isalpha() and not spellings.is_common(word)
    ]
    if found and source.raw:
        found = [at for at in found if not source.raw.words[at].verbatim]
    return [0, *found] if words and words[0].islower() and 0 not in found else found


def _lower_case_counts(source: SourceSentence, strangers: list[int]) -> tuple[int, int]:
    """How many words are strange, and how many there are. Names and single letters say nothing."""

    def count(words: Sequence[str]) -> int:
        return len([word for word in words if not word[0].isupper() and word.isalpha() and len(word) > 1])

    strange = count([source.words[at] for at in strangers if at])
    english = sum(word.lower() in ONLY_ENGLISH for word in source.words) if strange else 0
    return max(0, strange - english), count(source.words[1:])


def _is_foreign(strange: int, seen: int, share: float) -> bool:
    return strange >= LEAST_FOREIGN_WORDS and strange > share * seen


def respelt_words(analysis: Analysis) -> list[str]:
    """One word for each of the source's. Of a word split in two, the main part stands in."""
    words = analysis.sentence.tree.words[:]
    for proposal in sorted(analysis.proposals, key=lambda own: own.confidence):
        start, end, text, _ = proposal.spans[0]
        if proposal.confidence >= LEAST_CONFIDENCE_TO_STAND_IN and end - start == 1 and text:
            first, *rest = text.split()
            words[start] = rest[-1] if rest and rest[-1].isalpha() else first
    return words


def add_respellings(analysis: Analysis, spelling: Analysis) -> None:
    """Join the respellings to the other rules' proposals. None of those may rest on a word that is split."""
    split = {
        own.spans[0][0]
        for own in spelling.proposals
        if own.confidence >= LEAST_CONFIDENCE_TO_STAND_IN and " " in own.spans[0][2]
    }
    if split:
        clitics = {own.spans[0][0] for own in spelling.proposals if "'" in own.spans[0][2]}
        analysis.protected |= split
        analysis.sites = [own for own in analysis.sites if own.choice.word.index not in split]
        analysis.proposals = [
            own
            for own in analysis.proposals
            if split.isdisjoint(own.changed) and (split - clitics).isdisjoint(own.triggers)
        ]
    analysis.proposals += spelling.proposals
    if analysis.looks is not None:
        analysis.looks += spelling.looks or ()
