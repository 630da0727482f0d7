"""Markdown: CommonMark, with tables, front matter, maths and footnotes."""

import re
from collections.abc import Iterator

from gec_rules.formats.documents import html
from gec_rules.formats.documents.markdown_parser import Part, block_tokens, inline_parts
from gec_rules.formats.prose import Prose
from gec_rules.formats.prose_builder import MAX_NESTING, ProseBuilder, too_deep

LINE_END = re.compile(r"\r\n?|\n")
LINE_BREAK = re.compile(r"(?<! )( *+)\n[ \t]*")
TAG_NAME = re.compile(r"</?(\w+)")
HOLD_FRAGMENTS = ("heading", "list_item", "table")
LEAD_INTO = ("fence", "code_block", "bullet_list_open", "ordered_list_open")


def escape(text: str) -> str:
    return re.sub(r"[\\`*_\[\]<>|$]", r"\\\g<0>", text)


def blocks(source: str, name: str) -> Iterator[Prose]:
    line_starts = [0, *(found.end() for found in LINE_END.finditer(source)), len(source)]
    references: dict[str, object] = {}
    tokens = block_tokens(source, references)
    position = open_holders = 0
    for index, token in enumerate(tokens):
        first, last = token.map or (0, 0)
        if token.level > MAX_NESTING:
            raise too_deep(name, first + 1)
        open_holders += token.nesting * token.type.startswith(HOLD_FRAGMENTS)
        if token.type == "html_block" and not token.level:
            yield from html.blocks_between(source, name, line_starts[first], line_starts[last])
        elif token.type == "inline" and token.content:
            is_cell = tokens[index - 1].tag in ("th", "td")
            content = token.content.replace("|", "\\|") if is_cell else token.content
            if places := _places(
                source, content, line_starts[first : last + 1], position if is_cell else None
            ):
                position = places[-1]
                builder = _prose(source, content, places, inline_parts(content, references))
                leads_on = any(own.type in LEAD_INTO for own in tokens[index + 2 : index + 3])
                yield builder.take(is_fragment=bool(open_holders), leads_on=leads_on)


def _places(source: str, content: str, line_starts: list[int], cell_from: int | None) -> list[int]:
    """Where each character of a block's content stands in the file, and then where the content ends."""
    places: list[int] = []
    for line, start, end in zip(content.split("\n"), line_starts, line_starts[1:], strict=False):
        text = line.lstrip(" \t")
        at = (
            source.rfind(text, start, end)
            if cell_from is None
            else source.find(text, max(start, cell_from), end)
        )
        if at < 0:
            return []
        places += [at] * (len(line) - len(text)) + list(range(at, at + len(text) + 1))
    return places


def _prose(source: str, content: str, places: list[int], parts: list[Part]) -> ProseBuilder:
    builder = ProseBuilder(source, escape)
    position, is_fixed = 0, False
    code_tag, code_start = "", 0  # of inline HTML whose content is no prose

    def text_up_to(end: int) -> None:
        start = position
        for found in LINE_BREAK.finditer(content, position, end):
            builder.flowing(places[start], places[found.start()], is_fixed)
            start = found.end()
            (builder.line_break if len(found[1]) > 1 else builder.space)(places[found.start()], places[start])
        builder.flowing(places[start], places[end], is_fixed)

    for start, end, kind, token in parts:
        is_literal = kind == "delimiter" and token is not None and token.type == "text" and token.content
        if kind == "text" or is_literal:
            continue
        span = places[start], places[end]
        tag = found[1].lower() if kind == "tag" and (found := TAG_NAME.match(content, start)) else ""
        if not code_tag:
            text_up_to(start)
        position = end
        if code_tag:
            if tag == code_tag:
                (builder.raised if tag in html.RAISED else builder.opaque)(code_start, span[1])
                code_tag = ""
        elif tag in html.OPAQUE | html.RAISED | html.NOT_PROSE and content[start + 1] != "/":
            code_tag, code_start = tag, span[0]
        elif tag == "br" or (token and token.type == "hardbreak"):
            builder.line_break(*span)
        elif kind == "opaque" or (tag and tag not in html.INLINE):
            builder.opaque(*span)
        elif kind == "escaped" and token:
            builder.escaped(*span, token.content)
        elif kind in ("fixed", "markup"):
            is_fixed = kind == "fixed"
    if code_tag:
        builder.opaque(code_start, places[-1])
    else:
        text_up_to(len(content))
    builder.space(places[-1], places[-1])
    return builder
