"""ALEK's four tests, and the filters that hold them back."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple

import numpy as np

from gec_rules.methods.alek.cues import REACH, SHAPES, UNKNOWN, Cues, encode, in_window, offsets
from gec_rules.methods.alek.model import Model, information, load_model
from gec_rules.methods.common.flag import Flag
from gec_rules.morphology.wordlists import LEXICONS
from gec_rules.syntax.tree import Tree

BUILT_IN = LEXICONS / "alek"
# Of two findings that overlap, the one whose test comes first here is reported.
REASONS = {
    "alek-form": "edited English hardly ever has “{word}” in this form ({cues}; {bits:.1f} bits)",
    "alek-general": "the sequence {cues} is rare in edited English ({bits:.1f} bits)",
    "alek-specific": "the sequence {cues} is rare around “{word}” ({bits:.1f} bits)",
    "alek-chi-square": "the sequence {cues} is common, but not with “{word}” ({bits:.1f} bits)",
}
# Names, numbers, symbols and punctuation go almost anywhere, so their neighbours prove nothing.
FREE_TAGS = ("NNP", "NNPS", "CD", "FW", "SYM", "LS", "UH", "ADD", "HYPH", "NFP", "XX", "AFX", "GW")


class Finding(NamedTuple):
    """`start` and `target` count tokens in the whole batch."""

    rule: str
    bits: float
    start: int
    shape: str
    target: int


class AlekDetector:
    def __init__(self, model: Model) -> None:
        self.model = model
        self._cue_ids = {cue: number for number, cue in enumerate(model.cues)}
        self._lemma_ids = {lemma: number for number, lemma in enumerate(model.lemmas)}
        self._is_free = np.array([cue in FREE_TAGS or not cue[:1].isalpha() for cue in model.cues])

    def detect(self, trees: Sequence[Tree | None]) -> list[list[Flag]]:
        present = [tree or Tree([], [], [], []) for tree in trees]
        cues = encode(
            present,
            lambda cue: self._cue_ids.get(cue, UNKNOWN),
            lambda lemma: self._lemma_ids.get(lemma, len(self._lemma_ids)),
        )
        firsts = list(accumulate((len(tree) + REACH for tree in present), initial=REACH))
        flags: list[list[Flag]] = [[] for _ in trees]
        taken: set[int] = set()
        for found in sorted(self.findings(cues), key=lambda own: (list(REASONS).index(own.rule), own.bits)):
            span = range(found.start, found.start + len(found.shape))
            if taken.isdisjoint(span):
                taken.update(span)
                number = bisect_right(firsts, found.start) - 1
                flags[number].append(self._flag(found, cues, present[number], firsts[number]))
        return [sorted(own) for own in flags]

    def findings(self, cues: Cues) -> Iterator[Finding]:
        targets = np.flatnonzero(cues.usages >= 0)
        yield from self._rare_forms(cues, targets)
        for shape in SHAPES:
            yield from self._rare_in_general(cues, shape)
            for offset in offsets(shape):
                starts, ngrams = self._testable(cues, targets + offset, shape)
                yield from self._rare_near_word(cues, starts, ngrams, offset, shape)
                if (offset, shape) in ((-1, "tt"), (-1, "wt"), (0, "tt"), (0, "tw")):
                    yield from self._underused(cues, starts, ngrams, offset, shape)

    def _testable(self, cues: Cues, starts: np.ndarray, shape: str) -> tuple[np.ndarray, np.ndarray]:
        is_free = np.any([self._is_free[cues.tags[starts + place]] for place in range(len(shape))], 0)
        return cues.ngrams(starts[~is_free], shape)

    def _observed(self, cues: Cues, starts: np.ndarray, ngrams: np.ndarray, offset: int) -> np.ndarray:
        return self.model.specific.of(in_window(cues.usages[starts - offset], offset, ngrams))

    def _rare_forms(self, cues: Cues, targets: np.ndarray) -> Iterator[Finding]:
        model, usages = self.model, cues.usages[targets]
        observed, expected = model.examples[usages], model.expected_forms[usages]
        bits = information(observed, expected)
        # Among thousands of examples, even "informations" turns up two or three times.
        enough = np.maximum(model.limits.attested, model.limits.rare_form_share * model.corpus_sizes[usages])
        is_rare = (bits < model.limits.specific) & (observed < enough)
        return _findings("alek-form", is_rare, bits, targets, "t", 0)

    def _rare_in_general(self, cues: Cues, shape: str) -> Iterator[Finding]:
        starts, ngrams = self._testable(cues, np.arange(REACH, len(cues.tags) - REACH), shape)
        bits = self.model.general_information(ngrams, len(shape))
        is_rare = bits < self.model.limits.general
        starts, ngrams, bits = starts[is_rare], ngrams[is_rare], bits[is_rare]
        has_target = np.any([cues.usages[starts - offset] >= 0 for offset in offsets(shape)], 0)
        most_seen = np.max([self._observed(cues, starts, ngrams, offset) for offset in offsets(shape)], 0)
        is_error = has_target & (most_seen < self.model.limits.attested)
        return _findings("alek-general", is_error, bits, starts, shape, 0)

    def _rare_near_word(
        self, cues: Cues, starts: np.ndarray, ngrams: np.ndarray, offset: int, shape: str
    ) -> Iterator[Finding]:
        model, observed = self.model, self._observed(cues, starts, ngrams, offset)
        expected = model.expected_near(cues.usages[starts - offset], offset, ngrams, len(shape))
        bits = information(observed, expected)
        is_error = (bits < model.limits.specific) & (observed < model.limits.attested)
        return _findings("alek-specific", is_error, bits, starts, shape, offset)

    def _underused(
        self, cues: Cues, starts: np.ndarray, bigrams: np.ndarray, offset: int, shape: str
    ) -> Iterator[Finding]:
        model, usages = self.model, cues.usages[starts - offset]
        observed = self._observed(cues, starts, bigrams, offset)
        is_error = model.is_underused(usages, bigrams, observed)
        # A template is a longer context that accounts for much of the bigram's use: "a knowledge of".
        enough = np.maximum(model.limits.template_share * observed, model.limits.attested)
        for shift in (-1, 0):
            trigrams = cues.keys(starts + shift, "www" if "w" in shape else "ttt")
            is_error &= self._observed(cues, starts + shift, trigrams, offset + shift) < enough
        bits = information(observed, model.examples[usages] * model.general_share(usages, bigrams))
        return _findings("alek-chi-square", is_error, bits, starts, shape, offset)

    def _flag(self, found: Finding, cues: Cues, tree: Tree, first: int) -> Flag:
        names = (
            self.model.cues[(cues.words if layer == "w" else cues.tags)[found.start + place]]
            for place, layer in enumerate(found.shape)
        )
        word = tree.words[found.target - first]
        reason = REASONS[found.rule].format(cues=" + ".join(names), word=word, bits=found.bits)
        return Flag(found.start - first, found.start - first + len(found.shape), reason, found.rule)


def _findings(
    rule: str, chosen: np.ndarray, bits: np.ndarray, starts: np.ndarray, shape: str, offset: int
) -> Iterator[Finding]:
    for value, start in zip(bits[chosen].tolist(), starts[chosen].tolist(), strict=True):
        yield Finding(rule, value, start, shape, start - offset)


def load_detector(folder: str | Path | None = None) -> AlekDetector:
    """The built-in model, or one made by `gec-rules train alek`."""
    return AlekDetector(load_model(Path(folder or BUILT_IN)))
