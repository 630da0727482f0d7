"""The `m2scorer` command: the flags and output of the CoNLL shared tasks' scorer."""

import argparse
import gc
import sys
from pathlib import Path

from scorer.errors import InputError, exit_status
from scorer.files.checks import disorder_warning, find_warnings, is_in_order, require_same_length
from scorer.files.console import print_utf8
from scorer.files.loading import load_gold_argument, load_system
from scorer.measures.maxmatch import Choice, choose_annotators
from scorer.measures.options import Options
from scorer.version import VERSION


def main(argv: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(
        prog="m2scorer",
        description="Score corrected text with MaxMatch (M2).",
        # With no width given, argparse imports shutil and three compressors to find one.
        formatter_class=lambda prog: argparse.HelpFormatter(prog, width=80),
    )
    add = parser.add_argument
    add("system", metavar="SYSTEM", help="one tokenised sentence a line; - is standard input")
    add("gold", metavar="GOLD", help="the source sentences and gold edits, as M2")
    add("-v", "--verbose", action="store_true", help="print each sentence's edits and the running totals")
    add("--very_verbose", action="store_true", help="also print the changed parts and ignored edits")
    add("--max_unchanged_words", type=int, default=2, metavar="N", help="most unchanged words in an edit (2)")
    add("--beta", type=float, default=0.5, help="weight of recall against precision (0.5)")
    add("--ignore_whitespace_casing", action="store_true", help="drop edits of case or spacing only")
    add("--optional", action="store_true", help="count OPTIONAL gold edits neither for nor against")
    add("--version", action="version", version=f"m2scorer (gec-rules) {VERSION}")
    arguments = parser.parse_args(argv)
    was_collecting = gc.isenabled()
    gc.disable()  # scoring makes many small objects, and no cycles
    try:
        return exit_status("m2scorer", lambda: _run(arguments))
    finally:
        if was_collecting:
            gc.enable()


def _run(arguments: argparse.Namespace) -> None:
    options = Options(
        beta=arguments.beta,
        max_unchanged_words=arguments.max_unchanged_words,
        ignore_whitespace_casing=arguments.ignore_whitespace_casing,
        optional=arguments.optional,
    )
    options.check()
    gold_name, gold = load_gold_argument(arguments.gold, [arguments.system], "SYSTEM GOLD")
    system = load_system(Path(arguments.system), gold)
    if system.kind != "text":
        raise InputError("holds edits, not corrected text; score it with `gec-rules score`", system.name)
    require_same_length(gold, gold_name, system)
    for warning in find_warnings(gold, system):
        print(f"m2scorer: warning: {warning}", file=sys.stderr)

    verbose = arguments.verbose or arguments.very_verbose
    outputs = system.outputs()
    lines, disorder = [], None
    for index, choice in enumerate(choose_annotators(gold, outputs, system, options)):
        if choice.counts.correct > 1 and not (
            disorder or is_in_order(choice.block.annotators[choice.annotator])
        ):
            disorder = disorder_warning(choice.best.matched(), index)
        if verbose:
            lines += _describe(choice, arguments.very_verbose)
            lines += [f">> Chosen Annotator for line {index + 1} : {choice.annotator}", ""]
    totals = choice.before.plus(choice.counts)
    if disorder:
        print(f"m2scorer: warning: {disorder}", file=sys.stderr)
    if verbose:
        lines += [
            f"CORRECT EDITS  : {totals.correct}",
            f"PROPOSED EDITS : {totals.proposed}",
            f"GOLD EDITS     : {totals.gold}",
        ]
    lines += [
        f"Precision   : {totals.precision:.4f}",
        f"Recall      : {totals.recall:.4f}",
        f"F_{options.beta:.1f}       : {totals.f(options.beta):.4f}",
    ]
    print_utf8("\n".join(lines) + "\n")


def _describe(choice: Choice, in_full: bool) -> list[str]:
    source, output, beta = choice.block.tokens, choice.output, choice.options.beta
    lines = []
    for trial in map(choice.trial, sorted(choice.block.annotators)):
        shown = {
            edit: (*edit[:2], " ".join(source[edit.start : edit.end]), " ".join(output[slice(*edit[2:4])]))
            for edit in trial.path
        }
        totals = choice.before.plus(trial.counts)
        fields: dict[str, object] = {
            "SOURCE": " ".join(source),
            "HYPOTHESIS": " ".join(output),
            "EDIT SEQ": [shown[edit] for edit in trial.counted],
            "GOLD EDITS": [
                (start, end, " ".join(source[start:end]), list(corrections))
                for start, end, corrections, *_ in trial.gold
            ],
            "CORRECT EDITS": [shown[edit] for edit in trial.counted if edit.gold is not None],
        }
        if in_full:
            fields["CHANGED SPANS"] = [span for edit in trial.path for span in edit.changed]
            fields["IGNORED EDITS"] = [shown[edit] for edit in trial.path if edit not in trial.counted]
        fields |= {f"# {name}": count for name, count in totals._asdict().items()}
        measures = {"precision": totals.precision, "recall": totals.recall, f"f_{beta:.1f}": totals.f(beta)}
        fields |= {name: round(value, 12) for name, value in measures.items()}
        lines.append(f">> Annotator: {trial.annotator}")
        lines += [f"{name:<14}: {value}" for name, value in fields.items()]
        lines.append("-" * 43)
    return lines


if __name__ == "__main__":
    sys.exit(main())
