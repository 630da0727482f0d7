"""How often our classifier gives an edit the type that ERRANT gives it.

python benchmarks/error_types.py GOLD OUTPUT... [--parser NAME_OR_FOLDER]
"""

import argparse
import sys
from collections import Counter
from pathlib import Path

from gec_rules import ParsingGold
from scorer import Block, five_type
from scorer.errors import exit_status
from scorer.tables.layout import as_markdown, percent


def type_pairs(gold: ParsingGold, output: Path) -> Counter[tuple[str, str]]:
    """ERRANT's type and ours, for each edit that ERRANT finds."""
    found = gold.extract_edits(gold.load(output))
    untyped = [
        Block(tokens, {0: tuple(edit._replace(type="") for edit in edits)})
        for tokens, edits in zip(gold.sources, found, strict=True)
    ]
    return Counter(
        (theirs.type, ours.type)
        for edits, block in zip(found, gold.classify(untyped, split=False), strict=True)
        for theirs, ours in zip(edits, block.annotators[0], strict=True)
    )


def benchmark(arguments: argparse.Namespace) -> None:
    gold = ParsingGold(arguments.gold, parser=arguments.parser)
    table = [["Output", "Edits", "Same type", "Edits of the five types", "Same type"]]
    for output in arguments.outputs:
        pairs = type_pairs(gold, output)
        five = Counter({pair: count for pair, count in pairs.items() if five_type(pair[0])})
        row = [output.name]
        for own in (pairs, five):
            same = sum(count for (theirs, ours), count in own.items() if theirs == ours)
            row += [str(own.total()), percent(same / own.total() if own else None)]
        table.append(row)
    print(as_markdown(table), end="")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description="Compare our classifier's error types with ERRANT's.")
    parser.add_argument("gold", type=Path, metavar="GOLD", help="an M2 file with ERRANT's types")
    parser.add_argument("outputs", type=Path, nargs="+", metavar="OUTPUT", help="corrected text for it")
    parser.add_argument("--parser", metavar="NAME_OR_FOLDER", help="the spaCy pipeline for ERRANT")
    sys.exit(exit_status("error_types", lambda: benchmark(parser.parse_args())))
