import argparse

from gec_rules.cli import options


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_input(parser)
    parser.add_argument(
        "-n", "--size", type=options.positive, metavar="N", help="words in an n-gram (default: 2)"
    )
    parser.add_argument(
        "--elements",
        default="word",
        metavar="E",
        help="word (default), lemma, tag or label; or one for each position, as in lemma,word,tag",
    )
    parser.add_argument("--non-continuous", action="store_true", help="also count n-grams that fork")
    parser.add_argument(
        "--unified", action="store_true", help="convert the file's trees to the rules' scheme first"
    )
    parser.add_argument("--punctuation", action="store_true", help="count punctuation marks as words")
    parser.add_argument("--min-count", type=options.positive, default=1, metavar="N")
    options.add_parser_choice(parser)
    options.add_output(parser)


def run(arguments: argparse.Namespace) -> None:
    from gec_rules.formats.display import as_cell
    from gec_rules.runs.corpus_ngrams import NgramQuery, count_in_file

    size = arguments.size or max(2, len(arguments.elements.split(",")))
    query = NgramQuery(
        size, arguments.elements, not arguments.non_continuous, arguments.unified, arguments.punctuation
    )
    counts = count_in_file(arguments.input, arguments.format, query, arguments.parser, arguments.column)
    ranked = sorted(counts.items(), key=lambda pair: (-pair[1], pair[0]))
    options.emit(
        (f"{count}\t{as_cell(ngram)}\n" for ngram, count in ranked if count >= arguments.min_count),
        arguments.out,
    )
