"""Random edits in random documents of every format. No rule or parser is needed for that."""

import csv
import io
import json
import re
from random import Random

import pytest
from markdown_it import MarkdownIt

from gec_rules.edit import Edit, apply_edits
from gec_rules.engine.result import Result
from gec_rules.engine.writing import write_results
from gec_rules.formats.documents.sentences import document_sentences
from gec_rules.formats.reading import read_string
from gec_rules.formats.text import with_characters
from gec_rules.syntax.tokenizer import Tokenizer

TOKENIZER = Tokenizer()
WORDS = ["cat", "the", "honest", "Zoë", "walks", "of", "apple"]
# How each format may write a phrase, part two phrases, and wrap a paragraph.
SHAPES = {
    "text": (["ca\u00adt {}", "`x y` {}", "hon-\nest {}", '"{}"'], [" ", "\n", "\r\n", "  "], ["{}.\n\n"]),
    "markdown": (
        ["*{}*", "**{}**", "[{}](u)", "`x y` {}", "{} &amp;", "$a b$ {}"],
        [" ", " ", "\n"],
        ["{}.\n\n", "> {}.\r\n\r\n", "- {}\n\n"],
    ),
    "html": (
        ["<i>{}</i>", "c<b>a</b>t {}", "caf&eacute; {}", "<code>x y</code> {}", "{}<!-- c -->"],
        [" ", "\n  ", "&nbsp;"],
        ["<p>{}.</p>\n", "<li>{}"],
    ),
    "latex": (
        ["\\emph{{{}}}", "{{\\bf {}}}", "$a b$ {}", "{} cat~\\cite{{k}}", "caf\\'e {}", "{} \\&"],
        [" ", "\n", "~", " % c\n"],
        ["{}.\n\n", "\\section{{{}}}\n"],
    ),
    "csv": (['"{}"', "{},"], [" ", " ", " ", "\n"], ["{}."]),
    "jsonl": (['"{}"', "😀 {}"], [" ", "\n"], ["{}."]),
}
SHAPES["tsv"] = SHAPES["csv"]
MARKUP = {
    "markdown": lambda text: re.findall(r"<code>.*?</code>|<.*?>|\$a b\$", MarkdownIt().render(text)),
    "html": lambda text: re.findall(r"<code>.*?</code>|<.*?>", text),
    "latex": lambda text: re.findall(r"\$.*?\$|\\cite{k}|\\[a-z]+|[{}]|% c\n", text),
    "csv": lambda text: [(row[0], *row[2:]) for row in csv.reader(io.StringIO(text))],
    "tsv": lambda text: [(row[0], *row[2:]) for row in csv.reader(io.StringIO(text), "excel-tab")],
    "jsonl": lambda text: [json.loads(line) | {"text": ""} for line in text.splitlines()],
    "text": lambda text: re.findall("`.*?`", text),
}


def document(format, chance):
    phrases, gaps, paragraphs = SHAPES[format]

    def phrase():
        words = " ".join(chance.choices(WORDS, k=chance.randint(1, 3)))
        return chance.choice(gaps) + chance.choice(["{}", "{}", "{}", *phrases]).format(words)

    texts = [chance.choice(paragraphs).format("We" + phrase() + phrase() + phrase()) for _ in range(3)]
    if format == "jsonl":
        rows = ({"id": "a apple", "text": text} for text in texts)
        return "".join(json.dumps(row, ensure_ascii=chance.random() < 0.5) + "\n" for row in rows)
    if format in ("csv", "tsv"):
        table = io.StringIO()
        writer = csv.writer(table, "excel" if format == "csv" else "excel-tab")
        writer.writerows([("id", "text", "note"), *(("1", text, "a apple") for text in texts)])
        return table.getvalue()
    return "".join(texts)


def sentences(text, format):
    if format in ("csv", "tsv", "jsonl"):
        return list(document_sentences(text, format, "file", TOKENIZER, "text"))
    return list(read_string(text, format, TOKENIZER))


def edited(source, chance):
    edits = []
    for at in range(chance.randint(1, 3), len(source.words) - 1, 3):
        end, word = at + chance.randint(0, 2), source.words[at]
        new = chance.choice(["", "an", ",", "of the", f"{word}s" if word.isalpha() else "it"])
        if (new or end > at) and all(
            own.text.isalpha() and not own.verbatim for own in source.raw.words[at:end]
        ):
            edits.append(Edit(at, end, new, "Prep", "rule", 1, ""))
    edits = with_characters(source.raw, edits)
    while not all(edit.characters for edit in edits):
        edits = with_characters(source.raw, [edit for edit in edits if edit.characters])
    return Result(source, edits, None, [])


@pytest.mark.parametrize("format", SHAPES)
def test_edits_change_only_their_words_and_can_be_undone(format):
    made = 0
    for seed in range(60):
        chance = Random(seed)
        given = document(format, chance)
        sources = sentences(given, format)
        assert "".join(source.raw.written for source in sources) == given
        results = [edited(source, chance) for source in sources]
        output = "".join(write_results(results, "text"))
        assert MARKUP[format](output) == MARKUP[format](given), (given, output)
        wanted = [word for own in results for word in apply_edits(own.source.words, own.edits)]
        assert [word for own in sentences(output, format) for word in own.words] == wanted, (given, output)
        splices = [edit.characters for own in results for edit in own.edits]
        assert undone(output, given, splices) == given
        made += len(splices)
    assert made > 150


def undone(output, given, splices):
    """Quotation marks that a cell needed for a new comma are the only other change."""
    for start, end, new in splices:
        if output[:start] != given[:start] or not output.startswith(new, start):
            output = without_quotes(output, given)
        assert output.startswith(new, start)
        output = output[:start] + given[start:end] + output[start + len(new) :]
    return output


def without_quotes(output, given):
    opening = next(at for at, (one, other) in enumerate(zip(output, given, strict=False)) if one != other)
    assert output[opening - 1 : opening + 1] == ',"'
    return output[:opening] + output[opening + 1 :].replace('"', "", 1)
