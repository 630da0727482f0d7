import base64
import gzip
import io
import zipfile

import pytest

VOTES = {"votes": [{"rule": "a-or-an", "verdict": "accepted"}]}
JSON = {"content-type": "application/json"}


def word_file(body):
    content = io.BytesIO()
    namespace = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("word/document.xml", f'<document xmlns="{namespace}"><body>{body}</body></document>')
    return content.getvalue()


def test_the_size_limit_counts_characters(editor):
    assert editor.post("/api/check", json={"text": "😀" * 5000}).status_code == 200
    for response in (
        editor.post("/api/check", json={"text": "a" * 5001}),
        editor.post("/api/open", content=b"a" * 5001),
        editor.post("/v2/check", data={"language": "en", "text": "a" * 5001}),
        editor.post("/api/check", content=b" " * 600_000, headers=JSON),
        editor.post("/api/check", content=iter([b" " * 100_000] * 6), headers=JSON),
        editor.post("/v2/check", content=iter([b" " * 100_000] * 6)),
    ):
        assert response.status_code == 413 and "5,000" in response.text


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        (b'{"text": ', "not valid JSON"),
        (b"[]", "JSON object"),
        (b"", "JSON object"),
        (b"{}", "text: Field required"),
        (b'{"text": 3}', "text: "),
        (b'{"text": "\xff"}', "body"),
        (b'{"text": "", "min_confidence": 2}', "min_confidence: "),
        (b'{"text": "", "min_confidence": NaN}', "min_confidence: "),
        (b'{"text": "", "minconfidence": 1}', "minconfidence: "),
        (b'{"text": "", "rejected": [{"at": 1}]}', "rejected.0.old: "),
    ],
)
def test_a_malformed_request_gets_its_cause(editor, body, cause):
    response = editor.post("/api/check", content=body, headers=JSON)
    assert response.status_code in (400, 422) and cause in response.json()["detail"]


def test_half_an_emoji_keeps_the_offsets(editor):
    response = editor.post("/api/check", content=rb'{"text": "\ud83d I ate a apple."}', headers=JSON)
    assert response.json()["corrected"] == "\ufffd I ate an apple."


@pytest.mark.parametrize(
    "headers",
    [
        {"origin": "https://elsewhere.test"},
        {"origin": "https://docs.test"},
        {"origin": "null"},
        {"origin": "chrome-extension://abc"},
        {"sec-fetch-site": "cross-site"},
        {"host": "elsewhere.test", "origin": "http://elsewhere.test"},
    ],
)
def test_another_site_cannot_post_feedback(editor, headers):
    assert editor.post("/api/feedback", json=VOTES, headers=headers).status_code == 403
    assert editor.delete("/api/feedback", headers=headers).status_code == 403
    assert "a-or-an" not in editor.get("/api/feedback.csv").text


@pytest.mark.parametrize("host", ["localhost:8081", "[::1]:8081", "School.test"])
def test_our_own_page_can_post_feedback_under_any_of_its_names(editor, host):
    response = editor.post("/api/feedback", json=VOTES, headers={"host": host, "origin": f"http://{host}"})
    assert response.status_code == 204
    assert "a-or-an,1,0,1" in editor.get("/api/feedback.csv").text


def test_feedback_takes_only_the_names_of_rules(editor):
    votes = [*VOTES["votes"], {"rule": "My secret essay", "verdict": "accepted"}]
    assert editor.post("/api/feedback", json={"votes": votes}).status_code == 422
    assert editor.get("/api/feedback.csv").text == "\ufeffrule,accepted,rejected,version\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_opening_text_in_any_usual_encoding(editor, encoding):
    text = "She said “café” to me.\r\nIt’s fine.\r\n"
    essay = editor.post("/api/open", content=text.encode(encoding)).json()
    assert (essay["text"], bool(essay["warning"])) == (text, encoding == "cp1252")


def test_opening_a_word_file(editor):
    content = word_file(
        "<p><pPr><tabs><tab/></tabs></pPr><r><t>I ate a ap</t></r><ins><r><t>ple.</t></r></ins>"
        "<del><r><delText>pear</delText></r></del><moveFrom><r><t>Moved.</t></r></moveFrom></p>"
        "<p/><p><r><t>A</t><tab/><t>&lt;b&gt;</t></r></p>"
    )
    assert editor.post("/api/open", content=content).json()["text"] == "I ate a apple.\n\nA\t<b>"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"%PDF-1.7", "this is a PDF file"),
        (gzip.compress(b"text", mtime=0), "this is a gzip archive"),
        (word_file("<p>"), "this Word file is damaged"),
        (word_file("<p/>")[:60], "this Word file is damaged"),
        ("é é é\n".encode() + b"\xff", "line 2: not valid UTF-8"),
    ],
    ids=["pdf", "gzip", "bad XML", "cut short", "bad byte"],
)
def test_a_file_that_cannot_be_opened_gets_its_cause(editor, content, cause):
    response = editor.post("/api/open", content=content)
    assert response.status_code == 400 and response.json()["detail"].startswith(cause)


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"changes": [{"start": 2, "end": 9, "new": ""}]}, "within the text"),
        ({"changes": [{"start": 0, "end": 2, "new": ""}] * 2}, "must not overlap"),
        ({"document": base64.b64encode(word_file("<p><r><t>Bye.</t></r></p>")).decode()}, "not that of"),
        ({"document": base64.b64encode(b"Hi.").decode()}, "damaged"),
        ({"format": "pdf"}, "format: "),
    ],
)
def test_a_marked_copy_that_cannot_be_made_gets_its_cause(editor, fields, cause):
    response = editor.post("/api/marked-copy", json={"text": "Hi.", "changes": [], "format": "docx"} | fields)
    assert response.status_code in (400, 422) and cause in response.json()["detail"]
