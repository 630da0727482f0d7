"""From sentences to proposals: respell, parse, then run the other rules."""

from collections.abc import Callable, Sequence

from gec_rules.engine.parsing import verbatim_words, with_words
from gec_rules.engine.proposal import Analysis
from gec_rules.engine.proposing import propose
from gec_rules.engine.respelling import Background, add_respellings, check_spellings, respelt_words
from gec_rules.formats.source import SourceSentence
from gec_rules.rules.declaration import Rule
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.sentence import Sentence
from gec_rules.syntax.tree import Tree

Trees = Callable[[Sequence[SourceSentence]], Sequence[Tree | None]]


def analyses_of(
    sources: Sequence[SourceSentence],
    rules: Sequence[Rule],
    lexicon: Lexicon,
    trees: Trees,
    trace: bool = False,
    background: Background | None = None,
) -> list[Analysis | None]:
    """None for a sentence that `trees` has no tree for."""
    spellings = check_spellings(sources, rules, lexicon, trace, background)
    respelt = [
        with_words(source, respelt_words(own)) if own and own.proposals else source
        for source, own in zip(sources, spellings, strict=True)
    ]
    analyses: list[Analysis | None] = []
    for source, spelling, tree in zip(sources, spellings, trees(respelt), strict=True):
        analysis = None
        if tree:
            sentence = Sentence(tree, source.is_fragment)
            analysis = Analysis(sentence, verbatim_words(source), [] if trace else None, label=source.id)
            analysis.is_foreign = bool(spelling and spelling.is_foreign)
        analyses.append(analysis)
    propose([own for own in analyses if own and not own.is_foreign], rules, lexicon)
    for analysis, spelling in zip(analyses, spellings, strict=True):
        if analysis and spelling:
            add_respellings(analysis, spelling)
    return analyses
