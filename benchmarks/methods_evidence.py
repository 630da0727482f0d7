"""Each baseline's output as one more signal for the `full` profile, on W&I and FCE dev together.

MODELS is the folder that `methods.py --save` wrote.
"""

import argparse
from pathlib import Path

from accuracy import percent
from blending import LEAST_CONFIDENCE, Blending
from corpora import DEV, System, Trial, corpus

from gec_rules.engine.proposal import Proposal
from gec_rules.formats.source import SourceSentence
from gec_rules.methods.alek import load_detector
from gec_rules.methods.common.flag import Flag
from gec_rules.methods.evidence import load_baseline
from gec_rules.methods.patterns import load_classifier
from scorer.tables.layout import as_markdown

KEPT = {"Phrase rules": "phrases.tsv", "Lattice": "lattice"}


def overlap(proposal: Proposal, flags: list[Flag]) -> list[float]:
    return [any(own.start <= proposal.spans[-1][1] and proposal.spans[0][0] < own.end for own in flags)]


def tried(sources: list[SourceSentence], models: Path) -> list[list[str]]:
    corrector = System(coverage="five")
    analyses = corrector.proposed(sources)
    trees = [own.sentence.tree for own in analyses]
    corrector.judge.weigh(analyses)
    blending, patterns = Blending(corrector, sources, analyses), load_classifier(models / "patterns", "svm")
    detectors = {
        "Nothing more": (lambda *_: [], trees),
        "ALEK": (overlap, load_detector().detect(trees)),
        "Patterns": (
            lambda _, score: [score],
            [patterns.verdict(patterns.matches(own)).score for own in trees],
        ),
    }
    signals = {
        name: {
            own: signal(own, output)
            for analysis, output in zip(analyses, outputs, strict=True)
            for own in analysis.proposals
            if own.confidence >= LEAST_CONFIDENCE
        }
        for name, (signal, outputs) in detectors.items()
    } | {name: load_baseline(models / file).opinions(analyses) for name, file in KEPT.items()}
    return [["Signal", "F1", "Scales"]] + [
        [name, f"{blending.f1_with(own):.1f}", " ".join(map(str, blending.scales(own)))]
        for name, own in signals.items()
    ]


def kept(corpora: list[list[SourceSentence]], models: Path, packs: dict[str, Path | None]) -> list[list[str]]:
    rows = [["Pack", "--evidence", *(f"{name} {measure}" for name in DEV for measure in ("F1", "F0.5"))]]
    for title, pack in packs.items():
        for names in (["Phrase rules"], ["Lattice"], list(KEPT)):
            corrector = System(pack=pack, coverage="five", evidence=[models / KEPT[name] for name in names])
            trials = [Trial(corrector, sources) for sources in corpora]
            scores = (
                own.at(corrector.threshold_for(beta)).score(beta, "five").f
                for own in trials
                for beta in (1, 0.5)
            )
            rows.append([title, ", ".join(names), *map(percent, scores)])
    return rows


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA")
    parser.add_argument("models", type=Path, metavar="MODELS")
    parser.add_argument("--learner-pack", type=Path, metavar="DIR", help="also try them beside this pack")
    arguments = parser.parse_args()
    corpora = [corpus(arguments.data, name) for name in DEV]
    print(as_markdown(tried([source for own in corpora for source in own], arguments.models)), flush=True)
    packs = {"Default": None} | ({"Learner": arguments.learner_pack} if arguments.learner_pack else {})
    print(as_markdown(kept(corpora, arguments.models, packs), 2))


if __name__ == "__main__":
    main()
