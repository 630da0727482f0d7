"""Prose lifted out of a marked-up file, with the map that takes edits back into it."""

from array import array
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from difflib import SequenceMatcher
from itertools import pairwise
from os.path import commonprefix

from gec_rules.edit import Splice


def spliced(text: str, changes: list[Splice], offset: int = 0) -> str:
    """`offset` is where the text starts, as the splices count."""
    pieces, position = [], 0
    for start, end, new in changes:
        pieces += [text[position : start - offset], new]
        position = end - offset
    return "".join(pieces) + text[position:]


@dataclass(frozen=True, slots=True)
class Prose:
    """`text` is what the corrector reads. Its character `i` is `starts[i]` to `ends[i]` of the file.

    All that lies between two characters is markup. No edit may change a character that is `fixed`.
    `source` is the file from `offset` on, and `escape` writes new text as the file's format needs it.
    It `leads_on` if its last sentence may go on in a list or in code. `record` names a table's row.
    `separator` is set for a table's cell that has no quotation marks: it needs them if it gains one.
    """

    text: str
    starts: "array[int]"
    ends: "array[int]"
    fixed: bytes
    source: str
    offset: int = 0
    escape: Callable[[str], str] = str
    is_fragment: bool = False
    leads_on: bool = False
    record: str | None = None
    separator: str | None = None

    def part(self, start: int, end: int) -> "Prose":
        """Some of the text, with no more of the file than it needs. Parts that touch leave no gap."""
        left, right = self.starts[start], self.starts[end] if end < len(self.text) else self.ends[-1]
        return replace(
            self,
            text=self.text[start:end],
            starts=self.starts[start:end],
            ends=self.ends[start:end],
            fixed=self.fixed[start:end],
            source=self.source[left - self.offset : right - self.offset],
            offset=left,
        )

    def span(self, start: int, end: int) -> tuple[int, int]:
        """Where some characters, at least one, stand in the file."""
        return self.starts[start], self.ends[end - 1]

    def splice(self, change: Splice) -> Splice | None:
        """A change of the text as a change of the file, or None if that would harm the markup.

        Markup among the changed words is repeated in the new text as it was.
        """
        for start, end, new in self._equivalents(change):
            changes = self._changes(start, end, new) if start < end else self._insertion(start, new)
            if changes is None:
                continue
            edges = [edge for own in changes for edge in own[:2]]
            left, right = min(edges), max(edges)
            if start < end:
                left, right = min(left, self.starts[start]), max(right, self.ends[end - 1])
            written = self.source[left - self.offset : right - self.offset]
            return Splice(left, right, spliced(written, changes, left))
        return None

    def _equivalents(self, change: Splice) -> list[Splice]:
        """A deleted word may take the space on either side. The side with no markup comes first."""
        start, end, new = change
        found = [change]
        if start < end and not new:
            if start and self.text[start - 1] == self.text[end - 1] == " ":
                found.append(Splice(start - 1, end - 1, ""))
            if self.text[start] == self.text[end : end + 1] == " ":
                found.append(Splice(start + 1, end + 1, ""))
        return sorted(found, key=lambda own: any(map(self._follows_markup, range(own.start + 1, own.end))))

    def _follows_markup(self, index: int) -> bool:
        return self.ends[index - 1] != self.starts[index]

    def _changes(self, start: int, end: int, new: str) -> list[Splice] | None:
        changes = []
        for share in self._shares(start, end, new):
            left, right, text = _narrowed(self.text, share)
            if left < right:
                if any(self.fixed[left:right]) or not self._markup_holds(left, right, text):
                    return None
                changes.append(Splice(*self.span(left, right), self.escape(text)))
            elif text:
                inserted = self._insertion(left, text)
                if inserted is None:
                    return None
                changes += inserted
        if any(one.end > other.start for one, other in pairwise(changes)):
            return None
        return changes or [Splice(self.starts[start], self.starts[start], "")]

    def _shares(self, start: int, end: int, new: str) -> Iterator[Splice]:
        """The new text shared out among the stretches that markup parts, each like what it replaces."""
        for cut in range(start + 1, end):
            if self._follows_markup(cut) or self.fixed[cut] != self.fixed[cut - 1]:
                before, after = self.text[start:cut], self.text[cut:end]
                places = [
                    at for at in range(len(new) + 1) if _in_word(self.text, cut) or not _in_word(new, at)
                ]
                at = max(places, key=lambda at: _likeness(before, new[:at]) + _likeness(after, new[at:]))
                yield Splice(start, cut, new[:at])
                start, new = cut, new[at:]
        yield Splice(start, end, new)

    def _markup_holds(self, start: int, end: int, new: str) -> bool:
        """Emphasis or a link is not left empty, with a space just inside it, or opening on a mark."""
        left, right = start, end
        while left and not self._follows_markup(left):
            left -= 1
        while right < len(self.text) and not self._follows_markup(right):
            right += 1
        old, new = self.text[left:right], self.text[left:start] + new + self.text[end:right]
        if not new.strip():
            return old != old.strip()
        opens = not old[0].isspace() and not self.text[max(0, left - 1) : left].strip()
        closes = not old[-1].isspace() and not self.text[right : right + 1].strip()
        if left and opens and old[0].isalnum() and not new[0].isalnum():
            return False
        return not (opens and new[0].isspace()) and not (closes and new[-1].isspace())

    def _insertion(self, at: int, new: str) -> list[Splice] | None:
        """An ending goes inside the word's markup; a new word or a mark goes outside."""
        before, after = self.text[max(0, at - 1) : at], self.text[at : at + 1]
        ends_word = before.isalnum() and (new[:1].isalnum() or new[:1] in ("'", "’"))
        starts_word = after.isalnum() and new[-1:].isalnum() and not new[:1].isspace()
        if not self.text or (ends_word and self.fixed[at - 1]) or (starts_word and self.fixed[at]):
            return None
        if before and after and self.fixed[at - 1] and self.fixed[at]:
            is_one_stand_in = self.starts[at] < self.ends[at - 1]
            if is_one_stand_in or (before.isalnum() and after.isalnum()):
                return None
        goes_left = ends_word or not after or (before.isspace() and not starts_word)
        place = self.ends[at - 1] if goes_left else self.starts[at]
        return [Splice(place, place, self.escape(new))]


def _narrowed(text: str, change: Splice) -> Splice:
    start, end, new = change
    head = len(commonprefix([text[start:end], new]))
    tail = len(commonprefix([text[start + head : end][::-1], new[head:][::-1]]))
    return Splice(start + head, end - tail, new[head : len(new) - tail])


def _in_word(text: str, at: int) -> bool:
    return 0 < at < len(text) and text[at - 1].isalnum() and text[at].isalnum()


def _likeness(one: str, other: str) -> int:
    return sum(
        block.size for block in SequenceMatcher(None, one.lower(), other.lower()).get_matching_blocks()
    )
