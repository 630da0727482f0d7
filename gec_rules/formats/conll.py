"""The nine-column format of the CoNLL-2013 and CoNLL-2014 shared tasks."""

from collections.abc import Iterable, Iterator

from gec_rules.formats.columns import check_tree, split_columns, whole_number
from gec_rules.formats.source import Place, SourceSentence
from gec_rules.syntax.schemes import guess_scheme
from gec_rules.syntax.tree import NO_HEAD, Tree
from scorer.errors import InputError

COLUMNS = ("document", "paragraph", "sentence", "token", "word", "tag", "head", "label", "constituency")
Rows = list[tuple[int, list[str]]]


def read(lines: Iterable[str], name: str) -> Iterator[SourceSentence]:
    for number, rows in enumerate(_sentence_rows(lines, name)):
        yield _sentence(number, rows, name)


def _sentence_rows(lines: Iterable[str], name: str) -> Iterator[Rows]:
    """A sentence ends where its ids change, so lost or added blank lines do no harm."""
    rows: Rows = []
    for line_number, line in enumerate(lines, 1):
        fields = split_columns(line, len(COLUMNS))
        if not "".join(fields).strip('"') or fields[0].startswith("#"):
            continue
        if len(fields) != len(COLUMNS):
            cause = f"expected 9 columns ({', '.join(COLUMNS)}), found {len(fields)}"
            raise InputError(cause, name, line_number)
        position = whole_number(fields[3], "token number", name, line_number)
        if rows and (position == 0 or fields[:3] != rows[0][1][:3]):
            yield rows
            rows = []
        if position != len(rows):
            raise InputError(f"expected token number {len(rows)}, found {position}", name, line_number)
        rows.append((line_number, fields))
    if rows:
        yield rows


def _sentence(number: int, rows: Rows, name: str) -> SourceSentence:
    first_line, (document, paragraph, sentence, *_) = rows[0]
    place = Place(
        document,
        whole_number(paragraph, "paragraph number", name, first_line),
        whole_number(sentence, "sentence number", name, first_line),
    )
    words, tags, labels = ([fields[column] for _, fields in rows] for column in (4, 5, 7))
    words = ["_".join(word.split()) for word in words]
    heads = [
        NO_HEAD if row[6] in ("-", "_") else whole_number(row[6], "head", name, line) for line, row in rows
    ]
    tree = Tree(words, tags, heads, labels, guess_scheme(labels, "stanford"))
    check_tree(tree, name, [line for line, _ in rows])
    is_blank = set(tags) <= {"-", "_"}
    return SourceSentence(number, words, first_line, None if is_blank else tree, place)
