"""An opened file as text: plain text in any encoding that the commands read, or a Word document."""

import tempfile
from pathlib import Path

from gec_rules.web.schema import Essay
from scorer.errors import InputError
from scorer.files.decoding import TextFile

MAX_UPLOAD_BYTES = 10_000_000
MAX_DOCUMENT_BYTES = 20_000_000
GUESSED = "The file is not Unicode, and was read as Windows-1252. If letters look wrong, save it as UTF-8."


def read_essay(content: bytes) -> Essay:
    if content.startswith(b"\x1f\x8b"):  # its unpacked size has no bound
        raise InputError("this is a gzip archive; unpack it first")
    if content.startswith(b"PK\x03\x04") and b"word/document" in content:
        return Essay(text=word_text(content))
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "essay")
        path.write_bytes(content)
        try:
            with TextFile(path) as file:
                return Essay(text=file.read(), warning=GUESSED if file.encoding == "cp1252" else None)
        except InputError as error:
            raise InputError(f"line {error.line}: {error.cause}" if error.line else error.cause) from None


def word_text(content: bytes) -> str:
    from gec_rules.formats.word.reading import WordDocument

    return WordDocument(content, max_part_bytes=MAX_DOCUMENT_BYTES).text
