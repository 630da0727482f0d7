import gzip
import os
import stat
from itertools import count
from pathlib import Path

import pytest

from scorer.errors import InputError
from scorer.files import decoding
from scorer.files.atomic import atomic_folder, atomic_path, write_text
from scorer.files.decoding import TextFile, read_text

TEXT = "The café’s door is open.\r\nIt closes\r at nine.\n"


@pytest.fixture
def saved(tmp_path):
    def save(data):
        (tmp_path / "input").write_bytes(data)
        return tmp_path / "input"

    return save


@pytest.mark.parametrize("pack", [bytes, gzip.compress])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings_give_the_same_lines_each_time(saved, encoding, pack):
    with TextFile(saved(pack(TEXT.encode(encoding)))) as file:
        assert (
            list(file.lines())
            == list(file.lines())
            == ["The café’s door is open.\r\n", "It closes\r at nine.\n"]
        )
        assert file.read() == TEXT


@pytest.mark.parametrize(("data", "lines"), [(b"", []), (b"a\rb\r", ["a\r", "b\r"]), (b"a\nb", ["a\n", "b"])])
def test_line_ends(saved, data, lines):
    with TextFile(saved(data)) as file:
        assert list(file.lines()) == lines


def test_input_larger_than_a_chunk(saved, monkeypatch):
    monkeypatch.setattr(decoding, "CHUNK_BYTES", 7)
    assert read_text(saved(gzip.compress(TEXT.encode() * 20))) == TEXT * 20


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"%PDF-1.7\n", "a PDF file"),
        (b"PK\x03\x04....word/document.xml", "a Word file"),
        (b"some text, then\0\x01\x02 more of it", "binary file"),
        (gzip.compress(TEXT.encode())[:-9], "damaged gzip"),
        (TEXT.encode() + b"a broken \xff byte\n", "input:3: not valid UTF-8"),
        ("Дверь открыта".encode("cp1251"), "input:1: not valid UTF-8"),
    ],
    ids=range(6),
)
def test_what_is_not_text_is_refused(saved, data, message):
    with pytest.raises(InputError, match=message):
        TextFile(saved(data))


def test_an_endless_line_is_refused(saved, monkeypatch):
    monkeypatch.setattr(decoding, "MAX_LINE_CHARACTERS", 10)
    with (
        TextFile(saved(b"short\n" + b"long" * 5)) as file,
        pytest.raises(InputError, match="input:2: line is over"),
    ):
        list(file.lines())


def test_a_failed_write_leaves_the_old_file(tmp_path):
    target = tmp_path / "new folder" / "out.txt"
    write_text(target, "old é\n")
    with pytest.raises(KeyboardInterrupt), atomic_path(target) as scratch:
        scratch.write_text("half")
        raise KeyboardInterrupt
    assert target.read_bytes() == "old é\n".encode()
    assert list(target.parent.iterdir()) == [target]


def test_links_and_pipes_are_not_replaced(tmp_path):
    (tmp_path / "link").symlink_to(tmp_path / "real")
    write_text(tmp_path / "link", "text")
    assert (tmp_path / "real").read_text() == "text"
    os.mkfifo(tmp_path / "pipe")
    with atomic_path(tmp_path / "pipe") as path:
        assert path.is_fifo()


def test_a_private_file_stays_private(tmp_path):
    (tmp_path / "out").touch(0o600)
    write_text(tmp_path / "out", "text")
    assert stat.S_IMODE((tmp_path / "out").stat().st_mode) == 0o600


def test_a_folder_is_replaced_but_for_the_users_own_files(tmp_path):
    with atomic_folder(tmp_path / "run") as scratch:
        for name in ("out", "stale", "notes"):
            (scratch / name).write_text("old")
    with atomic_folder(tmp_path / "run", owned=("out", "stale")) as scratch:
        (scratch / "out").write_text("new")
    assert {path.name: path.read_text() for path in (tmp_path / "run").iterdir()} == {
        "out": "new",
        "notes": "old",
    }


@pytest.mark.parametrize("name", ["new", "."])
def test_a_failed_folder_leaves_nothing(tmp_path, name):
    with pytest.raises(KeyboardInterrupt), atomic_folder(tmp_path / name) as scratch:
        (scratch / "out").write_text("half")
        raise KeyboardInterrupt
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("stop_at", range(4))
def test_a_stop_while_entries_change_places_keeps_the_old_ones(tmp_path, monkeypatch, stop_at):
    for name in "ab":
        (tmp_path / name).write_text("old")
    rename, calls = Path.rename, count()

    def interrupted(source, destination):
        rename(source, destination)
        if next(calls) == stop_at:
            raise KeyboardInterrupt

    monkeypatch.setattr(Path, "rename", interrupted)
    with pytest.raises(KeyboardInterrupt), atomic_folder(tmp_path) as scratch:
        for name in "ab":
            (scratch / name).write_text("new")
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"a": "old", "b": "old"}


def test_a_file_and_a_folder_are_not_taken_for_each_other(tmp_path):
    with pytest.raises(InputError, match="is a folder"):
        write_text(tmp_path, "text")
    (tmp_path / "file").touch()
    with pytest.raises(InputError, match="is a file"), atomic_folder(tmp_path / "file"):
        pass
