"""LaTeX. Only the body's text is prose, and only in commands and environments that are known to hold it."""

import logging
import re
from functools import cache
from typing import NamedTuple

from pylatexenc.latexwalker import LatexWalker, LatexWalkerEndOfStream, LatexWalkerParseError
from pylatexenc.macrospec import LatexContextDb

from gec_rules.formats.documents import latex_commands as known
from gec_rules.formats.prose import Prose
from gec_rules.formats.prose_builder import MAX_NESTING, ProseBuilder, too_deep
from scorer.errors import InputError

BODY = re.compile(r"(?:^|(?<=\r))[^%\r\n]*?(\\begin\s*\{document\})", re.MULTILINE)
PLAIN = re.compile(r"(?:[^\\{}$%&~^_#`']|'(?!'))++")
BLANK_LINE = re.compile(r"(?>\r\n?|\n)[ \t]*(?>\r\n?|\n)")
LINE_GOES_ON = re.compile(r"(?:(?>\r\n?|\n)[ \t]*+(?![\r\n]))?")
SPACE = re.compile(r"[ \t]*(?:(?>\r\n?|\n)[ \t]*+(?![\r\n]))?")
NAME = re.compile(r"\s*\{([^{}]{1,100})\}")
TYPEWRITER = re.compile(r"\{\s*\\tt(?:family)?\b")
ACCENTED = re.compile(r" ?(?:\{\\?\w\}|\\?\w)")
THEOREM = re.compile(r"\\newtheorem\*?\s*\{([^{}]+)\}")
SHORTHAND = re.compile(r"\\(?:(?:re)?newcommand\*?|def)\{?(\\[a-zA-Z]+)\}?\s*\{\s*\\(begin|end)\{(\w+\*?)\}")
MARKS = {"``": "“", "''": "”", "`": "‘", "~": " "}
ESCAPES = str.maketrans({"“": "``", "”": "''", "‘": "`", "’": "'", **{own: f"\\{own}" for own in "%&$#_{}"}})


class Group(NamedTuple):
    """An open brace or environment. A block of its own, such as a heading, ends with it."""

    start: int
    closer: str
    is_block: bool = False
    holds_fragments: bool = False


def escape(text: str) -> str:
    return text.translate(ESCAPES)


def blocks(source: str, name: str) -> list[Prose]:
    return _Reader(source, name).read()


@cache
def _as_unicode(latex: str) -> str:
    from pylatexenc.latex2text import LatexNodes2Text

    return str(LatexNodes2Text().latex_to_text(latex))


class _Reader:
    """Each step takes what stands at a position, and gives the position after it."""

    def __init__(self, source: str, name: str) -> None:
        self.source, self.name = source, name
        self.walker = LatexWalker(source, LatexContextDb(), tolerant_parsing=False)
        self.state = self.walker.make_parsing_state()
        self.builder = ProseBuilder(source, escape)
        self.blocks: list[Prose] = []
        self.groups: list[Group] = []
        self.prose_environments = known.PROSE_ENVIRONMENTS | set(THEOREM.findall(source))
        self.other_environments = set(known.OTHER_ENVIRONMENTS)
        self.shorthands = SHORTHAND.findall(source)

    def read(self) -> list[Prose]:
        body = BODY.search(self.source)
        position = body.end() if body else 0
        try:
            while position < len(self.source):
                position = self._step(position)
        except LatexWalkerParseError as error:
            raise self._broken(error.msg, position) from None
        except RecursionError:
            raise too_deep(self.name, self._line(position)) from None
        except LatexWalkerEndOfStream:  # a backslash ends the file
            pass
        if self.groups:
            raise self._broken(f"{self.groups[-1].closer} is missing", self.groups[-1].start)
        self._end_block(position)
        return self.blocks

    def _line(self, position: int) -> int:
        return self.source.count("\n", 0, position) + 1

    def _broken(self, cause: str, position: int) -> InputError:
        return InputError(f"broken LaTeX: {cause}", self.name, self._line(position))

    def _end_block(self, at: int, leads_on: bool = False) -> None:
        if self.builder.tail():
            self.builder.space(at, at)
            is_fragment = any(group.holds_fragments for group in self.groups)
            self.blocks.append(self.builder.take(is_fragment=is_fragment, leads_on=leads_on))

    def _step(self, start: int) -> int:
        source = self.source
        if plain := PLAIN.match(source, start):
            for blank in BLANK_LINE.finditer(source, start, plain.end()):
                self.builder.flowing(start, blank.start())
                self._end_block(blank.start())
                start = blank.end()
            self.builder.flowing(start, plain.end())
            return plain.end()
        token = self.walker.get_token(start, environments=False, parsing_state=self.state)
        if token.tok == "macro":
            return self._command(token.arg, start, start + 1 + len(token.arg))
        if token.tok == "comment":
            return _after(LINE_GOES_ON, source, start + 1 + len(token.arg))
        if token.tok.startswith("mathmode"):
            _, _, size = self.walker.get_latex_nodes(start, read_max_nodes=1, parsing_state=self.state)
            if BLANK_LINE.search(source, start, start + size) and token.arg == "$":
                raise self._broken("a $ is not closed in its paragraph", start)
            return self._word(start, start + size, token.tok == "mathmode_display")
        if token.tok == "brace_open":
            if TYPEWRITER.match(source, start):
                return self._word(start, self._group_end(start))
            return self._open(Group(start, "}"), start + 1)
        if token.tok == "brace_close":
            return self._close("}", start, start + 1)
        return self._mark(start)

    def _mark(self, start: int) -> int:
        mark = next((own for own in MARKS if self.source.startswith(own, start)), self.source[start])
        end = start + len(mark)
        if mark == "~":
            self.builder.space(start, end)
        elif mark == "`" and self.builder.tail().isalpha():
            self.builder.text(start, end)
        elif mark in MARKS:
            self.builder.escaped(start, end, MARKS[mark])
        elif mark == "&":
            self._end_block(start)
        else:
            self.builder.opaque(start, end)
        return end

    def _word(self, start: int, end: int, is_displayed: bool = False) -> int:
        """An opaque word. A display may hold a full stop, so a capital after it begins a sentence."""
        if is_displayed:
            self.builder.space(start, start)
        self.builder.opaque(start, end)
        following = _after(SPACE, self.source, end)
        if is_displayed and not self.source[following : following + 1].islower():
            self._end_block(end)
        return end

    def _open(self, group: Group, end: int) -> int:
        if group.is_block:
            self._end_block(group.start, leads_on=group.closer != "}")
        self.groups.append(group)
        if len(self.groups) > MAX_NESTING:
            raise too_deep(self.name, self._line(group.start))
        return end

    def _close(self, closer: str, start: int, end: int) -> int:
        if not self.groups or self.groups[-1].closer != closer:
            expected = f", where {self.groups[-1].closer} is due" if self.groups else ", which closes nothing"
            raise self._broken(f"found {closer}{expected}", start)
        if self.groups[-1].is_block:
            self._end_block(start)
        self.groups.pop()
        return end

    def _command(self, name: str, start: int, end: int) -> int:
        source, builder = self.source, self.builder
        if name in ("begin", "end") and (named := NAME.match(source, end)):
            return self._environment(name == "begin", named[1], start, named.end())
        if name in known.STYLES:
            return self._arguments_end(end, known.STYLES[name], name in known.VERBATIM)
        if name in known.HEADINGS or (name in known.NOTES and self._is_between_sentences()):
            end = _after(SPACE, source, self._arguments_end(end, known.HEADINGS.get(name, 0)))
            return self._open(Group(start, "}", True, True), end + 1) if source.startswith("{", end) else end
        if name in known.SWITCHES:
            return end
        if name in known.DEFINITIONS:
            return self._arguments_end(max(end, source.find("{", end)), spaced=True)
        if name == "iffalse":
            return self._skipped_to(r"\\(?:fi|else)\b", start, r"\fi")
        if name in tuple("%&$#_{}"):
            builder.escaped(start, end, name)
            return end
        if name in known.LETTERS or (name in known.ACCENTS and ACCENTED.match(source, end)):
            end = _after(ACCENTED, source, end) if name in known.ACCENTS else end
            builder.escaped(start, end, _as_unicode(source[start:end]))
            return end + (name in known.LETTERS and len(name) < 3 and source.startswith(" ", end))
        for macro, side, environment in self.shorthands:
            if (macro, side) == (f"\\{name}", "begin") and environment not in self.prose_environments:
                closers = [own for own, *rest in self.shorthands if rest == ["end", environment]]
                ends = [rf"{re.escape(own)}\b" for own in closers] + [re.escape(f"\\end{{{environment}}}")]
                return self._word(
                    start, self._skipped_to("|".join(ends), start, f"\\end{{{environment}}}"), True
                )
        return self._without_prose(name, start, end)

    def _without_prose(self, name: str, start: int, end: int) -> int:
        source, builder = self.source, self.builder
        if name in known.VERBATIM:
            return self._word(start, self._verbatim_end(name, end))
        if name == "item":
            end = self._arguments_end(end, 0, spaced=True)
        elif name.isalpha() or name == "\\":
            end = self._arguments_end(end, 0 if name == "\\" else None)
        if name in known.BREAKS or (name == "\\" and any(own.holds_fragments for own in self.groups)):
            self._end_block(start)
        elif name in ("\\", "newline"):
            builder.line_break(start, end)
        elif name in known.SPACES:
            builder.space(start, end)
        elif name in known.NOTES or (name in known.CITATIONS and not self._cites_as_noun(end)):
            builder.drop_space()
        elif name not in known.SILENT:
            has_own_line = source[start - 1 : start] in "\r\n" and source[end : end + 1] in "\r\n"
            self._word(start, end, has_own_line)
        return end

    def _is_between_sentences(self) -> bool:
        return self.builder.tail(3).rstrip(" ”)")[-1:] in ".!?"

    def _cites_as_noun(self, end: int) -> bool:
        before = self.builder.tail(12).lower().split()
        if before and not self._is_between_sentences():
            return before[-1].lstrip("(") in known.BEFORE_CITED_NOUN
        following = _after(SPACE, self.source, end)
        return self.source[following : following + 1].islower() and before[-1:] != ["al."]

    def _environment(self, opens: bool, name: str, start: int, end: int) -> int:
        closer, kind = f"\\end{{{name}}}", name.rstrip("*")
        if name == "document" and not opens:
            self._end_block(start)
            return len(self.source)
        if not opens:
            return self._close(closer, start, end)
        if kind in self.prose_environments:
            group = Group(start, closer, True, kind in known.FRAGMENT_ENVIRONMENTS)
            return self._open(group, self._arguments_end(end))
        if kind not in self.other_environments:
            self.other_environments.add(kind)
            message = "%s:%d: the environment %s is not known to hold prose, and is left as it is"
            logging.getLogger("gec_rules").warning(message, self.name, self._line(start), name)
        depth = 0
        for found in re.compile(rf"\\(begin|end)\s*\{{{re.escape(name)}\}}").finditer(self.source, start):
            depth += 1 if found[1] == "begin" else -1
            if not depth:
                return self._word(start, found.end(), True)
        raise self._broken(f"{closer} is missing", start)

    def _skipped_to(self, pattern: str, start: int, closer: str) -> int:
        if found := re.compile(pattern).search(self.source, start + 1):
            return found.end()
        raise self._broken(f"{closer} is missing", start)

    def _arguments_end(
        self, end: int, most: int | None = None, raw: bool = False, spaced: bool = False
    ) -> int:
        """Past a star, the options in brackets, and as many as `most` arguments in braces."""
        end += self.source.startswith("*", end)
        while True:
            start = _after(SPACE, self.source, end) if spaced else end
            opener = self.source[start : start + 1]
            if opener == "{" and most != 0:
                most = most and most - 1
            elif opener != "[" or self.source.find("]", start, start + 2000) < 0:
                return end
            end = self._group_end(start, raw)

    def _verbatim_end(self, name: str, end: int) -> int:
        end = self._arguments_end(end, int(name == "mintinline"))
        if self.source.startswith("{", end) and name != "verb":
            return self._group_end(end, raw=True)
        return max(end, self.source.find(self.source[end : end + 1], end + 1, end + 2000) + 1)

    def _group_end(self, start: int, raw: bool = False) -> int:
        """Only braces count here: an argument that is not read need not be LaTeX that could be parsed."""
        closer, depth = "}" if self.source[start] == "{" else "]", 0
        for found in re.compile(r"[{}\]]" if raw else r"\\.|%[^\r\n]*|[{}\]]").finditer(
            self.source, start + 1
        ):
            if found[0] == closer and not depth:
                return found.end()
            depth += (found[0] == "{") - (found[0] == "}")
            if depth >= MAX_NESTING:
                raise too_deep(self.name, self._line(start))
        raise self._broken(f"{closer} is missing", start)


def _after(pattern: re.Pattern[str], source: str, position: int) -> int:
    found = pattern.match(source, position)
    return found.end() if found else position
