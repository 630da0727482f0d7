import re

import pytest

from gec_rules.formats.reading import read_string
from scorer.errors import InputError

# `old→new` marks what must change. All else must come back as it is.
MARKDOWN = [
    "She **have→has** two *cat→cats*. I ate a→an **apple**. He can [goes→go](http://x.org/a_cat) to school.",
    "---\nauthor: a editor\n---\n\n    import numpy as an\n\n```\nhe go\n```\n\n$$\na e\n\n- a i\n$$\n",
    "> The boys in my\r\n> class likes→like it.\r\n\r\n"
    "| A | B |\r\n|--|--|\r\n| a \\| b | She have→has a dog. |\r\n",
    "The sum $a e^x$, a `object`, an $n$-gram and <code>she have</code> stay.",
    "He can [goes] to school.\n\n[goes]: http://x.org\n",
    "She have→has a dog.[^1]\n\n[^1]: He have→has a cat.\n\n<p>It have→has a tail.</p>\n",
]
HTML = [
    "<script>if (a in obj) say('He have it.')</script><p>I ate a→an <b>apple</b>.<pre>it have two cat</pre>",
    '<p title="He have it.">He&nbsp;have→has a caf&eacute;. '
    "He doesn&#39;t likes→like it.<!-- He have it. -->",
    "<p>She has two <b>c</b>at→ats. The boys in\n\n  my class likes→like {{ a item }}.</p>",
]
LATEX = [
    "\\title{It have}\\begin{document}\n% she have\nLet $a e^t$ hold. We saw two cat→cats~\\cite{two cat}.\n"
    "\\end{document} He have it.",
    "This is a→an \\emph{important} result.\\footnote{He have→has a dog.} "
    "See \\url{a%20e} and \\verb|$ a e|.",
    "\\begin{lstlisting}\nfor a in items: % $ {\n\\end{lstlisting}\r\n\r\nShe\r\n% so\r\nhave→has a caf\\'e.",
    "\\def\\be{\\begin{equation}}\\def\\ee{\\end{equation}}\nWe get \\be it is a e \\ee here.",
]


def sides(marked):
    return (re.sub(r"(\w+)→(\w+)", side, marked) for side in (r"\1", r"\2"))


@pytest.mark.parametrize(
    "format, marked",
    [
        (name, own)
        for name, cases in (("markdown", MARKDOWN), ("html", HTML), ("latex", LATEX))
        for own in cases
    ],
)
def test_only_the_prose_changes(format, marked, written):
    given, expected = sides(marked)
    assert written.correct(given, format).text == expected


@pytest.mark.parametrize(
    "given, expected",
    [
        ("We *discussed about* it.", "We *discussed* it."),
        ("We discussed *about it*.", "We discussed *it*."),
        ("We discussed *about* it.", "We discussed *about* it."),
        ("She enjoys to *swim* here.", "She enjoys *swimming* here."),
    ],
)
def test_emphasis_is_never_broken_or_emptied(given, expected, written):
    assert written.correct(given, "markdown").text == expected


def test_an_edit_has_its_place_in_the_file(written):
    page = "<p>😀 She <i>have</i> a dog.</p>"
    (edit,) = written.correct(page, "html").edits
    assert page[edit.characters.start : edit.characters.end] == "have"


@pytest.mark.parametrize(
    "format, text",
    [
        ("markdown", "# {0}\n\n- {0}\n\n|{0}|\n|-|\n\n{0}\n\n> So, {0}\n"),
        ("html", "<h2>{0}</h2><ul><li>{0}</ul><table><td>{0}</table><p>{0}<blockquote>So, {0}"),
        (
            "latex",
            "\\section{{{0}}}\\begin{{itemize}}\\item {0}\\end{{itemize}}\\caption{{{0}}}{0}\n\nSo, {0}",
        ),
    ],
)
def test_headings_items_and_cells_are_fragments(format, text, written):
    text = text.format("what we did in the long summer holidays of last year")
    sources = [source for source in read_string(text, format, written.tokenizer) if source.words]
    assert [source.is_fragment for source in sources] == [True, True, True, False, False]


@pytest.mark.parametrize(
    "format, text, message",
    [
        ("markdown", "Hi.\n\n" + "> " * 5000 + "Hi.", ":3: is nested more than 100"),
        ("html", "<div>" * 5000, ":1: is nested more than 100"),
        ("latex", "{" * 5000, ":1: is nested more than 100"),
        ("latex", "$" + "{" * 5000, ":1: is nested more than 100"),
        ("latex", "Hi.\nIt costs $5.\n\nLet $a$ be so, or $b.", ":2: broken LaTeX: a . is not closed"),
        ("latex", "Hi.\n\\emph{He go.", ":2: broken LaTeX: } is missing"),
        ("rtf", "Hi.", "unknown format"),
    ],
    ids=lambda value: value[:12],
)
def test_refusals(format, text, message, written):
    with pytest.raises(InputError, match=message):
        written.correct(text, format)


def test_the_shared_documents(shared, full):
    from gec_rules.formats.reading import Input
    from gec_rules.runs.batch.correcting import Correcting, output_of

    cases, correcting = shared / "cases" / "documents", Correcting(full.results, tokenizer=full.tokenizer)
    for path in sorted((cases / "input").iterdir()):
        with Input(path) as file:
            found = b"".join(output_of(file, correcting.results(file), "text"))
        assert found == (cases / "expected" / path.name).read_bytes()
