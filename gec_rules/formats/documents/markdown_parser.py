"""markdown-it, taught maths, front matter and the like, and to say where each inline part stands."""

import re
from collections.abc import Callable
from functools import cache
from typing import Literal, NamedTuple

from markdown_it import MarkdownIt, rules_inline
from markdown_it.rules_block import StateBlock
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token

from gec_rules.formats.documents.embedded import EMBEDDED
from gec_rules.formats.prose_builder import MAX_NESTING

Kind = Literal["markup", "opaque", "escaped", "tag", "fixed", "delimiter", "text"]
# What common dialects add to CommonMark.
ADDITIONS: dict[Kind, re.Pattern[str]] = {
    "markup": re.compile(r"~~|\[\^[^\]\s]{1,100}\]:?|^\[[ xX]\] |^\[![A-Za-z]+\]|\{[#.:][^{}\n]{1,200}\}"),
    "opaque": re.compile(
        rf"{EMBEDDED.pattern}|!?\[\[[^\]\n]{{1,200}}\]\]|\[-?@[^\]]{{1,200}}\]|:[a-z_]{{2,30}}:", re.S
    ),
    "text": re.compile(r"(?<=[^\W\d_])`(?=(?:t|s|m|d|re|ve|ll)\b)"),
}
FRONT_MATTER = re.compile(r"(---|\+\+\+)[ \t]*\n(?!\n).*?\n(?:\1|\.\.\.)[ \t]*(?=\n|\Z)", re.DOTALL)
BARE_BLOCK = re.compile(
    r"\$\$(?:(?!\$\$).){0,20000}\$\$[ \t]*(?=\n|\Z)|\\\[[ \t]*\n.{0,20000}?\\\]|(?::::|!!!)[^\n]*"
    r"|\\begin\{(\w+\*?)\}.{0,20000}?\\end\{\1\}"
    r"|\{%-? *(highlight|raw)\b.{0,20000}?\{%-? *end\2 *-?%\}"
    r"|(?:import .{1,200}? from ['\"]|export (?:const|default) )[^\n]*",
    re.DOTALL,
)
Rule = Callable[[StateInline, bool], bool]


class Part(NamedTuple):
    """A span of a block's content that is no plain text. A delimiter is markup only if it finds its mate."""

    start: int
    end: int
    kind: Kind
    token: Token | None = None


def block_tokens(source: str, references: dict[str, object]) -> list[Token]:
    return _parser().parse(source, references)


def inline_parts(content: str, references: dict[str, object]) -> list[Part]:
    parser = _parser()
    parts: list[Part] = []
    parser.inline.parse(content, parser, references | {"parts": parts, "content": content}, [])
    return sorted(parts, key=lambda part: part.start)


@cache
def _parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"maxNesting": MAX_NESTING + 2, "store_labels": True}).enable("table")
    parser.core.ruler.disable(["inline", "text_join"])
    parser.block.ruler.before("table", "bare", _bare_block, {"alt": ["paragraph"]})
    parser.inline.ruler2.disable("fragments_join")
    parser.inline.ruler.before("escape", "additions", _addition)
    rules: list[tuple[str, Rule, Kind]] = [
        ("escape", rules_inline.escape, "escaped"),
        ("entity", rules_inline.entity, "escaped"),
        ("backticks", rules_inline.backtick, "opaque"),
        ("autolink", rules_inline.autolink, "opaque"),
        ("image", rules_inline.image, "opaque"),
        ("html_inline", rules_inline.html_inline, "tag"),
        ("emphasis", rules_inline.emphasis.tokenize, "delimiter"),
        ("link", rules_inline.link, "markup"),
    ]
    for name, rule, kind in rules:
        parser.inline.ruler.at(name, _recording(rule, kind))
    return parser


def _bare_block(state: StateBlock, line: int, _end: int, silent: bool) -> bool:
    """Front matter, displayed maths and directives give no token."""
    start = state.bMarks[line] + state.tShift[line]
    found = (not start and FRONT_MATTER.match(state.src)) or BARE_BLOCK.match(state.src, start)
    if found and not silent:
        state.line = min(state.lineMax, line + found[0].count("\n") + 1)
    return bool(found)


def _addition(state: StateInline, silent: bool) -> bool:
    for kind, pattern in ADDITIONS.items():
        if found := pattern.match(state.src, state.pos, state.posMax):
            if not silent and state.src is state.env["content"]:
                state.env["parts"].append(Part(*found.span(), kind))
            state.pos = found.end()
            return True
    return False


def _recording(rule: Rule, kind: Kind) -> Rule:
    def recorded(state: StateInline, silent: bool) -> bool:
        start, count = state.pos, len(state.tokens)
        if not rule(state, silent):
            return False
        # An image's description is parsed as a text of its own.
        if not silent and state.src is state.env["content"]:
            state.env["parts"] += _parts(state, start, kind, state.tokens[count:])
        return True

    return recorded


def _parts(state: StateInline, start: int, kind: Kind, tokens: list[Token]) -> list[Part]:
    end = state.pos
    if kind == "delimiter":
        return [Part(at, at + 1, kind, tokens[at - end]) for at in range(start, end)]
    if kind == "markup":
        close = state.md.helpers.parseLinkLabel(state, start, True)
        # `[words]` and `[words][]` find their address by their words.
        is_own_label = state.src[close:end] in ("]", "][]")
        return [Part(start, start + 1, "fixed" if is_own_label else kind), Part(close, end, kind)]
    return [Part(start, end, kind, tokens[-1])] if tokens else []
