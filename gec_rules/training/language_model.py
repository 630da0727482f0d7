"""Fitting how much a language model's margin counts: on pseudo-errors, with the scale set on dev."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from random import Random
from typing import NamedTuple

import numpy as np
from sklearn.linear_model import LogisticRegression
from tqdm import tqdm

from gec_rules.engine.proposal import Analysis, Proposal
from gec_rules.evidence.calibration import Blend, kind_of
from gec_rules.evidence.language_model.opinion import SecondOpinion
from gec_rules.evidence.pack import load_pack, save_pack
from gec_rules.formats.source import SourceSentence
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.sentence import Sentence
from gec_rules.syntax.tokenizer import Tokenizer
from gec_rules.training.candidates import gold_changes, proposals_for, share_right
from gec_rules.training.corpus import HELD_OUT_SHARE, SENTENCE_LENGTHS, chunks
from gec_rules.training.packs import check_destination
from gec_rules.training.pseudo_errors import pseudo_corpus
from gec_rules.training.recipe import Recipe
from gec_rules.training.tuning import calibrate
from gec_rules.training.workshop import Workshop, copy_tables, usable
from gec_rules.workers.ordered import batched
from scorer.errors import InputError
from scorer.files.atomic import atomic_folder

LEAST_PROPOSALS = 30


class Example(NamedTuple):
    proposal: Proposal
    signals: tuple[float, ...]
    is_right: bool


def add_language_model(
    name: str, source: Path, recipe: Recipe, out: Path, shop: Workshop, sentences: int
) -> None:
    """Write the pack `source` to `out`, with confidences for this model beside any that it has."""
    check_destination(out)
    pack = load_pack(source)
    judge = SecondOpinion(pack, Lexicon(source), name, Blend())
    judge.blend = fit_blend(pseudo_errors(recipe.native, judge.lexicon, shop, sentences), judge, shop)
    judge.blend.about = recipe.about | {"seed": shop.seed, "sentences": sentences}
    if recipe.dev:
        set_scale(usable(recipe.dev), judge, shop)
    elif pack.blends:
        known = next(iter(pack.blends.values()))
        judge.blend.scales, judge.blend.calibration = known.scales, known.calibration
    pack.blends[judge.name] = judge.blend
    with atomic_folder(out) as folder:
        copy_tables(source, folder)
        save_pack(pack, folder)


def pseudo_errors(
    native: Sequence[Path], lexicon: Lexicon, shop: Workshop, sentences: int
) -> list[SourceSentence]:
    clean = list(_unseen_sentences(native))
    sample = Random(shop.seed).sample(clean, min(sentences, len(clean)))
    trees = shop.trees([SourceSentence(0, own) for own in sample])
    return usable(pseudo_corpus(map(Sentence, trees), lexicon, str(shop.seed)))


def _unseen_sentences(native: Sequence[Path]) -> Iterator[list[str]]:
    """The very end of each shard, which a pack built from the same files has not counted."""
    tokenizer = Tokenizer()
    for chunk in (chunk for path in native for chunk in chunks(path)):
        for paragraph in chunk[-max(1, int(len(chunk) * HELD_OUT_SHARE / 2)) :]:
            sentences = ([word.text for word in own] for own in tokenizer.sentences(paragraph))
            yield from (words for words in sentences if len(words) in SENTENCE_LENGTHS)


def _ask(
    sources: Sequence[SourceSentence], judge: SecondOpinion, shop: Workshop
) -> tuple[list[Analysis], list[Example]]:
    seen, examples = [], []
    for batch in tqdm(list(batched(sources, 256)), "asking the model", disable=None):
        analyses = proposals_for(batch, judge, shop)
        opinions = judge.opinions(analyses)
        seen += analyses
        for source, analysis in zip(batch, analyses, strict=True):
            gold = gold_changes(source)
            examples += [
                Example(own, opinions[own], share_right(own, source, gold) > 0.5)
                for own in analysis.proposals
                if own in opinions
            ]
    return seen, examples


def set_scale(dev: Sequence[SourceSentence], judge: SecondOpinion, shop: Workshop) -> None:
    """The forests were fitted on pseudo-errors, so those overrate them. Dev says how far each term counts."""
    analyses, examples = _ask(dev, judge, shop)
    log_odds = {own.proposal: judge.blend.log_odds(own.proposal, own.signals) for own in examples}
    judge.blend.calibration = calibrate(dev, analyses, log_odds, judge)


def fit_blend(sources: Sequence[SourceSentence], judge: SecondOpinion, shop: Workshop) -> Blend:
    """A logistic model: the weights of each forest, near shared ones, and a bias for each kind."""
    _, examples = _ask(sources, judge, shop)
    right = np.array([own.is_right for own in examples])
    if len(examples) < LEAST_PROPOSALS or right.all() or not right.any():
        raise InputError(
            f"the text gives only {len(examples)} proposals to learn from; about a million words are needed"
        )
    signals = np.array([own for _, own, _ in examples])
    groups = np.array([own.proposal.group for own in examples])
    kinds = np.array([kind_of(own.proposal) for own in examples])
    group_names, kind_names = np.unique(groups), np.unique(kinds)
    own_columns = [0.1 * signals * (groups == name)[:, None] for name in group_names]
    fitted = LogisticRegression(max_iter=2000).fit(
        np.hstack([signals, *own_columns, kinds[:, None] == kind_names]), right
    )
    width = signals.shape[1]
    shared, own, biases = np.split(fitted.coef_[0], [width, width + width * len(group_names)])
    weights = {"": shared} | dict(
        zip(group_names.tolist(), shared + 0.1 * own.reshape(-1, width), strict=True)
    )
    offsets = {"": fitted.intercept_[0]} | dict(
        zip(kind_names.tolist(), biases + fitted.intercept_[0], strict=True)
    )
    return Blend(
        judge.model.revision,
        {name: np.round(row, 3).tolist() for name, row in weights.items()},
        {name: round(float(bias), 3) for name, bias in offsets.items()},
    )
