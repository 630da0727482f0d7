"""Compares language models as second opinions on a sample of dev: what each adds to F1, and at what speed.

Each model's weights beside the forests are fitted on the sample itself, the same three numbers for all,
so the figures rank the models but are not the `lm` profile's scores.
"""

import argparse
import time
from pathlib import Path
from random import Random

import numpy as np
import torch
from accuracy import CORPORA, DEV
from sklearn.linear_model import LogisticRegression

from gec_rules.corrector import Corrector
from gec_rules.engine.chooser import choose
from gec_rules.evidence.calibration import Blend
from gec_rules.evidence.language_model.opinion import SecondOpinion
from gec_rules.formats.reading import read_sentences
from gec_rules.training.candidates import gold_changes, share_right
from scorer.error_types import five_type
from scorer.tables import as_markdown

MODELS = [
    "distilbert/distilgpt2", "openai-community/gpt2", "openai-community/gpt2:8-bit",
    "distilbert/distilbert-base-uncased", "google-bert/bert-base-cased", "FacebookAI/roberta-base",
]  # fmt: skip


def to_eight_bits(model: torch.nn.Module) -> None:
    """GPT-2 keeps its matrices in layers of its own, which quantisation would pass over."""
    for parent in list(model.modules()):
        for name, layer in parent.named_children():
            if type(layer).__name__ == "Conv1D":
                linear = torch.nn.Linear(*layer.weight.shape)
                linear.weight, linear.bias = torch.nn.Parameter(layer.weight.T.contiguous()), layer.bias
                setattr(parent, name, linear)
    settings = {torch.nn.Linear: torch.ao.quantization.per_channel_dynamic_qconfig}
    torch.ao.quantization.quantize_dynamic(model, settings, inplace=True)


def best_f1(analyses: list, right: dict, errors: int, corrector: Corrector) -> float:
    winners = [own for analysis in analyses for own in choose(analysis, [], corrector.lexicon, 0.03, True)]
    winners.sort(key=lambda own: -own.confidence)
    sizes = np.array([len(own.spans) for own in winners])
    return float(
        np.max(200 * np.cumsum(sizes * [right[own] for own in winners]) / (np.cumsum(sizes) + errors))
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA")
    parser.add_argument("--sentences", type=int, default=500)
    parser.add_argument("--models", nargs="+", default=MODELS)
    arguments = parser.parse_args()
    torch.set_num_threads(1)
    dev = [
        source for name in DEV for file in CORPORA[name] for source in read_sentences(arguments.data / file)
    ]
    sources, corrector = Random(0).sample(dev, arguments.sentences), Corrector()
    tokens = sum(len(source.words) for source in sources)
    errors = sum(bool(five_type(edit.type)) for source in sources for edit in source.annotators[0])
    rows = [["Model", "F1 without", "F1 with", "Tokens/s, one core"]]
    for name in arguments.models:
        judge = SecondOpinion(corrector.judge.pack, corrector.lexicon, name.removesuffix(":8-bit"), Blend())
        if name.endswith(":8-bit"):
            to_eight_bits(judge.model.model)
        analyses = corrector.proposed(sources)
        started = time.process_time()
        opinions = judge.opinions(analyses)
        speed = tokens / (time.process_time() - started)
        right = {
            own: share_right(own, source, gold_changes(source))
            for source, analysis in zip(sources, analyses, strict=True)
            for own in analysis.proposals
        }
        without = best_f1(analyses, right, errors, corrector)
        signals = [
            (np.log(own.confidence / (1 - own.confidence)), found[1]) for own, found in opinions.items()
        ]
        fitted = LogisticRegression().fit(signals, [right[own] > 0.5 for own in opinions])
        for proposal, confidence in zip(opinions, fitted.predict_proba(signals)[:, 1], strict=True):
            proposal.confidence = confidence
        rows.append(
            [name, f"{without:.1f}", f"{best_f1(analyses, right, errors, corrector):.1f}", f"{speed:.0f}"]
        )
    print(f"{tokens:,} tokens, {errors} errors\n\n{as_markdown(rows)}")


if __name__ == "__main__":
    main()
