"""A text with its changes marked and their reasons beside them: a page to print, or a Word document."""

from collections import Counter
from collections.abc import Iterator
from html import escape
from itertools import pairwise
from pathlib import Path

from gec_rules.web.rule_book import TYPE_NAMES
from gec_rules.web.schema import MarkedChange, MarkedCopyRequest
from gec_rules.web.uploads import word_text
from scorer.errors import InputError

STYLES = [Path(__file__).parent / "static" / name for name in ("types.css", "marked-copy.css")]
MEDIA_TYPES = {
    "html": "text/html",
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
}
PAGE = """<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<style>
{style}</style>
<h1>{title}</h1>
<p class="counts">{counts}</p>
{paragraphs}
</html>
"""


def marked_copy(asked: MarkedCopyRequest) -> bytes:
    edges = [0, *(edge for change in asked.changes for edge in (change.start, change.end)), len(asked.text)]
    if any(edge > following for edge, following in pairwise(edges)):
        raise InputError("the changes must lie within the text, in its order, and must not overlap")
    return _word_document(asked) if asked.format == "docx" else _page(asked).encode(errors="replace")


def _kind(error_type: str) -> str:
    return TYPE_NAMES.get(error_type, error_type).capitalize()


def _word_document(asked: MarkedCopyRequest) -> bytes:
    from gec_rules.formats.word.tracking import Change, new_document, with_tracked_changes

    changes = [
        Change(own.start, own.end, own.new, ": ".join(filter(None, (_kind(own.type), own.reason))))
        for own in asked.changes
    ]
    if asked.document is None:
        return new_document(asked.text, changes)
    if word_text(asked.document) != asked.text:
        raise InputError("the text is not that of the Word file; leave the file out, or open it again")
    return with_tracked_changes(asked.document, changes)


def _page(asked: MarkedCopyRequest) -> str:
    counts = Counter(change.type for change in asked.changes if change.type)
    total = len(asked.changes)
    legend = [
        f"{total or 'No'} suggested change{'s' * (total != 1)}",
        *(
            f'<span data-type="{escape(kind)}">{escape(_kind(kind))} {n}</span>'
            for kind, n in counts.most_common()
        ),
    ]
    paragraphs = [
        f"<section><p>{text.strip(chr(10))}</p><ol>{notes}</ol></section>"
        for text, notes in _paragraphs(asked.text, asked.changes)
        if text.strip()
    ]
    return PAGE.format(
        title=escape(asked.title),
        style="".join(path.read_text(encoding="utf-8") for path in STYLES),
        counts=" ".join(legend),
        paragraphs="\n".join(paragraphs),
    )


def _paragraphs(text: str, changes: list[MarkedChange]) -> Iterator[tuple[str, str]]:
    """Each paragraph and its notes, as HTML."""
    body: list[str] = []
    notes: list[str] = []
    position = 0
    for number, change in enumerate([*changes, None], 1):
        *ended, rest = text[position : change.start if change else None].replace("\r\n", "\n").split("\n\n")
        for piece in ended:
            yield "".join([*body, escape(piece)]), "".join(notes)
            body, notes = [], []
        body.append(escape(rest))
        if change:
            own = f'data-type="{escape(change.type)}"'
            body.append(_marked(text[change.start : change.end], change.new, f"<sup {own}>{number}</sup>"))
            kind, reason = change.type and escape(f"{_kind(change.type)}:"), escape(change.reason)
            notes.append(f'<li value="{number}" {own}><b>{kind}</b> {reason}</li>')
            position = change.end
    yield "".join(body), "".join(notes)


def _marked(old: str, new: str, number: str) -> str:
    """The space that a word brings with it stays outside the marks."""
    spaced = new if new.strip() else old if old.strip() else ""
    before, after = spaced[: len(spaced) - len(spaced.lstrip())], spaced[len(spaced.rstrip()) :]
    marks = (
        f"<{tag}>{escape(own.strip() or '␣')}</{tag}>" for tag, own in (("del", old), ("ins", new)) if own
    )
    return f"{before}{''.join(marks)}{number}{after}"
