"""Each baseline's output as one more signal for the `full` profile, on W&I and FCE dev together.

MODELS is the folder that `methods.py --save` wrote.
"""

import argparse
from pathlib import Path

from accuracy import CORPORA, DEV, parsed_corpus
from blending import LEAST_CONFIDENCE, Blending

from gec_rules.corrector import Corrector
from gec_rules.edit import Edit
from gec_rules.engine.proposal import Proposal
from gec_rules.methods.alek import load_detector
from gec_rules.methods.flag import Flag
from gec_rules.methods.lattice import load_converter
from gec_rules.methods.patterns import load_classifier
from gec_rules.methods.phrases import load_table
from gec_rules.parallel import batched
from scorer.tables import as_markdown


def agreement(proposal: Proposal, edits: list[Edit]) -> list[float]:
    """Whether the method makes the same edit, and how surely."""
    spans = [(start, end, text.lower()) for start, end, text, _ in proposal.spans]
    same = [own.confidence for own in edits if (own.start, own.end, own.replacement.lower()) in spans]
    return [bool(same), max(same, default=0)]


def overlap(proposal: Proposal, flags: list[Flag]) -> list[float]:
    return [any(own.start <= proposal.spans[-1][1] and proposal.spans[0][0] < own.end for own in flags)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA")
    parser.add_argument("models", type=Path, metavar="MODELS")
    parser.add_argument("--learner-pack", type=Path, metavar="DIR", help="also try them beside this pack")
    arguments = parser.parse_args()
    sources = parsed_corpus(tuple(arguments.data / file for name in DEV for file in CORPORA[name]), None)
    trees, models = [source.tree for source in sources], arguments.models
    phrases, lattice = load_table(models / "phrases.tsv"), load_converter(models / "lattice")
    patterns = load_classifier(models / "patterns", "svm")
    methods = {
        "Nothing more": (lambda *_: [], trees),
        "ALEK": (overlap, load_detector().detect(trees)),
        "Patterns": (
            lambda _, score: [score],
            [patterns.verdict(patterns.matches(own)).score for own in trees],
        ),
        "Phrase rules": (agreement, [phrases.edits(source.words) for source in sources]),
        "Lattice": (agreement, [own for batch in batched(trees, 256) for own in lattice.edits(batch, 0.05)]),
    }
    packs = {"Default pack": None} | (
        {"Learner pack": arguments.learner_pack} if arguments.learner_pack else {}
    )
    rows = [["F1 with", *packs], *([name] for name in methods)]
    for pack in packs.values():
        corrector = Corrector(pack=pack)
        analyses = corrector.proposed(sources)
        corrector.judge.weigh(analyses)
        blending = Blending(corrector, sources, analyses)
        for row, (signal, outputs) in zip(rows[1:], methods.values(), strict=True):
            signals = {
                own: signal(own, output)
                for analysis, output in zip(analyses, outputs, strict=True)
                for own in analysis.proposals
                if own.confidence >= LEAST_CONFIDENCE
            }
            row.append(f"{blending.f1_with(signals):.1f}")
    print(as_markdown(rows))


if __name__ == "__main__":
    main()
