"""Recent sentences' analyses, so that a keystroke or a click does not parse the whole essay again."""

from collections import OrderedDict
from collections.abc import Hashable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

from gec_rules.corrector import Corrector
from gec_rules.engine.respelling import Background, background_of
from gec_rules.formats.source import RawText, SourceSentence
from gec_rules.morphology.spellings import Spellings
from gec_rules.web.reading import Reading

MAX_REMEMBERED_CHARACTERS = 200_000
Key = tuple[str, Hashable]


class Memory:
    def __init__(self, corrector: Corrector) -> None:
        self._corrector = corrector
        self._readings: OrderedDict[Key, Reading | None] = OrderedDict()
        self._characters = 0

    def readings(self, sources: Sequence[SourceSentence], own_words: frozenset[str]) -> list[Reading | None]:
        """None for a sentence that is too long to check."""
        lexicon = self._corrector.lexicon
        with _knowing(lexicon.spellings, own_words):
            background = background_of(sources, lexicon)
            keys = [_key(source, background, own_words) for source in sources]
            self._analyse_unseen(keys, sources, background)
        for key in keys:
            self._readings.move_to_end(key)
        found = [self._readings[key] for key in keys]
        while self._characters > MAX_REMEMBERED_CHARACTERS:
            (text, _), _ = self._readings.popitem(last=False)
            self._characters -= len(text)
        return found

    def _analyse_unseen(
        self, keys: list[Key], sources: Sequence[SourceSentence], background: Background
    ) -> None:
        corrector = self._corrector
        unseen = {
            key: replace(source, raw=_raw(source)._replace(offset=0))
            for key, source in zip(keys, sources, strict=True)
            if key not in self._readings
        }
        analyses = corrector.proposed(list(unseen.values()), background=background) if unseen else []
        if corrector.judge and any(analyses):
            corrector.judge.weigh(list(filter(None, analyses)))
        for (key, source), analysis in zip(unseen.items(), analyses, strict=True):
            self._readings[key] = Reading(corrector, source, analysis) if analysis else None
            self._characters += len(key[0])


@contextmanager
def _knowing(spellings: Spellings, words: frozenset[str]) -> Iterator[None]:
    """A reader's words count as known for one check. Checks take turns, so no one else sees them."""
    shared = spellings.added
    spellings.added = words.union(shared)
    try:
        yield
    finally:
        spellings.added = shared


def _raw(source: SourceSentence) -> RawText:
    assert source.raw
    return source.raw


def _key(source: SourceSentence, background: Background, own_words: frozenset[str]) -> Key:
    """All that a sentence's edits depend on."""
    raw = _raw(source)
    known = own_words.intersection(map(str.lower, source.words))
    return raw.text, (tuple(raw.words), raw.apostrophe, source.is_fragment, background, known)
