"""HTML. Only the text between tags is prose, and not that of scripts, styles, code or formulas."""

import html
import re
from collections import Counter
from html.parser import HTMLParser

from gec_rules.formats.documents.embedded import EMBEDDED
from gec_rules.formats.prose import Prose
from gec_rules.formats.prose_builder import MAX_NESTING, ProseBuilder, too_deep
from gec_rules.morphology.wordlists import words
from scorer.errors import InputError

INLINE = words(
    "a abbr b bdi bdo big cite data del dfn em font i ins mark nobr q s small span strike strong time u wbr "
    "ruby img"
)
OPAQUE = words("code kbd samp var tt math svg")
RAISED = words("sup sub")
HIDDEN = words("del s strike rt rp")
NOT_PROSE = words("script style pre textarea template xmp listing iframe object select")
HOLD_FRAGMENTS = words(
    "ul ol dl table h1 h2 h3 h4 h5 h6 title figcaption button label legend summary nav address header footer"
)
ITEMS = words("li dt dd td th")
# Those that may nest and must be closed. Paragraphs, items and empty elements often have no end tag.
CONTAINERS = HOLD_FRAGMENTS | words("div section article blockquote")
CODE_CLASS = re.compile(r"(?<!\S)(?:math|katex|MathJax|code|highlight)(?!\S)")
REFERENCE = r"&(?:#\d{1,7};?|#[xX][\da-fA-F]{1,6};?|\w{1,32};|(?:nbsp|amp|quot|lt|gt)\b)"
SPECIAL = re.compile(f"({REFERENCE})|{EMBEDDED.pattern}", re.DOTALL)


def escape(text: str) -> str:
    """In ASCII, which is right whatever character set the page declares."""
    return html.escape(text, quote=False).encode("ascii", "xmlcharrefreplace").decode()


def blocks(source: str, name: str) -> list[Prose]:
    return blocks_between(source, name, 0, len(source))


def blocks_between(source: str, name: str, start: int, end: int) -> list[Prose]:
    reader = _Reader(source, name, start, end)
    try:
        # It is never closed: as in a browser, all after an unfinished tag or comment is no text.
        reader.feed(source[start:end] + "\n")
    except AssertionError as error:
        raise InputError(f"broken markup: {error}", name, reader.line) from None
    reader.end_block(end)
    return reader.blocks


class _Reader(HTMLParser):
    def __init__(self, source: str, name: str, start: int, end: int) -> None:
        super().__init__()
        self.source, self.name, self.end = source, name, end
        self.line_starts = [start, *(start + own.end() for own in re.finditer("\n", source[start:end])), end]
        self.builder = ProseBuilder(source, escape)
        self.blocks: list[Prose] = []
        self.open: Counter[str] = Counter()
        self.in_item = False
        self.skipped, self.skipped_from, self.skipped_depth = "", 0, 0

    @property
    def position(self) -> int:
        line, column = self.getpos()
        return min(self.end, self.line_starts[line - 1] + column)

    @property
    def line(self) -> int:
        return self.source.count("\n", 0, self.position) + 1

    def end_block(self, at: int) -> None:
        if self.builder.tail():
            self.builder.space(at, at)
            is_fragment = self.in_item or any(self.open[tag] for tag in HOLD_FRAGMENTS)
            self.blocks.append(self.builder.take(is_fragment=is_fragment))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if self.skipped:
            self.skipped_depth += tag == self.skipped
            return
        start, given = self.position, dict(attrs)
        is_code = tag in ("span", "div") and CODE_CLASS.search(given.get("class") or "")
        if tag == "br":
            self.builder.line_break(start, start + len(self.get_starttag_text() or ""))
        elif tag not in INLINE | OPAQUE | RAISED | HIDDEN:
            self.end_block(start)
            self.in_item = tag in ITEMS
        if is_code or tag in OPAQUE | RAISED | HIDDEN | NOT_PROSE:
            self.skipped, self.skipped_from, self.skipped_depth = tag, start, 1
        elif tag in CONTAINERS:
            self.open[tag] += 1
            if self.open.total() > MAX_NESTING:
                raise too_deep(self.name, self.line)

    def handle_endtag(self, tag: str) -> None:
        if self.skipped:
            self.skipped_depth -= tag == self.skipped
            if not self.skipped_depth:
                span, self.skipped = (self.skipped_from, self.source.find(">", self.position) + 1), ""
                if tag in RAISED:
                    self.builder.raised(*span)
                elif tag in OPAQUE or tag == "span":
                    self.builder.opaque(*span)
        elif tag not in INLINE and tag != "br":
            self.end_block(self.position)
            self.open[tag] = max(0, self.open[tag] - 1)
            self.in_item = False

    def handle_data(self, data: str) -> None:
        """The parser has undone the references, so the text is taken from the source."""
        start = self.position
        if self.skipped or (data[:1] == self.source[start : start + 1] == "<" and len(data) > 1):
            return
        end = start + 1 if self.source.startswith("<", start) else self.source.find("<", start, self.end)
        end = self.end if end < 0 else end
        for match in SPECIAL.finditer(self.source, start, end):
            self.builder.flowing(start, match.start())
            if match[1]:
                self.builder.escaped(*match.span(), html.unescape(match[1]))
            else:
                self.builder.opaque(*match.span())
            start = match.end()
        self.builder.flowing(start, end)
