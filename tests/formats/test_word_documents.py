import io
import zipfile
from random import Random

import docx
import pytest
from lxml import etree

from gec_rules.edit import Splice
from gec_rules.formats.prose import spliced
from gec_rules.formats.word.package import NAMESPACE, RELATION, RELATIONSHIPS, W
from gec_rules.formats.word.reading import WordDocument
from gec_rules.formats.word.tracking import Change, new_document, with_tracked_changes
from scorer.errors import InputError

THEIRS = 'w:id="7" w:author="Teacher"'


def run(text, look=""):
    return f'<w:r><w:rPr>{look}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def with_body(body, notes=None):
    output = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(new_document(""))) as empty, zipfile.ZipFile(output, "w") as archive:
        for name in set(empty.namelist()) - {"word/document.xml"}:
            archive.writestr(name, empty.read(name))
        if notes:
            relation = f'<Relationship Id="rId1" Type="{RELATION}footnotes" Target="notes.xml"/>'
            relations = f'<Relationships xmlns="{RELATIONSHIPS}">{relation}</Relationships>'
            archive.writestr("word/_rels/document.xml.rels", relations)
            archive.writestr("word/notes.xml", f'<w:footnotes xmlns:w="{NAMESPACE}">{notes}</w:footnotes>')
        xml = f'<w:document xmlns:w="{NAMESPACE}"><w:body>{body}</w:body></w:document>'
        archive.writestr("word/document.xml", xml, zipfile.ZIP_DEFLATED)
    return output.getvalue()


def xml_of(content, part="word/document.xml"):
    return etree.fromstring(zipfile.ZipFile(io.BytesIO(content)).read(part))


def rejected(content):
    """Each character with its look and its tracked state, once our own changes are turned down."""
    found = []
    for text in xml_of(content).iter(f"{W}t", f"{W}delText"):
        marks = [(own.tag, own.get(f"{W}author")) for own in text.iterancestors(f"{W}ins", f"{W}del")]
        if (f"{W}ins", "gec-rules") not in marks:
            look = [own.tag for own in text.getparent().iterfind(f"{W}rPr/*")]
            theirs = [mark for mark in marks if mark[1] != "gec-rules"]
            found += [(letter, look, theirs) for letter in text.text]
    return found


def change(text, old, new, comment="Why."):
    return Change(text.index(old), text.index(old) + len(old), new, comment)


def test_a_change_crosses_runs_and_keeps_their_looks():
    content = with_body(f"<w:p>{run('She ha')}{run('ve two', '<w:b/>')}{run(' cat', '<w:i/>')}</w:p>")
    text = WordDocument(content).text
    changes = [change(text, "have", "has"), change(text, "cat", "cats.", "Two.")]
    tracked = with_tracked_changes(content, changes)
    assert WordDocument(tracked).text == "She has two cats."
    assert rejected(tracked) == rejected(content)
    assert [own.text for own in docx.Document(io.BytesIO(tracked)).comments] == ["Why.", "Two."]
    assert xml_of(tracked).findall(f".//{W}ins")[1].find(f".//{W}i") is not None


def test_a_change_inside_an_earlier_change_leaves_that_one_standing():
    deleted = f"<w:del {THEIRS}><w:r><w:delText>They</w:delText></w:r></w:del>"
    content = with_body(f"<w:p>{deleted}<w:ins {THEIRS}>{run('He go to shop now')}</w:ins></w:p>")
    tracked = with_tracked_changes(content, [Change(3, 5, "goes", "Why."), Change(9, 9, "the ", "Why.")])
    assert WordDocument(tracked).text == "He goes to the shop now"
    assert rejected(tracked) == rejected(content)
    assert not xml_of(tracked).findall(f".//{W}ins/{W}ins")


def test_only_the_words_that_differ_are_marked_and_insertions_keep_their_order():
    content = new_document("However he went\n\nschool")
    changes = [Change(0, 7, "However,"), Change(17, 17, "to "), Change(17, 17, "the ")]
    tracked = with_tracked_changes(content, changes)
    assert WordDocument(tracked).text == "However, he went\n\nto the school"
    assert not xml_of(tracked).findall(f".//{W}del")


def test_a_note_is_corrected_and_its_comment_goes_on_its_mark():
    mark = '<w:r><w:footnoteReference w:id="1"/></w:r>'
    content = with_body(
        f"<w:p>{run('Yes.')}{mark}</w:p>", f'<w:footnote w:id="1"><w:p>{run("He go.")}</w:p></w:footnote>'
    )
    tracked = with_tracked_changes(content, [change(WordDocument(content).text, "go", "goes")])
    assert WordDocument(tracked).text == "Yes.\n\nHe goes."
    assert xml_of(tracked).find(f".//{W}commentRangeStart").getnext()[0].tag == f"{W}footnoteReference"
    assert xml_of(tracked, "word/notes.xml").find(f".//{W}commentReference") is None


def test_code_and_fields_are_not_changed_and_items_are_fragments():
    code = run("it go ", '<w:rFonts w:ascii="Consolas"/>')
    field = f"<w:fldSimple>{run('he go')}</w:fldSimple>"
    item = '<w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr>'
    body = f"<w:p>{run('Type ')}{code}{field}</w:p><w:p>{item}{run('eggs')}</w:p>"
    first, second = WordDocument(with_body(body)).blocks()
    assert (first.text, first.is_fragment, second.is_fragment) == ("Type \ufffc he go", False, True)
    assert first.splice(Splice(10, 12, "goes")) is None


def test_typed_text_keeps_its_changes_whatever_its_blank_lines():
    text = "\r\nOne\r\ngo\r\n \r\n\r\n  He went."
    changes = [change(text, "go", "goes"), change(text, "went", "left")]
    assert WordDocument(new_document(text, changes)).text == "One\ngoes\n\n  He left."


def test_random_changes_can_be_accepted_and_rejected():
    wrappers = ["{}", "{}", f"<w:ins {THEIRS}>{{}}</w:ins>", "<w:hyperlink>{}</w:hyperlink>"]
    for seed in range(100):
        chance = Random(seed)
        runs = (
            chance.choice(wrappers).format(
                run("".join(chance.choices("ab ", k=4)), chance.choice(["", "<w:b/>"]))
            )
            for _ in range(5)
        )
        content = with_body(f"<w:p>{run('A')}{''.join(runs)}</w:p>")
        text = WordDocument(content).text
        edges = sorted(chance.choices(range(len(text) + 1), k=8))
        changes = [
            Change(*edges[at : at + 2], chance.choice(["", "x", ", y"]), "Why.") for at in (0, 2, 4, 6)
        ]
        tracked = with_tracked_changes(content, changes)
        assert WordDocument(tracked).text == spliced(text, [own[:3] for own in changes])
        assert rejected(tracked) == rejected(content)


def test_no_change_gives_the_same_bytes():
    content = new_document("Fine.")
    assert with_tracked_changes(content, []) == content


def test_limits():
    with pytest.raises(InputError, match="unzips to over 1 MB"):
        WordDocument(with_body(" " * 1_000_001), max_part_bytes=1_000_000)
    for depth in (101, 5000):
        with pytest.raises(InputError, match="nested more than 100"):
            WordDocument(with_body("<w:sdt>" * depth + "</w:sdt>" * depth))
    with pytest.raises(InputError, match="damaged"):
        WordDocument(new_document("Fine.")[:200])
