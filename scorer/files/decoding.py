"""The one place where bytes become text: gzip, byte-order marks, UTF-16, Windows-1252, binary files."""

import codecs
import io
import os
import re
import sys
import zlib
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import IO, cast

from scorer.errors import InputError

MAX_LINE_CHARACTERS = 5_000_000
CHUNK_BYTES = 1 << 20
BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
SIGNATURES = {
    b"%PDF-": "a PDF file",
    b"\xd0\xcf\x11\xe0": "a Word or Excel file in the old binary format",
    b"{\\rtf": "an RTF file",
    b"\x89PNG": "a PNG image",
    b"\xff\xd8\xff": "a JPEG image",
    b"GIF89a": "a GIF image",
    b"BZh91AY": "a bzip2 archive",
    b"\xfd7zXZ": "an xz archive",
    b"SQLite format 3\0": "an SQLite database",
}
ZIP_MEMBERS = {b"word/": "a Word file", b"xl/": "an Excel file", b"opendocument": "an OpenDocument file"}


class TextFile:
    """A file, or `-` for standard input, that can be read as lines any number of times.

    The whole file is checked on opening, so that bad input is refused before any output is written.
    """

    def __init__(self, path: str | os.PathLike[str]) -> None:
        self.name = "<stdin>" if path == "-" else str(path)
        self._bytes = _seekable(path)
        try:
            self._unzip()
            self._inspect()
        except BaseException:
            self.close()
            raise

    def __enter__(self) -> "TextFile":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._bytes.close()

    def lines(self) -> Iterator[str]:
        """Lines with their own endings. A carriage return ends one only in a file with no line feed."""
        size = self._bytes.seek(0, os.SEEK_END)
        self._bytes.seek(len(self.byte_order_mark))
        text = io.TextIOWrapper(self._bytes, self.encoding, newline=self._newline)
        try:
            if size <= MAX_LINE_CHARACTERS:
                yield from iter(text.readline, "")
                return
            for number, line in enumerate(iter(partial(text.readline, MAX_LINE_CHARACTERS + 1), ""), 1):
                if len(line) > MAX_LINE_CHARACTERS:
                    raise InputError(
                        f"line is over {MAX_LINE_CHARACTERS:,} characters long", self.name, number
                    )
                yield line
        finally:
            if not text.closed:
                text.detach()

    def read(self) -> str:
        self._bytes.seek(len(self.byte_order_mark))
        return self._bytes.read().decode(self.encoding)

    def _unzip(self) -> None:
        if self._bytes.read(2) == b"\x1f\x8b":
            import gzip

            self._bytes.seek(0)
            with self._bytes as packed, gzip.open(packed) as unpacked:
                try:
                    self._bytes = _spooled(cast(IO[bytes], unpacked))
                except (OSError, EOFError, zlib.error) as error:
                    raise InputError(f"damaged gzip file ({error})", self.name) from None
        self._bytes.seek(0)

    def _inspect(self) -> None:
        head = self._bytes.read(1 << 14)
        if kind := _binary_kind(head):
            raise InputError(f"this is {kind}, not text; save it as plain text", self.name)
        self.byte_order_mark, self.encoding = next(
            (pair for pair in BYTE_ORDER_MARKS if head.startswith(pair[0])), (b"", _unmarked_encoding(head))
        )
        bad_line = self._first_undecodable_line()
        if (
            bad_line
            and self.encoding == "utf-8"
            and not self.byte_order_mark
            and self._is_western_code_page()
        ):
            self.encoding = "cp1252"
            bad_line = self._first_undecodable_line()
            if not bad_line:
                self._warn_of_another_script()
        if bad_line:
            raise InputError(f"not valid {self.encoding.upper()} text; save it as UTF-8", self.name, bad_line)

    def _warn_of_another_script(self) -> None:
        """Western text has its accents one or two at a time. Other code pages give whole words of them."""
        for number, line in enumerate(self.lines(), 1):
            if found := re.search(r"[^\x00-\x7f\xa0–—…‘’“”]{4,20}", line):
                import logging

                logging.warning(
                    "%s:%d: read as Windows-1252, which gives %r; if that is wrong, save the file as UTF-8",
                    self.name, number, found[0],
                )  # fmt: skip
                return

    def _chunks(self) -> Iterator[bytes]:
        self._bytes.seek(len(self.byte_order_mark))
        return iter(partial(self._bytes.read, CHUNK_BYTES), b"")

    def _first_undecodable_line(self) -> int | None:
        decoder = codecs.getincrementaldecoder(self.encoding)()
        line_feeds = 0
        try:
            for chunk in self._chunks():
                text = decoder.decode(chunk)
                if "\0" in text:
                    raise InputError("this is a binary file, not text", self.name)
                line_feeds += text.count("\n")
            decoder.decode(b"", final=True)
        except UnicodeDecodeError as error:
            if self.encoding == "utf-8" and b"\0" in error.object:
                raise InputError("this is a binary file, not text", self.name) from None
            return line_feeds + error.object[: error.start].count(b"\n") + 1
        self._newline = "\n" if line_feeds else "\r"
        return None

    def _is_western_code_page(self) -> bool:
        """Mostly ASCII, and not UTF-8 with a few damaged bytes: those two would be misread silently."""
        size = plain = valid = 0
        for chunk in self._chunks():
            ascii_count = len(chunk.decode("ascii", "ignore"))
            size, plain = size + len(chunk), plain + ascii_count
            valid += len(chunk.decode("utf-8", "ignore").encode()) - ascii_count
        return plain >= 0.7 * size and valid < 0.3 * (size - plain)


def read_text(path: str | os.PathLike[str]) -> str:
    with TextFile(path) as file:
        return file.read()


def _seekable(path: str | os.PathLike[str]) -> IO[bytes]:
    if path == "-":
        return _spooled(sys.stdin.buffer)
    file = Path(path).open("rb")  # noqa: SIM115 - closed by TextFile
    if file.seekable():
        return file
    with file:
        return _spooled(file)


def _spooled(stream: IO[bytes]) -> IO[bytes]:
    """A seekable copy: in memory if it is small, on disk if not."""
    head = stream.read(8 * CHUNK_BYTES)
    if len(head) < 8 * CHUNK_BYTES:
        return io.BytesIO(head)
    import shutil
    import tempfile

    copy = tempfile.TemporaryFile()  # noqa: SIM115 - closed by TextFile
    copy.write(head)
    shutil.copyfileobj(stream, copy)
    copy.seek(0)
    return copy


def _binary_kind(head: bytes) -> str | None:
    if head.startswith(b"PK\x03\x04"):
        return next((kind for member, kind in ZIP_MEMBERS.items() if member in head), "a ZIP archive")
    return next((kind for signature, kind in SIGNATURES.items() if head.startswith(signature)), None)


def _unmarked_encoding(head: bytes) -> str:
    """English in UTF-16 has a zero in every second byte."""
    even, odd, pairs = head[::2].count(0), head[1::2].count(0), len(head) // 2
    if max(even, odd) > 0.6 * pairs and min(even, odd) <= 0.05 * pairs:
        return "utf-16-le" if odd > even else "utf-16-be"
    return "utf-8"
