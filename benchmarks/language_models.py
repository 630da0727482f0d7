"""Compares language models as second opinions on a sample of dev: what each adds to F1, and at what speed.

Each model's weights beside the forests are fitted within the sample, by cross-validation,
so the figures rank the models but are not the `lm` profile's scores.
"""

import argparse
import os
import time
from pathlib import Path
from random import Random

import torch
from blending import Blending
from corpora import DEV, FILES

from gec_rules.corrector import Corrector
from gec_rules.evidence.calibration import Blend
from gec_rules.evidence.language_model.opinion import SecondOpinion
from gec_rules.evidence.language_model.precision import VARIABLE
from gec_rules.formats.reading import read_sentences
from scorer.tables.layout import as_markdown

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


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA")
    parser.add_argument("--sentences", type=int, default=500)
    parser.add_argument("--models", nargs="+", default=MODELS)
    arguments = parser.parse_args()
    torch.set_num_threads(1)
    os.environ.setdefault(VARIABLE, "float32")  # 8-bit weights are made from these
    dev = [source for name in DEV for file in FILES[name] for source in read_sentences(arguments.data / file)]
    sources, corrector = Random(0).sample(dev, arguments.sentences), Corrector(coverage="five")
    tokens = sum(len(source.words) for source in sources)
    rows = [["Model", "F1 without", "F1 with", "Tokens/s, one core"]]
    for name in arguments.models:
        judge = SecondOpinion(corrector.judge.pack, corrector.lexicon, name.removesuffix(":8-bit"), Blend())
        if name.endswith(":8-bit"):
            to_eight_bits(judge.model.model)
        analyses = corrector.proposed(sources)
        started = time.process_time()
        opinions = judge.opinions(analyses)
        speed = tokens / (time.process_time() - started)
        blending = Blending(corrector, sources, analyses)
        scores = blending.f1(), blending.f1_with({own: found[1:] for own, found in opinions.items()})
        rows.append([name, *(f"{score:.1f}" for score in scores), f"{speed:.0f}"])
    print(f"{tokens:,} tokens, {blending.errors} errors\n\n{as_markdown(rows)}")


if __name__ == "__main__":
    main()
