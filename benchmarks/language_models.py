"""Compares language models as second opinions on a sample of dev: what each adds to F1, and at what speed.

Each model's weights beside the forests are fitted within the sample, by cross-validation,
so the figures rank the models but are not the `lm` profile's scores.
"""

import argparse
import time
from pathlib import Path
from random import Random

import torch
from blending import Blending
from corpora import DEV, FILES

from gec_rules.corrector import Corrector
from gec_rules.evidence.calibration import Blend
from gec_rules.evidence.language_model.opinion import SecondOpinion
from gec_rules.formats.reading import read_sentences
from scorer.tables.layout import as_markdown

MODELS = [
    "HuggingFaceTB/SmolLM2-360M", "HuggingFaceTB/SmolLM2-135M", "openai-community/gpt2",
    "distilbert/distilgpt2", "distilbert/distilbert-base-uncased",
]  # fmt: skip


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA")
    parser.add_argument("--sentences", type=int, default=500)
    parser.add_argument("--models", nargs="+", default=MODELS)
    arguments = parser.parse_args()
    torch.set_num_threads(1)
    dev = [source for name in DEV for file in FILES[name] for source in read_sentences(arguments.data / file)]
    sources, corrector = Random(0).sample(dev, arguments.sentences), Corrector(coverage="five")
    tokens = sum(len(source.words) for source in sources)
    rows = [["Model", "F1 without", "F1 with", "Tokens/s, one core"]]
    for name in arguments.models:
        judge = SecondOpinion(corrector.judge.pack, corrector.lexicon, name, Blend())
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
