"""An opened file as text: plain text in any encoding that the commands read, or a Word document."""

import io
import tempfile
import zipfile
import zlib
from pathlib import Path

from gec_rules.web.schema import Essay
from scorer.errors import InputError
from scorer.files.decoding import TextFile

MAX_UPLOAD_BYTES = 10_000_000
MAX_DOCUMENT_BYTES = 20_000_000
GUESSED = "The file is not Unicode, and was read as Windows-1252. If letters look wrong, save it as UTF-8."
WORD = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
WORD_CHARACTERS = {f"{WORD}tab": "\t", f"{WORD}br": "\n", f"{WORD}cr": "\n", f"{WORD}noBreakHyphen": "-"}
# Word keeps a second copy of moved text and of text boxes under these.
WORD_COPIES = (f"{WORD}moveFrom", "{http://schemas.openxmlformats.org/markup-compatibility/2006}Fallback")


def read_essay(content: bytes) -> Essay:
    if content.startswith(b"\x1f\x8b"):  # its unpacked size has no bound
        raise InputError("this is a gzip archive; unpack it first")
    if content.startswith(b"PK\x03\x04") and b"word/document.xml" in content:
        return Essay(text=_word_text(content))
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "essay")
        path.write_bytes(content)
        try:
            with TextFile(path) as file:
                return Essay(text=file.read(), warning=GUESSED if file.encoding == "cp1252" else None)
        except InputError as error:
            raise InputError(f"line {error.line}: {error.cause}" if error.line else error.cause) from None


def _word_text(content: bytes) -> str:
    """The body's paragraphs, with tracked changes taken as accepted."""
    from lxml import etree

    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive, archive.open("word/document.xml") as member:
            xml = member.read(MAX_DOCUMENT_BYTES + 1)
        if len(xml) > MAX_DOCUMENT_BYTES:
            raise InputError("this Word file is too long; open a part of it")
        root = etree.fromstring(xml, etree.XMLParser(resolve_entities=False, no_network=True))
    except (zipfile.BadZipFile, zlib.error, etree.XMLSyntaxError, KeyError, EOFError, RuntimeError):
        raise InputError("this Word file is damaged; save it again, or as plain text") from None
    if root.tag != f"{WORD}document":
        raise InputError("this kind of Word file cannot be read; save it as plain text")
    etree.strip_elements(root, *WORD_COPIES)
    paragraphs = (
        "".join(
            part.text or "" if part.tag == f"{WORD}t" else WORD_CHARACTERS.get(part.tag, "")
            for run in paragraph.iter(f"{WORD}r")
            if next(run.iterancestors(f"{WORD}p")) is paragraph
            for part in run
        )
        for paragraph in root.iter(f"{WORD}p")
    )
    return "\n\n".join(filter(str.strip, paragraphs))
