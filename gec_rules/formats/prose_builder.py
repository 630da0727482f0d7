"""How a reader says which parts of its file are prose."""

import re
from array import array
from collections.abc import Callable
from typing import Any

from gec_rules.formats.prose import Prose
from gec_rules.syntax.tokenizer import OPAQUE
from scorer.errors import InputError

MAX_NESTING = 100
# White space that a typesetter shows as one space, but for a lone space, which is its own text.
LOOSE_SPACE = re.compile(r"[ \t\r\n\f]{2,}|[\t\r\n\f]|^ ")


def too_deep(name: str | None, line: int | None = None) -> InputError:
    return InputError(f"is nested more than {MAX_NESTING} levels deep", name, line)


class ProseBuilder:
    """Takes spans of the file in order. Whatever it is not told of is markup, and stays as it is."""

    def __init__(self, source: str, escape: Callable[[str], str] = str) -> None:
        self.source, self._escape = source, escape
        self._clear()

    def _clear(self) -> None:
        self._characters: list[str] = []
        self._starts, self._ends, self._fixed = array("i"), array("i"), bytearray()

    def tail(self, size: int = 1) -> str:
        """The last characters so far."""
        return "".join(self._characters[-size:])

    def text(self, start: int, end: int, fixed: bool = False) -> None:
        """Prose as it is written. If it is `fixed`, it is read but never changed."""
        self._characters += self.source[start:end]
        self._starts.extend(range(start, end))
        self._ends.extend(range(start + 1, end + 1))
        self._fixed += bytes([fixed]) * (end - start)

    def flowing(self, start: int, end: int, fixed: bool = False) -> None:
        """Prose in which a line's end is only a space."""
        position = start
        for match in LOOSE_SPACE.finditer(self.source[start:end]):
            self.text(position, start + match.start(), fixed)
            position = start + match.end()
            if match[0] == " " and self.tail().strip():
                self.text(position - 1, position, fixed)
            else:
                self.space(start + match.start(), position)
        self.text(position, end, fixed)

    def escaped(self, start: int, end: int, text: str) -> None:
        """A character that is written another way, such as `&eacute;`."""
        self._add(start, end, text, fixed=len(text) > 1)

    def stand_in(self, start: int, end: int, text: str) -> None:
        """Markup that is read as this text."""
        self._add(start, end, text, fixed=True)

    def space(self, start: int, end: int) -> None:
        """Markup that parts two words."""
        if self.tail().strip():
            self.stand_in(start, end, " ")

    def line_break(self, start: int, end: int) -> None:
        self.drop_space()
        self.stand_in(start, end, "\n")

    def opaque(self, start: int, end: int) -> None:
        """Code or maths, which stands in its sentence as one word that no rule can see into."""
        self.stand_in(start, end, OPAQUE)

    def raised(self, start: int, end: int) -> None:
        """A superscript or subscript: part of a symbol, or after punctuation the number of a note."""
        if self.tail() not in tuple('.,;:!?”")'):
            self.opaque(start, end)

    def drop_space(self) -> None:
        """The space just taken belongs to the markup that follows it."""
        if self.tail() == " ":
            for column in (self._characters, self._starts, self._ends, self._fixed):
                del column[-1]

    def _add(self, start: int, end: int, text: str, fixed: bool) -> None:
        self._characters += text
        self._starts.extend([start] * len(text))
        self._ends.extend([end] * len(text))
        self._fixed += bytes([fixed]) * len(text)

    def take(self, **facts: Any) -> Prose:
        """All since the last call, which no sentence runs out of. `facts` are further fields of `Prose`."""
        text, fixed = "".join(self._characters), bytes(self._fixed)
        prose = Prose(text, self._starts, self._ends, fixed, self.source, 0, self._escape, **facts)
        self._clear()
        return prose
