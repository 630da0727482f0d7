"""Learner-like errors put into native sentences, with the edits that undo them."""

from collections.abc import Iterable
from random import Random

from gec_rules.formats.source import SourceSentence
from gec_rules.morphology.inflection import match_case
from gec_rules.rules.catalogue import built_in_spoilers
from gec_rules.rules.declaration import views
from gec_rules.rules.fixes import Change
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.sentence import Sentence
from scorer.files.m2 import GoldEdit

# Writers differ: each sentence draws one of these factors for all its rates.
MAGNIFICATIONS = (0.0, 0.5, 0.5, 1.0, 1.0, 1.5, 2.5)


def with_errors(
    sentence: Sentence, lexicon: Lexicon, random: Random, magnification: float = 1.0
) -> SourceSentence:
    factor = magnification * random.choice(MAGNIFICATIONS)
    sites = [
        spoiler.errors(view, lexicon, random)
        for spoiler in built_in_spoilers()
        for view in views(sentence, spoiler.on)
    ]
    chosen: dict[int, Change] = {}
    for errors in sites:
        draw = random.random()
        for rate, error_type, changes in errors:
            draw -= rate * factor
            if draw < 0:
                if all(change and change.token.index not in chosen for change in changes):
                    chosen |= {
                        change.token.index: change._replace(error_type=change.error_type or error_type)
                        for change in filter(None, changes)
                    }
                break
    return _spoilt(sentence, chosen)


def _spoilt(sentence: Sentence, changes: dict[int, Change]) -> SourceSentence:
    words: list[str] = []
    edits = []
    for token in sentence:
        change = changes.get(token.index)
        if change:
            wrong = change.text.split()
            right = "" if change.action == "insert" else token.text
            edits.append(GoldEdit(len(words), len(words) + len(wrong), (right,), change.error_type or ""))
            words += wrong
        if not change or change.action == "insert":
            words.append(token.lower if change and token.index == 0 and not token.is_name else token.text)
    if words and sentence.tokens[0].text.istitle():
        words[0] = match_case(words[0], "Aa")
    return SourceSentence(0, words, annotators={0: tuple(edits)})


def pseudo_corpus(sentences: Iterable[Sentence], lexicon: Lexicon, seed: str) -> list[SourceSentence]:
    random = Random(seed)
    return [with_errors(sentence, lexicon, random) for sentence in sentences]
