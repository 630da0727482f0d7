"""Counting ALEK's general corpus and its word-specific corpora, in one pass over edited text."""

from collections.abc import Iterable, Iterator

import numpy as np

from gec_rules.methods.alek.cues import (
    CUE_BITS,
    CUE_MASK,
    EDGE,
    NGRAM_BITS,
    RESERVED,
    SHAPES,
    TARGET_TAGS,
    UNKNOWN,
    Cues,
    encode,
    in_window,
    offsets,
)
from gec_rules.methods.alek.model import Counts, Limits, Model, effect_size, information
from gec_rules.syntax.tree import Tree
from scorer.errors import InputError

CHUNK_TOKENS = 4_000_000
PAPER_LIMITS = Limits()


def train_alek(
    trees: Iterable[Tree],
    least_examples: int = 200,
    most_examples: int = 10_000,
    seed: int = 0,
    limits: Limits = PAPER_LIMITS,
) -> Model:
    """A word with `least_examples` gets a corpus of its own: a sample of at most `most_examples`."""
    cue_ids = {cue: number for number, cue in enumerate(RESERVED)}
    lemma_ids: dict[str, int] = {}
    cues = encode(
        trees,
        lambda cue: (
            cue_ids.setdefault(cue, len(cue_ids)) if len(cue_ids) <= CUE_MASK else cue_ids.get(cue, UNKNOWN)
        ),
        lambda lemma: lemma_ids.setdefault(lemma, len(lemma_ids)),
    )
    if not lemma_ids:
        raise InputError("the text has no sentence with a noun, verb or adjective to learn from")
    lemmas, targets = _sample(cues, list(lemma_ids), least_examples, most_examples, seed)
    examples = np.bincount(cues.usages[targets], minlength=(len(lemmas) + 1) * len(TARGET_TAGS))
    tokens, general = int((cues.tags != EDGE).sum()), _summed(_general_counts(cues))
    model = Model(list(cue_ids), lemmas, tokens, general, examples, _summed([]), limits)
    model.specific = _summed(_specific_counts(model, cues, targets))
    return model


def _sample(cues: Cues, lemmas: list[str], least: int, most: int, seed: int) -> tuple[list[str], np.ndarray]:
    """The target lemmas and the places of their examples, whose usages are numbered anew."""
    places = np.flatnonzero(cues.usages >= 0)
    np.random.default_rng(seed).shuffle(places)
    own = cues.usages[places] // len(TARGET_TAGS)
    order, seen = np.argsort(own, kind="stable"), np.bincount(own)
    places, own = places[order], own[order]
    is_target = seen >= least
    places = np.sort(places[is_target[own] & (np.arange(len(own)) - (np.cumsum(seen) - seen)[own] < most)])
    lemma, tag = np.divmod(cues.usages[places], len(TARGET_TAGS))
    cues.usages[places] = (np.cumsum(is_target) - 1)[lemma] * len(TARGET_TAGS) + tag
    return [lemmas[number] for number in np.flatnonzero(is_target)], places


def _counted(keys: np.ndarray) -> Counts:
    return Counts(*np.unique(keys, return_counts=True))


def _summed(parts: Iterable[Counts]) -> Counts:
    nothing = Counts(np.empty(0, np.int64), np.empty(0, np.int64))
    keys, counts = map(np.concatenate, zip(nothing, *parts, strict=True))
    distinct, groups = np.unique(keys, return_inverse=True)
    return Counts(distinct, np.bincount(groups, counts, len(distinct)).astype(np.uint32))


def _general_counts(cues: Cues) -> Iterator[Counts]:
    last = len(cues.tags) - 2
    for first in range(0, last, CHUNK_TOKENS):
        starts = np.arange(first, min(first + CHUNK_TOKENS, last))
        for shape in ("t", "w", *SHAPES):
            yield _counted(cues.ngrams(starts, shape)[1])


def _specific_counts(model: Model, cues: Cues, targets: np.ndarray) -> Iterator[Counts]:
    def counted(offset: int, length: int) -> Counts:
        found = (cues.ngrams(targets + offset, shape) for shape in SHAPES if len(shape) == length)
        keys = [in_window(cues.usages[starts - offset], offset, ngrams) for starts, ngrams in found]
        return _counted(np.concatenate(keys))

    underused: dict[int, Counts] = {}
    for length in (2, 3):
        for offset in offsets("t" * length):
            keys, counts = counted(offset, length)
            usages, ngrams = keys >> NGRAM_BITS + 2, keys & (1 << NGRAM_BITS) - 1
            matters = _matters_to_information(model, usages, offset, ngrams, length, counts)
            if length == 2 and offset in (-1, 0):
                most_effect = effect_size(np.zeros(1), model.general_share(usages, ngrams))
                matters |= most_effect > model.limits.effect_size
                chosen = model.is_underused(usages, ngrams, counts)
                underused[offset] = Counts(keys[chosen], counts[chosen])
            if length == 3:  # the templates of an underused bigram at either end
                for start, bigrams in (
                    (offset, ngrams >> CUE_BITS),
                    (offset + 1, ngrams % (1 << 2 * CUE_BITS)),
                ):
                    if start in underused:
                        whole = underused[start].of(in_window(usages, start, bigrams))
                        matters |= (whole > 0) & (counts >= model.limits.template_share * whole)
            yield Counts(keys[matters], counts[matters])


def _matters_to_information(
    model: Model, usages: np.ndarray, offset: int, ngrams: np.ndarray, length: int, counts: np.ndarray
) -> np.ndarray:
    """Whether one of the mutual information tests might flag the n-gram if its count were lost."""
    distinct, places = np.unique(ngrams, return_inverse=True)
    is_rare = (model.general_information(distinct, length) < model.limits.general)[places]
    if_unseen = information(np.zeros(1), model.expected_near(usages, offset, ngrams, length))
    return np.asarray((is_rare & (counts >= model.limits.attested)) | (if_unseen < model.limits.specific))
