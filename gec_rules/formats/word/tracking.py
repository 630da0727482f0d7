"""Edits as Word's tracked changes, each with its reason as a comment."""

import posixpath
import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from copy import deepcopy
from itertools import accumulate, count, pairwise
from os.path import commonprefix
from typing import NamedTuple

from lxml import etree

from gec_rules.formats.word.package import Element, Package, W
from gec_rules.formats.word.reading import Atom, WordDocument

AUTHOR = "gec-rules"
INSERTED = (f"{W}ins", f"{W}moveTo")
KEEP_SPACE = {"{http://www.w3.org/XML/1998/namespace}space": "preserve"}
NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
PARAGRAPH = re.compile(r"(?<![^\r\n])(?:[^\S\r\n]*+\S[^\r\n]*+(?:(?:\r\n?|\n)(?=[^\S\r\n]*+\S))?)+")
WORD_OR_MARK = re.compile(r"\w+(?:['’]\w+)*|\W")


class Change(NamedTuple):
    """`text` takes the place of `start` to `end` of the document's text."""

    start: int
    end: int
    text: str
    comment: str = ""


class Stretch(NamedTuple):
    """A run, or a formula, that no change begins or ends within."""

    start: int
    end: int
    element: Element


def new_document(text: str, changes: Iterable[Change] = ()) -> bytes:
    """Plain text as a document, with tracked changes whose offsets count in that text."""
    package = Package(None, None)
    body = etree.SubElement(package.edited(package.main), f"{W}body")
    starts, texts = [], []
    for found in PARAGRAPH.finditer(text):
        starts.append(found.start())
        texts.append(found[0])
        etree.SubElement(body, f"{W}p").append(_run(_with_line_feeds(found[0])))
    new_starts = list(accumulate((len(_with_line_feeds(own)) + len("\n\n") for own in texts), initial=0))

    def moved(offset: int) -> int:
        index = max(0, bisect_right(starts, offset) - 1)
        return new_starts[index] + len(_with_line_feeds(texts[index][: max(0, offset - starts[index])]))

    own = (Change(moved(start), moved(end), _with_line_feeds(new), why) for start, end, new, why in changes)
    return with_tracked_changes(package.to_bytes(), own if texts else ())


def _with_line_feeds(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")


def with_tracked_changes(content: bytes, changes: Iterable[Change], name: str | None = None) -> bytes:
    """The changes must not overlap. None joins or parts paragraphs: a new line's end is a line break."""
    document = WordDocument(content, name)
    narrowed = (_narrowed(document.text, change) for change in changes)
    wanted = _joined(
        sorted((own for own in narrowed if own.start < own.end or own.text), key=lambda own: own[:2])
    )
    if not wanted:
        return content
    tracker = Tracker(document, wanted)
    for change in wanted:
        tracker.track(change)
    return document.package.to_bytes()


def _narrowed(text: str, change: Change) -> Change:
    """Without the words that it repeats."""
    old, new = WORD_OR_MARK.findall(text[change.start : change.end]), WORD_OR_MARK.findall(change.text)
    head = commonprefix([old, new])
    tail = commonprefix([old[len(head) :][::-1], new[len(head) :][::-1]])
    left, right = len("".join(head)), len("".join(tail))
    kept = change.text[left : len(change.text) - right]
    return Change(change.start + left, change.end - right, kept, change.comment)


def _joined(changes: list[Change]) -> list[Change]:
    """An insertion is one with a change that it touches, so that it keeps its place beside it."""
    joined: list[Change] = []
    for change in changes:
        last = joined[-1] if joined else None
        if last and last.end == change.start and (last.start == last.end or change.start == change.end):
            comment = "\n".join(dict.fromkeys(filter(None, (last.comment, change.comment))))
            joined[-1] = Change(last.start, change.end, last.text + change.text, comment)
        else:
            joined.append(change)
    return joined


class Tracker:
    def __init__(self, document: WordDocument, changes: list[Change]) -> None:
        self._text, self._package = document.text, document.package
        package, parts = document.package, {paragraph.part for paragraph in document.paragraphs}
        self._comments = package.related(package.main, "comments")
        roots = [package.part(part) for part in (*parts, self._comments) if part]
        taken = (element.get(f"{W}id", "") for root in roots for element in root.iter(f"{W}*"))
        self._ids = map(str, count(max((int(own) for own in taken if own.isdecimal()), default=0) + 1))
        edges = [edge for change in changes for edge in change[:2]]
        self._stretches: list[Stretch] = []
        for paragraph in document.paragraphs:
            for atom in paragraph.atoms:
                first, last = bisect_left(edges, atom.start), bisect_right(edges, atom.end)
                if first < last or first % 2:
                    package.edited(paragraph.part)
                    self._stretches += self._cut(atom, edges[first:last])
        marks = package.part(package.main).iter(f"{W}footnoteReference", f"{W}endnoteReference")
        self._note_marks = {(mark.tag, mark.get(f"{W}id")): mark.getparent() for mark in marks}
        self._starts = [stretch.start for stretch in self._stretches]

    def _cut(self, atom: Atom, edges: list[int]) -> Iterator[Stretch]:
        run = atom.element.getparent()
        if run.tag != f"{W}r":
            yield Stretch(atom.start, atom.end, atom.element)
            return
        if (previous := atom.element.getprevious()) is not None and previous.tag != f"{W}rPr":
            earlier = self._like(run)
            earlier.extend(child for child in run[: run.index(atom.element)] if child.tag != f"{W}rPr")
            run.addprevious(earlier)
        # The run stays last, with all that follows the atom; each piece goes before it in a run of its own.
        for start, end in pairwise(sorted({atom.start, *edges, atom.end})):
            piece = self._like(run)
            if atom.element.tag == f"{W}t":
                etree.SubElement(piece, f"{W}t", KEEP_SPACE).text = self._text[start:end]
            else:
                piece.append(deepcopy(atom.element))
            run.addprevious(piece)
            yield Stretch(start, end, piece)
        run.remove(atom.element)
        if all(child.tag == f"{W}rPr" for child in run):
            run.getparent().remove(run)

    def _like(self, run: Element) -> Element:
        """An empty run with the same formatting."""
        new = etree.Element(f"{W}r", run.attrib)
        new.extend(map(deepcopy, run.findall(f"{W}rPr")))
        for change in new.iter(f"{W}rPrChange"):
            change.set(f"{W}id", next(self._ids))
        return new

    def track(self, change: Change) -> None:
        first, last = bisect_left(self._starts, change.start), bisect_left(self._starts, change.end)
        runs = [own.element for own in self._stretches[first:last] if own.element.tag == f"{W}r"]
        marks = list(map(self._deleted, runs))
        if change.text and self._stretches:
            inserted = self._revision("ins")
            if marks:
                model = runs[0]
                self._put_after(marks[-1], inserted)
            else:
                model = self._put_beside(first, change, inserted)
            inserted.append(_run(change.text, model))
            marks.append(inserted)
        if marks and change.comment:
            self._comment(marks[0], marks[-1], change.comment)

    def _revision(self, kind: str) -> Element:
        return etree.Element(W + kind, {f"{W}id": next(self._ids), f"{W}author": AUTHOR})

    def _deleted(self, run: Element) -> Element:
        run.addprevious(deleted := self._revision("del"))
        deleted.append(run)
        for text in run.findall(f"{W}t"):
            text.tag = f"{W}delText"
        return deleted

    def _put_beside(self, index: int, change: Change, inserted: Element) -> Element:
        """Beside the space, if there is one, and so outside a link. Gives the run whose look it takes."""
        left = self._stretches[index - 1] if index else None
        right = self._stretches[index] if index < len(self._stretches) else None
        follows_left = left is not None and left.end == change.start
        if right and (
            not left or (right.start == change.start and not (follows_left and self._clings(change)))
        ):
            right.element.addprevious(inserted)
            self._lift(inserted)
            return right.element
        assert left
        anchor = left.element
        while anchor.getparent().tag in (f"{W}hyperlink", f"{W}fldSimple") and anchor.getnext() is None:
            anchor = anchor.getparent()
        if (after := anchor.getnext()) is not None and after.find(
            f"{W}fldChar[@{W}fldCharType='end']"
        ) is not None:
            anchor = after
        self._put_after(anchor, inserted)
        return left.element if anchor is left.element else None

    def _clings(self, change: Change) -> bool:
        return change.text[0].isalnum() or not self._text[change.start].isspace()

    def _put_after(self, anchor: Element, element: Element) -> None:
        anchor.addnext(element)
        self._lift(element)

    def _lift(self, element: Element) -> None:
        """Out of someone else's tracked insertion, which is cut in two for it."""
        while (parent := element.getparent()).tag in INSERTED:
            rest = etree.Element(parent.tag, {**parent.attrib, f"{W}id": next(self._ids)})
            rest.extend(list(element.itersiblings()))
            parent.addnext(element)
            if len(rest):
                element.addnext(rest)
            if not len(parent):
                parent.getparent().remove(parent)

    def _holder(self, element: Element) -> Element:
        """The body's run for the text box or the note that holds the element, if one does.

        Word has no comments inside a text box, and LibreOffice fails to open a file with one in a note.
        """
        holder = None
        for ancestor in element.iterancestors(f"{W}r", f"{W}footnote", f"{W}endnote"):
            if ancestor.tag != f"{W}r":
                self._package.edited(self._package.main)
                return self._note_marks.get((f"{ancestor.tag}Reference", ancestor.get(f"{W}id")))
            holder = ancestor
        return holder

    def _comment(self, first: Element, last: Element, text: str) -> None:
        package = self._package
        if not self._comments:
            path = posixpath.join(posixpath.dirname(package.main), "comments.xml")
            self._comments = package.add(package.main, "comments", path, "comments", "comments")
        own = {f"{W}id": next(self._ids)}
        comment = etree.Element(f"{W}comment", {**own, f"{W}author": AUTHOR, f"{W}initials": "GR"})
        etree.SubElement(comment, f"{W}p").append(_run(text))
        package.edited(self._comments).append(comment)
        if (holder := self._holder(first)) is not None:
            first = last = holder
        first.addprevious(start := etree.Element(f"{W}commentRangeStart", own))
        self._lift(start)
        self._put_after(last, end := etree.Element(f"{W}commentRangeEnd", own))
        end.addnext(reference := etree.Element(f"{W}r"))
        etree.SubElement(reference, f"{W}commentReference", own)


def _run(text: str, model: Element = None) -> Element:
    run = etree.Element(f"{W}r")
    if model is not None:
        run.extend(map(deepcopy, model.findall(f"{W}rPr")))
        etree.strip_elements(run, f"{W}rPrChange")
    for piece in filter(None, re.split("([\t\n])", NOT_XML.sub(" ", text))):
        if piece in "\t\n":
            etree.SubElement(run, f"{W}tab" if piece == "\t" else f"{W}br")
        else:
            etree.SubElement(run, f"{W}t", KEEP_SPACE).text = piece
    return run
