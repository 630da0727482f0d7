"""Phrase rules: precision and recall by sentence, for the top rules and for all."""

from methods_bench import Bench, percent, precision_and_recall, show, timed

from gec_rules.formats.m2 import system_block
from gec_rules.methods.phrases import PhraseTable
from gec_rules.methods.phrases.training import mine_phrases, ranked
from gec_rules.methods.running import LEAST_CONFIDENCE_AFTER_RULES
from scorer.files.atomic import write_text
from scorer.files.counts import Counts
from scorer.interface.gold import Gold

TOP = 1500


def report(bench: Bench) -> None:
    with timed("Mining phrase rules"):
        pairs = bench.pairs("train")
        everything = mine_phrases(pairs, (tree.words for tree in bench.native()), min_precision=0)
    default = ranked((rule for rule in everything if 2 * rule.fixes >= rule.applies), "rarity")
    if bench.save_to:
        write_text(bench.save_to / "phrases.tsv", "".join(default.lines()))
    tables = {
        "Baseline: word for word, no context": mine_phrases(pairs, max_words=1),
        "All rules": everything,
        "Highly ranked: under 10 in correct text": PhraseTable(
            own for own in everything if own.in_correct < 10
        ),
        f"Top {TOP} by rarity": everything.best(TOP),
        f"Top {TOP} by coverage": ranked(everything, "coverage").best(TOP),
        "Default table": default,
        "Default table, confidence from 0.5": default.best(None, LEAST_CONFIDENCE_AFTER_RULES),
        "Default table, whole sentences, no native text": mine_phrases(pairs, whole_sentences=True),
    }
    dev = bench.dev()
    gold = Gold([source.block for source in dev])
    rows: list[list[object]] = [
        ["Table", "Rules", "Sentence P", "R", "Detection P", "R", "MaxMatch P", "R", "F0.5"]
    ]
    for name, table in tables.items():
        score = gold.score([system_block(source.words, table.edits(source.words)) for source in dev])
        # A sentence counts as corrected if one of its edits is in the gold.
        sentences = Counts(*(sum(own.counts[column] > 0 for own in score.sentences) for column in range(3)))
        measures = (sentences, score.detection["sentence"], score.counts)
        rows.append(
            [
                name,
                len(table),
                *(cell for own in measures for cell in precision_and_recall(own)),
                percent(score.f),
            ]
        )
    show(f"Phrase rules from {len(pairs)} pairs, on {len(dev)} sentences", rows)
