"""A `.docx` file as its XML parts. Those that are not changed are written back as they were."""

import io
import posixpath
import zipfile
import zlib
from typing import Any

from lxml import etree

from gec_rules.formats.prose_builder import MAX_NESTING, too_deep
from scorer.errors import InputError

MAX_UNZIPPED_BYTES = 500_000_000
MAX_PART_BYTES = 50_000_000
NAMESPACE = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
W = f"{{{NAMESPACE}}}"
RELATIONSHIPS = "http://schemas.openxmlformats.org/package/2006/relationships"
RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/"
CONTENT_TYPES = "http://schemas.openxmlformats.org/package/2006/content-types"
CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.{}+xml"
DAMAGE = (zipfile.BadZipFile, zlib.error, etree.XMLSyntaxError, KeyError, EOFError, RuntimeError, OSError)
DAMAGED = "this Word file is damaged; save it again, or as plain text"
Element = Any


class Package:
    """With no content, it is a new and empty document."""

    def __init__(self, content: bytes | None, name: str | None, max_part_bytes: int = MAX_PART_BYTES) -> None:
        self.name, self._max_part_bytes = name, max_part_bytes
        self._parts: dict[str, Element] = {}
        self._changed: set[str] = set()
        try:
            self._archive = zipfile.ZipFile(io.BytesIO(content or b""), "w" if content is None else "r")
        except (*DAMAGE, ValueError):
            raise InputError(DAMAGED, name) from None
        # `zipfile` never unpacks more than a member declares.
        if sum(member.file_size for member in self._archive.infolist()) > MAX_UNZIPPED_BYTES:
            raise InputError(f"this Word file unzips to over {MAX_UNZIPPED_BYTES // 10**6} MB", name)
        if content is None:
            self.add("", "officeDocument", "word/document.xml", "document", "document.main")
        self.main = self.related("", "officeDocument") or "word/document.xml"
        if self.part(self.main).tag != f"{W}document":
            raise InputError(
                "this kind of Word file cannot be read; save it as a Word Document (.docx)", name
            )

    def _has(self, path: str) -> bool:
        return path in self._parts or path in self._archive.NameToInfo

    def part(self, path: str) -> Element:
        if path not in self._parts:
            try:
                if self._archive.getinfo(path).file_size > self._max_part_bytes:
                    cause = f"its text unzips to over {self._max_part_bytes // 10**6} MB"
                    raise InputError(f"this Word file is too long: {cause}; open a part of it", self.name)
                parser = etree.XMLParser(resolve_entities=False, no_network=True)
                self._parts[path] = etree.fromstring(self._archive.read(path), parser)
            except DAMAGE as error:
                raise (
                    too_deep(self.name) if "depth" in str(error) else InputError(DAMAGED, self.name)
                ) from None
            if self._parts[path].xpath(f"boolean({'/'.join('*' * MAX_NESTING)})"):
                raise too_deep(self.name)
        return self._parts[path]

    def edited(self, path: str, root: str = "") -> Element:
        """A part that is about to change. If there is none yet, it starts as the XML `root`."""
        if not self._has(path):
            self._parts[path] = etree.fromstring(root)
        self._changed.add(path)
        return self.part(path)

    def related(self, owner: str, kind: str) -> str | None:
        """The path of a part that another refers to; "" is the package itself."""
        for relation in self.part(_relations(owner)) if self._has(_relations(owner)) else ():
            if relation.get("Type") == RELATION + kind:
                target = posixpath.join(posixpath.dirname(owner), relation.get("Target", ""))
                if self._has(path := posixpath.normpath(target).lstrip("/")):
                    return path
        return None

    def add(self, owner: str, kind: str, path: str, root: str, content_type: str) -> str:
        self.edited(path, f'<w:{root} xmlns:w="{NAMESPACE}"/>')
        relations = self.edited(_relations(owner), f'<Relationships xmlns="{RELATIONSHIPS}"/>')
        taken = {relation.get("Id") for relation in relations}
        free = next(f"rId{number}" for number in range(1, len(taken) + 2) if f"rId{number}" not in taken)
        target = posixpath.relpath(f"/{path}", f"/{posixpath.dirname(owner)}")
        etree.SubElement(
            relations, f"{{{RELATIONSHIPS}}}Relationship", Id=free, Type=RELATION + kind, Target=target
        )
        default = 'Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"'
        types = self.edited(
            "[Content_Types].xml", f'<Types xmlns="{CONTENT_TYPES}"><Default {default}/></Types>'
        )
        if all(entry.get("PartName") != f"/{path}" for entry in types):
            own = {"PartName": f"/{path}", "ContentType": CONTENT_TYPE.format(content_type)}
            etree.SubElement(types, f"{{{CONTENT_TYPES}}}Override", own)
        return path

    def to_bytes(self) -> bytes:
        output = io.BytesIO()
        with zipfile.ZipFile(output, "w") as archive:
            for path in dict.fromkeys([*self._archive.namelist(), *sorted(self._changed)]):
                archive.writestr(zipfile.ZipInfo(path), self._content(path), zipfile.ZIP_DEFLATED)
        return output.getvalue()

    def _content(self, path: str) -> bytes:
        if path in self._changed:
            tree = self._parts[path].getroottree()
            return bytes(etree.tostring(tree, xml_declaration=True, encoding="UTF-8", standalone=True))
        try:
            return self._archive.read(path)
        except DAMAGE:
            raise InputError(DAMAGED, self.name) from None


def _relations(owner: str) -> str:
    folder, name = posixpath.split(owner)
    return posixpath.join(folder, "_rels", f"{name}.rels")
