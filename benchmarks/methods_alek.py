"""ALEK: precision and recall over uses of words, as in the paper, and by sentence."""

from collections.abc import Iterable, Sequence
from random import Random

from methods_bench import Bench, percent, precision_and_recall, show, timed

from gec_rules.formats.reading import read_sentences
from gec_rules.formats.source import SourceSentence
from gec_rules.methods.alek import AlekDetector
from gec_rules.methods.alek.cues import REACH, TARGET_TAGS
from gec_rules.methods.alek.training import train_alek
from gec_rules.methods.common.flag import Flag
from gec_rules.methods.common.flag_writing import ErrorRate
from gec_rules.methods.common.function_words import function_group
from gec_rules.training.workshop import parsed
from scorer.files.counts import Counts
from scorer.files.m2 import Block, GoldEdit
from scorer.interface.gold import Gold


def tokens_of(spans: Iterable[Flag | GoldEdit]) -> set[int]:
    return {token for span in spans for token in range(span.start, max(span.end, span.start + 1))}


def usage_counts(sources: Sequence[SourceSentence], flags: Sequence[list[Flag]]) -> Counts:
    """A noun, verb or adjective is flagged if its window has a flag, and wrong if it has an error."""
    total = Counts()
    for source, own in zip(sources, flags, strict=True):
        errors = tokens_of(source.annotators[0])
        for place, (word, tag) in enumerate(zip(source.words, source.tree.tags, strict=True)):
            if tag in TARGET_TAGS and not function_group(word.lower(), tag):
                window = set(range(place - REACH, place + REACH + 1))
                is_flagged, is_wrong = any(tokens_of([flag]) <= window for flag in own), bool(errors & window)
                total = total.plus(Counts(is_flagged and is_wrong, is_flagged, is_wrong))
    return total


def random_flags(sources: Sequence[SourceSentence], count: int) -> list[list[Flag]]:
    bigrams = [(number, start) for number, own in enumerate(sources) for start in range(len(own.words) - 1)]
    flags: list[list[Flag]] = [[] for _ in sources]
    for number, start in sorted(Random(0).sample(bigrams, count)):
        flags[number].append(Flag(start, start + 2, "", ""))
    return flags


def report(bench: Bench) -> None:
    with timed("Training ALEK"):
        model = train_alek(bench.native())
    bench.save("alek", model)
    detector, dev = AlekDetector(model), bench.dev()
    gold, found = Gold([source.block for source in dev]), detector.detect([source.tree for source in dev])
    rows: list[list[object]] = [
        ["System", "Flags", "On an error", "Use of a word P", "R", "Sentence P", "R", "Token P", "R"]
    ]
    for name, flags in {
        "Baseline: random bigrams": random_flags(dev, sum(map(len, found))),
        "ALEK": found,
    }.items():
        pairs = list(zip(dev, flags, strict=True))
        hits = [bool(tokens_of([flag]) & tokens_of(one.annotators[0])) for one, own in pairs for flag in own]
        blocks = [
            Block(tuple(one.words), {0: tuple(GoldEdit(*flag[:2], (), "") for flag in own)})
            for one, own in pairs
        ]
        detection = gold.score(blocks, measure="token-detection").detection
        measures = (usage_counts(dev, flags), detection["sentence"], detection["token"])
        rows.append(
            [
                name,
                len(hits),
                percent(sum(hits) / len(hits)),
                *(cell for own in measures for cell in precision_and_recall(own)),
            ]
        )
    show(
        f"ALEK with {len(model.lemmas)} target words from {model.tokens} tokens, on {len(dev)} sentences",
        rows,
    )

    rows = [["Text", "Errors per 100 words"]]
    for path in [*bench.files("dev"), bench.data / "native/openstax/college-success.txt.gz"]:
        sources, rate = parsed(read_sentences(path), bench.parser, bench.cache), ErrorRate()
        list(rate.counting(zip(sources, detector.detect([own.tree for own in sources]), strict=True)))
        rows.append([path.relative_to(bench.data), f"{rate.per_100_words:.2f}"])
    show("ALEK's error rate by text", rows)
