"""A Word document's text, with tracked changes taken as accepted."""

import re
from collections.abc import Iterator
from typing import Literal, NamedTuple

from gec_rules.formats.prose import Prose
from gec_rules.formats.prose_builder import ProseBuilder
from gec_rules.formats.word.package import MAX_PART_BYTES, Element, Package, W
from gec_rules.syntax.tokenizer import OPAQUE

MATH = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
CHARACTERS = {
    f"{W}tab": "\t", f"{W}ptab": "\t", f"{W}br": "\n", f"{W}cr": "\n", f"{W}noBreakHyphen": "-",
    f"{W}softHyphen": "\u00ad", f"{W}sym": OPAQUE, f"{W}object": OPAQUE,
}  # fmt: skip
# Deleted text, and the second copy that Word keeps of moved text and of text boxes.
UNSEEN = (f"{W}del", f"{W}moveFrom", "{http://schemas.openxmlformats.org/markup-compatibility/2006}Fallback")
FRAGMENT_STYLE = re.compile(
    "head|title|caption|list|toc|bibliography|salutation|closing|signature|date", re.I
)
CODE_STYLE = re.compile(r"code|verbatim|preformatted|source text|macro", re.I)
CODE_FONT = re.compile(r"consolas|menlo|monaco|\bmono\b|\bcode\b", re.I)
# Whole essays are typed in this font too, so it means code only beside another.
TYPEWRITER_FONT = re.compile("courier", re.I)
Kind = Literal["prose", "fixed", "code", "typewriter", "raised"]


class Atom(NamedTuple):
    """A run's piece of text, or an element that stands for a character, and where it starts in the text."""

    start: int
    text: str
    element: Element
    kind: Kind

    @property
    def end(self) -> int:
        return self.start + len(self.text)


class Paragraph(NamedTuple):
    part: str
    atoms: list[Atom]
    is_fragment: bool


class WordDocument:
    """`text` has the body's paragraphs and then the notes', with a blank line between each two."""

    def __init__(self, content: bytes, name: str | None = None, max_part_bytes: int = MAX_PART_BYTES) -> None:
        self.content = content
        self.package = package = Package(content, name, max_part_bytes)
        styles = package.related(package.main, "styles")
        self._styles = {
            style.get(f"{W}styleId"): _value(style, "name")
            for style in (package.part(styles).iter(f"{W}style") if styles else ())
        }
        self._size = self._open_fields = 0
        notes = (package.related(package.main, kind) for kind in ("footnotes", "endnotes"))
        self.paragraphs = [own for part in (package.main, *notes) if part for own in self._paragraphs(part)]
        self.text = "\n\n".join("".join(atom.text for atom in own.atoms) for own in self.paragraphs)

    def blocks(self) -> Iterator[Prose]:
        builder = ProseBuilder(self.text)
        sizes = [(atom.kind, len(atom.text)) for own in self.paragraphs for atom in own.atoms]
        is_typed = sum(size * ((kind == "typewriter") - (kind == "prose")) for kind, size in sizes) > 0
        for paragraph in self.paragraphs:
            for atom in paragraph.atoms:
                if atom.kind == "raised" and atom.text.strip():
                    builder.raised(atom.start, atom.end)
                elif atom.kind == "code" or (atom.kind == "typewriter" and not is_typed):
                    start = atom.end - len(atom.text.lstrip())
                    end = max(start, atom.start + len(atom.text.rstrip()))
                    builder.text(atom.start, start, fixed=True)
                    if start < end:
                        builder.opaque(start, end)
                    builder.text(end, atom.end, fixed=True)
                else:
                    builder.text(atom.start, atom.end, atom.kind == "fixed")
            yield builder.take(is_fragment=paragraph.is_fragment)

    def _paragraphs(self, part: str) -> Iterator[Paragraph]:
        self._open_fields = 0
        for element in self.package.part(part).iter(f"{W}p"):
            around = {ancestor.tag for ancestor in element.iterancestors()}
            if not around.isdisjoint(UNSEEN):
                continue
            style, start = self._styles.get(own := _value(element, "pPr", "pStyle"), own), self._size
            atoms = list(self._atoms(element, "code" if CODE_STYLE.search(style) else "prose"))
            if not any(atom.text.strip() for atom in atoms):
                self._size = start
                continue
            self._size += len("\n\n")
            is_fragment = (
                bool(FRAGMENT_STYLE.search(style) or _value(element, "pPr", "numPr", "numId").strip("0"))
                or _value(element, "pPr", "outlineLvl") not in ("", "9")
                or not around.isdisjoint((f"{W}tc", f"{W}txbxContent", f"{W}footnote", f"{W}endnote"))
            )
            yield Paragraph(part, atoms, is_fragment)

    def _atoms(self, parent: Element, kind: Kind) -> Iterator[Atom]:
        for child in parent:
            if child.tag == f"{W}r":
                yield from self._run(child, kind)
            elif child.tag in (f"{MATH}oMath", f"{MATH}oMathPara"):
                yield self._atom(OPAQUE, child, "fixed")
            elif child.tag not in UNSEEN and child.tag != f"{W}p":
                yield from self._atoms(child, "fixed" if child.tag == f"{W}fldSimple" else kind)

    def _run(self, run: Element, kind: Kind) -> Iterator[Atom]:
        fonts, style = run.find(f"{W}rPr/{W}rFonts"), _value(run, "rPr", "rStyle")
        font = "" if fonts is None else fonts.get(f"{W}ascii", "")
        if CODE_STYLE.search(self._styles.get(style, style)) or CODE_FONT.search(font):
            kind = "code"
        elif _value(run, "rPr", "vertAlign") in ("superscript", "subscript"):
            kind = "raised"
        elif kind == "prose" and TYPEWRITER_FONT.search(font):
            kind = "typewriter"
        hidden = run.find(f"{W}rPr/{W}vanish")
        is_hidden = hidden is not None and hidden.get(f"{W}val") not in ("0", "false", "off")
        for child in run:
            if child.tag == f"{W}fldChar":
                step = {"begin": 1, "end": -1}.get(child.get(f"{W}fldCharType"), 0)
                self._open_fields = max(0, self._open_fields + step)
            text = child.text if child.tag == f"{W}t" else CHARACTERS.get(child.tag)
            if text and not is_hidden:
                # Word writes a field's text anew, so an edit there would not last.
                is_fixed = self._open_fields or child.tag in (f"{W}br", f"{W}tab")
                yield self._atom(text, child, "fixed" if is_fixed and kind != "raised" else kind)

    def _atom(self, text: str, element: Element, kind: Kind) -> Atom:
        self._size += len(text)
        return Atom(self._size - len(text), text, element, kind)


def _value(element: Element, *path: str) -> str:
    found = element.find("/".join(W + step for step in path))
    return "" if found is None else str(found.get(f"{W}val", ""))
