import io
import shutil

import docx
import pytest
from building import ESSAYS, command

from gec_rules.cli import options
from gec_rules.formats.word.reading import WordDocument
from gec_rules.formats.word.tracking import new_document

WRONG, RIGHT = "She have two cat.", "She has two cats."


@pytest.fixture(autouse=True)
def one_corrector(monkeypatch, written):
    monkeypatch.setattr(options, "corrector_from", lambda _: written)


@pytest.fixture
def essays(tmp_path):
    files = {
        "a.txt": WRONG.encode("utf-16"),
        "week/b.md": f"*{WRONG}*".encode(),
        "week/c.docx": new_document(WRONG),
    }
    for name, content in files.items():
        (path := tmp_path / "essays" / name).parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
    return tmp_path / "essays"


def test_a_folder_is_mirrored_and_a_bad_file_stops_nothing(essays):
    (essays / "0.pdf").write_bytes(b"%PDF-1.7")
    (essays / ".hidden").write_text(WRONG)
    out = essays / "done"
    out.mkdir()
    (out / "earlier.txt").write_text(WRONG)
    outcome = command("correct", essays, "--out", out)
    assert outcome.fails_with("0.pdf: this is a PDF file")
    assert sorted(own.name for own in out.rglob("*.*")) == ["a.txt", "b.md", "c.docx", "earlier.txt"]
    assert (out / "a.txt").read_bytes() == RIGHT.encode("utf-16")
    assert (out / "week/b.md").read_text() == f"*{RIGHT}*"
    assert WordDocument((out / "week/c.docx").read_bytes()).text == RIGHT
    header, *_, total, closing = outcome.data.decode().splitlines()
    assert (header.split(), total.split()) == (["file", "sentences", "Nn", "SVA", "edits"], ["all", *"3336"])
    assert closing.startswith("3 of 4 files")


def test_workers_give_the_same_files(tmp_path):
    files = [shutil.copy(ESSAYS, tmp_path / name) for name in ("x.conll", "y.conll")]
    assert command("correct", *files, "--out", tmp_path / "out", "--jobs", 2).text
    assert (tmp_path / "out/y.conll.txt").read_text() == command("correct", ESSAYS).text


def test_an_input_is_overwritten_only_if_it_is_named(essays):
    note = essays / "week/b.md"
    assert command("correct", note, "--out", note.parent).fails_with("would overwrite the input")
    assert WRONG in note.read_text()
    assert command("correct", essays, "--out", essays).text
    assert RIGHT in note.read_text()


def test_several_files_need_a_folder(essays):
    assert command("correct", essays).fails_with("--out")
    assert command("correct", essays, "--out", essays / "a.txt").fails_with("name a folder")


@pytest.mark.parametrize("name", ["week/c.docx", "a.txt"])
def test_a_word_file_has_a_reason_for_each_change(name, essays, tmp_path):
    assert not command("correct", essays / name, "--out", tmp_path / "out.docx").text
    content = (tmp_path / "out.docx").read_bytes()
    assert WordDocument(content).text == RIGHT
    assert [bool(own.text) for own in docx.Document(io.BytesIO(content)).comments] == [True, True]


def test_a_word_file_is_printed_as_text(essays):
    assert command("correct", "-", stdin=(essays / "week/c.docx").read_bytes()).text == RIGHT + "\n"
